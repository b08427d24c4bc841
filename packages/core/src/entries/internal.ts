// For brandkit's own packages, not a public contract.
export { formatDate } from '../artwork/cards/date.ts'
export { createCardDesigner, readPage } from '../artwork/cards/designer.ts'
export { presetsOf } from '../artwork/cards/presets.ts'
export { cardSizeOf, imageTypeOf } from '../artwork/cards/tags.ts'
export { CONTEXT_CSS, drawContexts, imageAt } from '../artwork/html/contexts.ts'
export { Html, svgUri } from '../artwork/html/html.ts'
export { drawMockup, drawSeeds, MOCKUP_CSS, mockupFor } from '../artwork/html/mockups.ts'
export { looksAlike, type Thumbnail, thumbnailOf } from '../artwork/icon/likeness.ts'
export { lockupsOf } from '../artwork/lockups/lockups.ts'
export { inTone, logoElement, pngOf } from '../artwork/lockups/tones.ts'
export { cssBlock, type Declarations } from '../base/css.ts'
export { readIcons, readSigns } from '../base/data.ts'
export { fromDataUri, toDataUri } from '../base/data-uri.ts'
export { type Box, grow, longSide, type Size } from '../base/geometry.ts'
export { clamp, maxBy, round } from '../base/math.ts'
export { formatOfType, mediaTypeOf } from '../base/media-types.ts'
export { lazy, remember } from '../base/memo.ts'
export { collectWarnings } from '../base/problems.ts'
export { cssString, slugOf } from '../base/quote.ts'
export { createRandom } from '../base/random.ts'
export { keysOf, recordOf } from '../base/records.ts'
export { oneLine } from '../base/words.ts'
export type { Brand, Identity } from '../brand/brand.ts'
export { type Design, designOf, gradientsOf } from '../brand/design.ts'
export { type LoadedFile, loadMark } from '../brand/mark/load.ts'
export { loadLogo } from '../brand/mark/logo.ts'
export { drawMark, type Logo, type Mark, type MarkForms, ORIGIN } from '../brand/mark/mark.ts'
export { completeBrand, resolveBrand, resolveIdentity } from '../brand/resolve.ts'
export { loadSign } from '../brand/tile/sign.ts'
export { resolveTileStyle } from '../brand/tile/style.ts'
export { composeTile } from '../brand/tile/tile.ts'
export { type BrandTools, createTools } from '../brand/tools.ts'
export { fontFaceCss, readBrandFonts } from '../brand/type/brand-fonts.ts'
export { findColor, isGrey, parseColor, toBytes, toHex, toLch } from '../color/color.ts'
export { palettesAround } from '../color/palettes/around.ts'
export { MOODS, oneOf, readBrief, readCategory } from '../color/palettes/brief.ts'
export { CATEGORIES } from '../color/palettes/categories.ts'
export { seedsFor } from '../color/palettes/compose.ts'
export { readReferences } from '../color/palettes/references.ts'
export { varyEach } from '../color/palettes/vary.ts'
export { weakLabelNote } from '../color/theme/buttons.ts'
export { modeOf } from '../color/theme/draft.ts'
export { foreignNames, isBare, isOtherChannels, themeOf } from '../color/theme/notation.ts'
export { describeFailure, formatRatio } from '../color/theme/report.ts'
export { mapSourcePaths } from '../config/files.ts'
export { LOGO_KINDS, type LogoSettings } from '../config/options/logo.ts'
export { parseConfig } from '../config/parse.ts'
export { logoSettingsOf, statedColor, targetsOf } from '../config/schema.ts'
export { asNewConfig, configSource } from '../config/source.ts'
export { readGivenFiles, sourcesInMemory } from '../config/sources.ts'
export { TILE_LOOK_NAMES, TILE_LOOKS } from '../config/tile-looks.ts'
export { type Asset, NOTICE } from '../graphics/asset.ts'
export { packIcns, readIcns } from '../graphics/formats/icns.ts'
export { readIco } from '../graphics/formats/ico.ts'
export { readPngHeader } from '../graphics/formats/png.ts'
export { formatOf } from '../graphics/formats/signatures.ts'
export { readSource } from '../graphics/formats/source.ts'
export { zipFiles } from '../graphics/formats/zip.ts'
export { rankColors } from '../graphics/ink/measure.ts'
export { vanishesOn } from '../graphics/ink/visibility.ts'
export { createPixels, type Pixels, packedView, runAt } from '../graphics/pixels/pixels.ts'
export { swapColors } from '../graphics/svg/swap-colors.ts'
export { svgDocument, toXml } from '../graphics/svg/tree.ts'
export { readFontIndex } from '../graphics/text/bundled.ts'
export { FONT_PAIRS, PAIR_NAMES, type PairName, proposeFontPairs } from '../graphics/text/pairs.ts'
export { drawShowcase } from '../targets/guide/showcase.ts'
export { buildKit, tagsIn } from '../targets/kit.ts'
export { planKit } from '../targets/plan.ts'
export { createRedrawer, type ImageRole, measureImage, type Slot } from '../targets/redraw.ts'
export { buildBrand } from '../targets/single/brand.ts'
export { tagOptionsFor } from '../targets/social/plan.ts'
export { fontVariables, modeVariables, scaleVariables, utilityVariables } from '../targets/theme/css.ts'
export { collectFindings, type Finding, type ReportFinding } from '../workshop/audit/findings.ts'
export { auditPage } from '../workshop/audit/report.ts'
export {
  checkCard,
  checkFavicons,
  checkIcon,
  checkManifest,
  checkTokens,
  faviconFor,
  type IconLink,
  type ServedIcon,
  type ServedImage,
} from '../workshop/audit/rules.ts'
export { cardsPage } from '../workshop/card-sheet.ts'
export { contrastSummary, fontsPage, type Product, pairName, pairStyle, palettesPage } from '../workshop/choices.ts'
export {
  type Concept,
  type ConceptBrief,
  describeConcept,
  type Fixed,
  STOCK_NOTICE,
  settingsOf,
} from '../workshop/concepts/concept.ts'
export { FACES } from '../workshop/concepts/faces.ts'
export { darkOf } from '../workshop/concepts/marks/draw.ts'
export { conceptsOfDrawings } from '../workshop/concepts/own.ts'
export { conceptPrompt } from '../workshop/concepts/prompt.ts'
export { proposeConcepts } from '../workshop/concepts/propose.ts'
export { refineConcepts } from '../workshop/concepts/refine.ts'
export { findSubject } from '../workshop/concepts/signs/search.ts'
export { TRADES } from '../workshop/concepts/signs/trades.ts'
export { parseConcept } from '../workshop/concepts/stored.ts'
export { type ConceptReply, parseConceptReply, type Wish } from '../workshop/concepts/wish.ts'
export type { Exhibit } from '../workshop/exhibits/exhibit.ts'
export { exhibitConcept, exhibitDrawing, exhibitPalette } from '../workshop/exhibits/kinds.ts'
export { exhibitsPage, exhibitsSheet, exhibitUri } from '../workshop/exhibits/sheet.ts'
export { type ViewedPlatform, viewIcons } from '../workshop/icon-views.ts'
export { CRITERIA, type Criterion, measureIcon } from '../workshop/inspect/criteria.ts'
export { readFoundImage } from '../workshop/inspect/found-image.ts'
export {
  type Attached,
  briefPage,
  colorsIn,
  critiquePage,
  type IconBrief,
  iconPrompt,
  promptPage,
  QUESTIONS,
  VARIANT_CHANGES,
  type Verdicts,
} from '../workshop/inspect/icon-prompts.ts'
export { findingsOfMark } from '../workshop/inspect/mark-findings.ts'
export { bestRound, type IconProgress, nextCorrection, questionOf, scoreRound } from '../workshop/inspect/scoring.ts'
export { sizeStrip, squareOf } from '../workshop/inspect/strip.ts'
export { toPreviewUri } from './browser/canvas.ts'
export { browserEngine } from './browser/engine.ts'
