// For brandkit's own packages, not a public contract.
export { looksAlike, type Thumbnail, thumbnailOf } from '../mark/likeness.ts'
export { createRedrawer, type ImageRole, measureImage, type Slot } from '../targets/redraw.ts'
