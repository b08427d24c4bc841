// For brandkit's own packages, not a public contract.
export { editHead } from '../wire/head.ts'
