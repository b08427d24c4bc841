// For brandkit's own packages, not a public contract.
export { ICON_FILE, planLike } from '../targets/apps/like.ts'
