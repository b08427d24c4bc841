// For brandkit's own packages, not a public contract.
export { conceptsPage, swapPage, titleOf } from '../concepts/preview.ts'
export { type Concept, conceptPrompt, FAMILY_NAMES, proposeConcepts } from '../concepts/propose.ts'
export { swapColors } from '../svg/swap-colors.ts'
