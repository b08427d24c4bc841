import { BrandkitError, reasonOf, type Warn, within } from '../base/problems.ts'
import { isRecord } from '../base/records.ts'
import { didYouMean } from '../base/suggest.ts'
import { MAX_SIDE } from '../config/options/custom.ts'
import type { OwnTarget } from '../config/options/targets.ts'
import { type Asset, isKitPath } from '../graphics/asset.ts'
import { cleanSvg } from '../graphics/svg/clean/clean.ts'
import { sizeOfSvg, withPixelSize } from '../graphics/svg/size.ts'
import { el, escapeMarkup, svgDocument } from '../graphics/svg/tree.ts'
import type { FontRoles } from '../graphics/text/pairs.ts'
import { withDrawing } from './single/brand.ts'
import type { FullContext, ImageFile, KitTarget } from './target.ts'

const FORMATS: ImageFile['format'][] = ['png', 'jpeg', 'webp', 'avif', 'ico']
/** An ICO's directory has one byte for a side. */
const MAX_ICO_SIDE = 256
const SHAPES = 'Return a list of { path, text }, { path, bytes } or { path, format, svg }.'

const invalid = (message: string, hint: string) => new BrandkitError('invalid-target', message, hint)

/** With the brand's families where the text names none, or a generic one. */
function withBrandFonts(svg: string, { sans, mono }: FontRoles): string {
  const named = svg.replace(/(?<=font-family(?:=["']|:\s*))(sans-serif|system-ui|monospace)\b/g, (generic) =>
    escapeMarkup(generic === 'monospace' ? mono : sans),
  )
  return /<svg[^>]*\sfont-family=/.test(named)
    ? named
    : named.replace('<svg ', (start) => `${start}font-family="${escapeMarkup(sans)}" `)
}

/** The picture as a browser would draw it, with its text in the brand's fonts: the renderers have none. */
async function readDrawing(given: string, most: number, { tools, brand: { fonts } }: FullContext): Promise<string> {
  const svg = withPixelSize(given)
  const size = sizeOfSvg(svg)
  if (Math.max(size.width, size.height) > most)
    throw invalid(`it is ${size.width}×${size.height}.`, `Keep each side within ${most} px.`)
  if (!/<(text|style)[\s>]/.test(svg)) return svg
  const { root, width, height } = await cleanSvg(withBrandFonts(svg, fonts), 'light', tools)
  return svgDocument(size, [root], { x: 0, y: 0, width, height })
}

/** Without alpha, what was clear would turn black. */
function onWhite(svg: string): string {
  const size = sizeOfSvg(svg)
  const start = svg.indexOf('<svg')
  return (
    svg.slice(0, start) +
    svgDocument(size, [el('rect', { ...size, fill: '#ffffff' })]).replace(/<\/svg>$/, (end) => svg.slice(start) + end)
  )
}

async function readPicture(path: string, file: Record<string, unknown>, context: FullContext): Promise<Asset> {
  const given = file.format === 'jpg' ? 'jpeg' : file.format
  const format = FORMATS.find((known) => known === given)
  const { quality } = file
  if (given === undefined)
    throw invalid('it has no format.', 'Give one to have the SVG drawn, or give the SVG as text to write it as it is.')
  const extension = path
    .match(/\.(\w+)$/)?.[1]
    ?.toLowerCase()
    .replace('jpg', 'jpeg')
  if (format && extension !== format && FORMATS.some((other) => other === extension))
    throw invalid(`its format is ${format}.`, 'Make the format and the path agree.')
  if (!format) throw invalid(`its format cannot be ${JSON.stringify(given)}.`, didYouMean(String(given), FORMATS))
  if (
    quality !== undefined &&
    !(typeof quality === 'number' && Number.isInteger(quality) && quality >= 1 && quality <= 100)
  )
    throw invalid(`its quality cannot be ${JSON.stringify(quality)}.`, 'Use a whole number from 1 to 100.')
  const svg = await readDrawing(String(file.svg), format === 'ico' ? MAX_ICO_SIDE : MAX_SIDE, context)
  const { width, height } = sizeOfSvg(svg)
  if (format === 'ico' && width !== height) throw invalid(`it is ${width}×${height}.`, 'An ICO must be square.')
  if (format === 'ico') return { path, format, frames: [svg] }
  const opaque = format === 'jpeg' || file.opaque === true
  return { path, format, svg: opaque ? onWhite(svg) : svg, opaque, quality }
}

async function readFile(file: unknown, context: FullContext): Promise<Asset> {
  if (!isRecord(file) || typeof file.path !== 'string') throw invalid('a file has no path.', SHAPES)
  const path = file.path.replace(/^\.\//, '')
  if (!isKitPath(path))
    throw invalid(
      `the path ${JSON.stringify(path)} is not a plain one inside its folder.`,
      'Use a relative path with "/" between folders, and no "..".',
    )
  if (typeof file.text === 'string') return { path, text: file.text }
  if (file.bytes instanceof Uint8Array) return { path, bytes: file.bytes }
  if (typeof file.svg === 'string') return within(path, () => readPicture(path, file, context))
  const isUnawaited = Object.values(file).some((value) => value instanceof Promise)
  throw invalid(`${path} has no content.`, isUnawaited ? 'Await its content: logoToSvg returns a promise.' : SHAPES)
}

async function run(target: OwnTarget, { brand, config, warn }: FullContext): Promise<unknown> {
  // A sentence alone is a warning too.
  const warnOf = (code: string, message?: string) => (message ? warn(code, message) : warn(target.name, code))
  try {
    return await Reflect.apply(target.plan, target, [{ brand: withDrawing(brand, warn), config, warn: warnOf }])
  } catch (error) {
    if (error instanceof BrandkitError) throw error
    throw new BrandkitError('invalid-target', `its plan failed: ${reasonOf(error)}`, 'Mend the target’s code.', error)
  }
}

/** A user's target, with what it plans checked before anything is drawn or written. */
export const withChecks = (target: OwnTarget): KitTarget => ({
  name: target.name,
  plan: (context: FullContext) =>
    within(`The target "${target.name}"`, async () => {
      const files = await run(target, context)
      if (!Array.isArray(files)) throw invalid('its plan gave no list.', SHAPES)
      // Setting its text in the brand's fonts is the point, and nothing to warn of.
      const warn: Warn = (code, message) =>
        code === 'live-text' || context.warn(code, `The target "${target.name}": ${message}`)
      const tools = { ...context.tools, fonts: context.brand.fonts.files, warn }
      return Promise.all(files.map((file) => readFile(file, { ...context, tools })))
    }),
})
