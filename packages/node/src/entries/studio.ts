// For brandkit's own packages, not a public contract.
export { findFonts, readData } from '../sources/fonts.ts'
export { planSave } from '../studio/save.ts'
export { startStudio } from '../studio/server.ts'
