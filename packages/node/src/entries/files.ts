// For brandkit's own packages, not a public contract.
export { explainSystemError, readIfPresent, writeWhole } from '../files.ts'
