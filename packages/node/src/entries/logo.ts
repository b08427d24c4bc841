// For brandkit's own packages, not a public contract.
export { type LogoWorkshop, nextRound, pickConcept, prepareSwap, writePrompt } from '../workshop/logo.ts'
