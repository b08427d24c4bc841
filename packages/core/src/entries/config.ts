// For brandkit's own packages, not a public contract. Small, since a run with nothing to do loads only this.

export { mapSourcePaths } from '../config/files.ts'
export { parseConfig } from '../config/parse.ts'
export type { TargetName } from '../config/schema.ts'
export {
  type Config,
  configSchema,
  customSettingsOf,
  logoSettingsOf,
  TARGET_NAMES,
  targetsOf,
  type UserConfig,
} from '../config/schema.ts'
export { configSource, styleOf } from '../config/source.ts'
export { formatOf, isBeyondBrowsers } from '../formats/signatures.ts'
export { zipFiles } from '../formats/zip.ts'
export { LIMITS, overLimit } from '../limits.ts'
export { LAYOUTS, TONES } from '../lockups/options.ts'
export type { LogoReport } from '../mark/mark.ts'
export { LOGO_KINDS } from '../mark/options.ts'
export { BrandkitError, collectWarnings, reasonOf, type Warn, type Warning, within } from '../problems.ts'
export { escapeMarkup } from '../svg/tree.ts'
export { isKitPath } from '../targets/asset.ts'
export { EMPTY_NOTES, notesIn, withNotes } from '../targets/guide/notes.ts'
export { htmlToTags, suitsEveryPage, tagsToHtml } from '../targets/head-tags.ts'
export { tokensFromModule } from '../targets/theme/module.ts'
export { PAIR_NAMES } from '../text/pairs.ts'
export { decodeText } from '../util/decode-text.ts'
export { isRecord, mergeSettings } from '../util/records.ts'
export { didYouMean } from '../util/suggest.ts'
export { capital, count } from '../util/words.ts'
