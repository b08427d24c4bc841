// For brandkit's own packages, not a public contract. All that a run with nothing to do needs, in one file.
export { type LoadedConfig, loadConfig } from '../config/load.ts'
export { explainSystemError, readIfPresent, writeWhole } from '../files.ts'
export { generate, type Report } from '../generate.ts'
export type { FileReport } from '../kit/changes.ts'
