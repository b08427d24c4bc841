// For brandkit's own packages, not a public contract. Small, since a run with nothing to do loads only this.
export { decodeAs, decodeText } from '../base/decode-text.ts'
export { LIMITS, overLimit } from '../base/limits.ts'
export { mediaTypeOf } from '../base/media-types.ts'
export { lazy, remember } from '../base/memo.ts'
export { BrandkitError, reasonOf, type Warn, type Warning, within } from '../base/problems.ts'
export { isRecord, mergeSettings } from '../base/records.ts'
export { didYouMean } from '../base/suggest.ts'
export { capital, count, oneLine } from '../base/words.ts'
export type { LogoReport } from '../brand/mark/mark.ts'
export { CATEGORIES } from '../color/palettes/categories.ts'
export { mapSourcePaths, takesAsText } from '../config/files.ts'
export { LAST_EXTENSIONS, LOGO_PLACES, withFoundLogo } from '../config/logo-places.ts'
export { nameInFile, titleOfSlug } from '../config/name.ts'
export { LOGO_KINDS } from '../config/options/logo.ts'
export { isFunction } from '../config/options/social.ts'
export { isOwnTarget, type TargetName } from '../config/options/targets.ts'
export { parseConfig } from '../config/parse.ts'
export {
  configSchema,
  customSettingsOf,
  logoSettingsOf,
  ownTargetsOf,
  statedColor,
  targetsOf,
} from '../config/schema.ts'
export { asNewConfig, codeStyleOf, configSource } from '../config/source.ts'
export type { Config, UserConfig } from '../config/types.ts'
export { isKitPath } from '../graphics/asset.ts'
export { formatOf, isBeyondBrowsers } from '../graphics/formats/signatures.ts'
export { zipFiles } from '../graphics/formats/zip.ts'
export { suitsEveryPage, tagsToHtml } from '../graphics/head-tags.ts'
export { escapeMarkup } from '../graphics/svg/tree.ts'
export { PAIR_NAMES } from '../graphics/text/pairs.ts'
export { EMPTY_NOTES, notesIn, withNotes } from '../targets/guide/notes.ts'
