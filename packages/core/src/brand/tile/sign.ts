import { readEmoji, readIcons } from '../../base/data.ts'
import type { Point, Size } from '../../base/geometry.ts'
import { mix } from '../../base/math.ts'
import { BrandkitError } from '../../base/problems.ts'
import { slugOf } from '../../base/quote.ts'
import { nearestWords } from '../../base/suggest.ts'
import type { LogoSettings } from '../../config/options/logo.ts'
import type { Pixels } from '../../graphics/pixels/pixels.ts'
import { el } from '../../graphics/svg/tree.ts'
import { graphemesOf } from '../../graphics/text/graphemes.ts'
import type { Identity } from '../brand.ts'
import { loadMark } from '../mark/load.ts'
import type { Mark } from '../mark/mark.ts'
import { markFromSvg, type Reading } from '../mark/read.ts'
import { deriveSilhouette, deriveStencil } from '../mark/stencil.ts'
import type { BrandTools } from '../tools.ts'

/** The letter, icon or emoji that is the foreground of a made tile. */
export interface Sign {
  mark: Mark
  /** In black alone, in the mark's own geometry. */
  stencil: Mark
  /** In black alone, for monochrome icons. */
  monochrome: Mark
  /** The point that looks like its middle. */
  center: Point
  /** How much of the tile's side its long side takes. */
  share: number
  /** Whether it has colours of its own. */
  colored: boolean
}

/** Part of the way from the box's centre to the centre of mass: a triangle or an "L" would otherwise look off-centre. */
export function opticalCenter(pixels: Pixels, mark: Size): Point {
  let [x, y, mass] = [0, 0, 0]
  for (let index = 0; index < pixels.width * pixels.height; index++) {
    const alpha = pixels.data[index * 4 + 3] ?? 0
    x += alpha * ((index % pixels.width) + 0.5)
    y += alpha * (Math.floor(index / pixels.width) + 0.5)
    mass += alpha
  }
  return { x: mix(mark.width / 2, x / mass, 0.35), y: mix(mark.height / 2, y / mass, 0.25) }
}

/** The first letter of a name, or of each of its first `count` words. */
export function initialsOf(name: string, count = 1): string {
  const words = name.split(/[\s_-]+|(?<=\p{Ll})(?=\p{Lu})/u)
  const firsts = words.flatMap((word) => graphemesOf(word).find((character) => /[\p{L}\p{N}]/u.test(character)) ?? [])
  // "ß" would become two letters.
  const capitals = firsts
    .slice(0, count)
    .map((letter) => (letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter))
  return capitals.join('') || graphemesOf(name)[0] || ''
}

/** The markup inside a Lucide icon, by its name in any spelling: `arrow-up`, `ArrowUp` or `lucide:arrow-up`. */
async function findIcon(given: string, tools: Pick<BrandTools, 'data'>): Promise<string> {
  const icons = await readIcons(tools.data)
  const plain = (name: string) => slugOf(name).replaceAll('-', '')
  const wanted = plain(given.replace(/^lucide[:-]?|(?<=.)Icon$/gi, ''))
  const body = icons.get(given) ?? [...icons].find(([name]) => plain(name) === wanted)?.[1]
  if (body) return body
  const near = nearestWords(given, [...icons.keys()], 3).map((name) => `"${name}"`)
  const hint = near.length ? `Did you mean ${near.join(' or ')}?` : 'Pick a name from https://lucide.dev/icons.'
  throw new BrandkitError('unknown-icon', `There is no Lucide icon called "${given}".`, hint)
}

const readMarkup = (name: string, svg: string, tools: BrandTools) =>
  loadMark({ name, bytes: new TextEncoder().encode(svg) }, tools, { keepBackground: true })

export async function readIcon(name: string, tools: BrandTools, strokeWidth = 2.25): Promise<Reading> {
  const body = (await findIcon(name, tools)).replaceAll('stroke-width="2"', `stroke-width="${strokeWidth}"`)
  return readMarkup(name, `<svg viewBox="-2 -2 28 28">${body}</svg>`, tools)
}

async function readEmojiSign(emoji: string, tools: BrandTools): Promise<Reading> {
  const svg = await readEmoji(emoji, tools.data)
  if (svg) return readMarkup(emoji, svg, tools)
  throw new BrandkitError(
    'unknown-emoji',
    `"${emoji}" is not one emoji that Twemoji has.`,
    'Use the character itself, such as "🚀".',
  )
}

/** A little heavier than the name, since they are seen small. */
export async function setLetters(letters: string, fonts: Identity['fonts']): Promise<Mark> {
  const { setLettering } = await import('../type/lettering.ts')
  const style = { families: [fonts.heading], weight: fonts.weight + 50, tracking: fonts.tracking }
  return setLettering(letters, style, await fonts.files())
}

export async function readLetters(
  letters: string,
  { fonts }: Pick<Identity, 'fonts'>,
  tools: BrandTools,
): Promise<Reading> {
  if (graphemesOf(letters).length > 2) {
    throw new BrandkitError('invalid-config', `logo.letter cannot be "${letters}".`, 'Use one or two letters.')
  }
  const { width, height, vector } = await setLetters(letters, fonts)
  return markFromSvg({ width, height, root: el('svg', { width, height }, vector) }, tools.renderer, true)
}

export function toSign(reading: Reading, share: number, { renderer }: BrandTools, colored = false): Sign {
  const { mark } = reading
  const monochrome = deriveSilhouette(reading, renderer)
  return {
    mark,
    stencil: deriveStencil(reading),
    monochrome,
    center: opticalCenter(reading.survey.pixels, mark),
    share,
    colored,
  }
}

export async function loadSign(
  { letter, icon, emoji }: LogoSettings,
  identity: Identity,
  tools: BrandTools,
): Promise<Sign> {
  if (icon) return toSign(await readIcon(icon, tools), 0.56, tools)
  const letters = typeof letter === 'string' ? letter : initialsOf(identity.name)
  const picture = emoji ?? (/^\p{Emoji_Presentation}/u.test(letters) ? letters : undefined)
  if (picture) return toSign(await readEmojiSign(picture, tools), 0.62, tools, true)
  return toSign(await readLetters(letters, identity, tools), graphemesOf(letters).length > 1 ? 0.64 : 0.5, tools)
}
