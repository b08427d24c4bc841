// For brandkit's own packages, not a public contract.
export { oneLine } from '../config/fields.ts'
export { rankColors } from '../ink/measure.ts'
export { DARK_SURFACE, LIGHT_SURFACE, vanishesOn } from '../ink/visibility.ts'
export { CRITERIA, type Criterion, measureIcon, type Verdict } from '../inspect/criteria.ts'
export { clearShare, reachOf } from '../inspect/edges.ts'
export {
  briefPage,
  colorsIn,
  critiquePage,
  type IconBrief,
  iconPrompt,
  promptPage,
  QUESTIONS,
  scoreOf,
  VARIANT_CHANGES,
  type Verdicts,
} from '../inspect/icon-prompts.ts'
export { type Picture, readPicture } from '../inspect/picture.ts'
export { auditPage, type Finding } from '../inspect/report.ts'
export { sizeStrip, squareOf } from '../inspect/strip.ts'
export { logoElement, pngOf } from '../lockups/tones.ts'
export { oneOf } from '../palettes/brief.ts'
export type { ReadingTools } from '../svg/clean/clean.ts'
export { toXml } from '../svg/tree.ts'
export { fromDataUri, toDataUri } from '../util/data-uri.ts'
export { slugOf } from '../util/quote.ts'
export { keysOf, lazy, recordOf } from '../util/records.ts'
