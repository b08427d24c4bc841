import { cssBlock } from '../../base/css.ts'
import { cssString, slugOf } from '../../base/quote.ts'
import type { Asset } from '../../graphics/asset.ts'
import { type FontFile, mayCover } from '../../graphics/text/font.ts'
import type { Identity } from '../brand.ts'

/** A font file of the brand's, ready to be written out. */
export interface BrandFont extends Pick<FontFile, 'family' | 'weight' | 'unicodeRange'> {
  /** Safe as a file's name, and in a URL. */
  name: string
  bytes: Uint8Array
  licence?: { name: string; fileName: string; bytes: Uint8Array }
}

/** The upright files of the brand's families that cover Latin, or its name and tagline. */
export async function readBrandFonts({ fonts, name, tagline = '' }: Identity): Promise<BrandFont[]> {
  const wanted = [...`Ał${name}${tagline}`].map((character) => character.codePointAt(0) ?? 0)
  const families = [fonts.sans, fonts.heading, fonts.mono]
  const isUsual = ({ weight: [lightest, heaviest], unicodeRange }: FontFile) =>
    !unicodeRange || lightest !== heaviest || lightest === 400 || lightest === 700
  const files = (await fonts.files()).filter(
    (file) =>
      families.includes(file.family) && !file.italic && isUsual(file) && wanted.some((code) => mayCover(file, code)),
  )
  const read = files.map(async ({ family, weight, unicodeRange, fileName = family, licence, read }) => ({
    family,
    weight,
    unicodeRange,
    name: `${slugOf(fileName.replace(/\.\w+$/, ''), 'font')}${fileName.match(/\.\w+$/)?.[0].toLowerCase() ?? ''}`,
    bytes: await read(),
    licence: licence && {
      name: licence.name,
      fileName: `${slugOf(family, 'font')}-LICENSE.txt`,
      bytes: await licence.read(),
    },
  }))
  // A project may have installed a font that is bundled too.
  return [...new Map((await Promise.all(read)).reverse().map((font) => [font.name, font])).values()].reverse()
}

export function fontFaceCss(
  { family, weight, unicodeRange }: Pick<FontFile, 'family' | 'weight' | 'unicodeRange'>,
  url: string,
): string {
  return cssBlock('@font-face', {
    'font-family': cssString(family),
    'font-weight': [...new Set(weight)].join(' '),
    'font-display': 'swap',
    src: `url(${cssString(url)})`,
    ...(unicodeRange && /^[\w+,?\s-]+$/.test(unicodeRange) && { 'unicode-range': unicodeRange }),
  })
}

/** Font files and their licences in a folder, with the stylesheet that loads them, from inside that folder or beside it. */
export function fontAssets(fonts: readonly BrandFont[], sheet: string, folder: string): Asset[] {
  const licences = new Map(fonts.flatMap(({ licence }) => (licence ? [[licence.fileName, licence.bytes]] : [])))
  const faces = fonts.map((font) => fontFaceCss(font, `./${sheet.startsWith(folder) ? '' : folder}${font.name}`))
  const files = [...fonts.map(({ name, bytes }) => [name, bytes] as const), ...licences]
  return [
    { path: sheet, text: `${faces.join('\n\n')}\n` },
    ...files.map(([name, bytes]) => ({ path: folder + name, bytes })),
  ]
}
