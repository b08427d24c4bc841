// For brandkit's own packages, not a public contract. All that a run with nothing to do needs, in one file.
export { explainSystemError, readIfPresent, writeWhole } from '../io/files.ts'
export { cardTags, writeCards } from '../kit/cards/batch.ts'
export { readPages } from '../kit/cards/pages.ts'
export type { FileReport } from '../kit/changes.ts'
export { type LoadedConfig, loadConfig } from '../kit/config/load.ts'
export { generate, type Report } from '../kit/generate.ts'
