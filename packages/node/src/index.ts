export { type LoadedConfig, type LoadOptions, loadConfig } from './config/load.ts'
export { type GenerateOptions, generate, type Hooks, type Report } from './generate.ts'
export type { FileReport } from './kit/changes.ts'
export { type Finding, type Validation, validate } from './validate.ts'
