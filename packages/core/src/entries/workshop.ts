// For brandkit's own packages, not a public contract.
export { conceptsPage, swapPage, titleOf } from '../concepts/preview.ts'
export { type Concept, conceptPrompt, FAMILY_NAMES, proposeConcepts } from '../concepts/propose.ts'
export { fontsPage, type Product, pairName, palettesPage } from '../pages/choices.ts'
export { CATEGORIES, MOODS, readBrief } from '../palettes/brief.ts'
export { readReferences } from '../palettes/references.ts'
export { swapColors } from '../svg/swap-colors.ts'
export { FONT_PAIRS, proposeFontPairs } from '../text/pairs.ts'
export { gradientsOf } from '../theme/design.ts'
