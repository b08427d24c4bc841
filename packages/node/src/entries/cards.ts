// For brandkit's own packages, not a public contract.
export { cardTags, writeCards } from '../cards/batch.ts'
export { readPages } from '../cards/pages.ts'
