// For brandkit's own packages, not a public contract. Small, since a run with nothing to do loads only this.
export { htmlToTags, suitsEveryPage, tagsToHtml } from '../artwork/html/head-tags.ts'
export { decodeText } from '../base/decode-text.ts'
export { LIMITS, overLimit } from '../base/limits.ts'
export { BrandkitError, collectWarnings, reasonOf, type Warn, type Warning, within } from '../base/problems.ts'
export { isRecord, mergeSettings } from '../base/records.ts'
export { didYouMean } from '../base/suggest.ts'
export { capital, count } from '../base/words.ts'
export type { LogoReport } from '../brand/mark/mark.ts'
export { mapSourcePaths } from '../config/files.ts'
export { LAYOUTS, TONES } from '../config/options/lockups.ts'
export { LOGO_KINDS } from '../config/options/logo.ts'
export { parseConfig } from '../config/parse.ts'
export {
  type Config,
  configSchema,
  customSettingsOf,
  logoSettingsOf,
  type TargetName,
  targetsOf,
  type UserConfig,
} from '../config/schema.ts'
export { codeStyleOf, configSource } from '../config/source.ts'
export { isKitPath } from '../graphics/asset.ts'
export { formatOf, isBeyondBrowsers } from '../graphics/formats/signatures.ts'
export { zipFiles } from '../graphics/formats/zip.ts'
export { escapeMarkup } from '../graphics/svg/tree.ts'
export { PAIR_NAMES } from '../graphics/text/pairs.ts'
export { EMPTY_NOTES, notesIn, withNotes } from '../targets/guide/notes.ts'
export { tokensFromModule } from '../targets/theme/module.ts'
