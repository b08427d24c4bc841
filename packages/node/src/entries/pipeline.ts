// For brandkit's own packages, not a public contract. All that a run with nothing to do needs, in one file.
export { cancelled, type Dialogue } from '../io/dialogue.ts'
export { explainSystemError, readTextIfPresent, writeWhole } from '../io/files.ts'
export { loadCardBatch } from '../kit/cards/load.ts'
export type { FileReport } from '../kit/changes.ts'
export { anchored, type LoadedConfig, loadConfig } from '../kit/config/load.ts'
export { generate, type Report } from '../kit/generate.ts'
export { loadLogoRounds } from '../tools/logo/load.ts'
