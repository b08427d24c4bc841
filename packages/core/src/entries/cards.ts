// For brandkit's own packages, not a public contract.
export { createCardDesigner, readPage } from '../cards/designer.ts'
export { presetsOf } from '../cards/presets.ts'
export { imageTypeOf } from '../cards/tags.ts'
export { tagOptionsFor } from '../targets/social/plan.ts'
