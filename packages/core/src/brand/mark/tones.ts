import { longSide } from '../../base/geometry.ts'
import { bisect, clamp, maxBy, sum } from '../../base/math.ts'
import { deltaE, isGrey, over, type Rgba, toHex, toLch } from '../../color/color.ts'
import { contrast } from '../../color/contrast.ts'
import { fromLch } from '../../color/gamut.ts'
import type { Ink, InkColor } from '../../graphics/ink/measure.ts'
import { DARK_SURFACE, isPicture, LIGHT_SURFACE, shows, tintsOf, vanishesOn } from '../../graphics/ink/visibility.ts'
import type { Mark, PartRole, Surface } from './mark.ts'
import { retone } from './recolor.ts'
import { withOutline } from './thicken.ts'

const SURFACES = { light: LIGHT_SURFACE, dark: DARK_SURFACE }
/**
 * The contrast under which lettering is changed, and the contrast that it is given. Many brands
 * letter in a mid green or orange on white, so a colour there is left alone for longer.
 */
const LEGIBLE = { light: { least: 1.9, aim: 3.2 }, dark: { least: 2.8, aim: 4.5 } }
const GREY_LEGIBLE = { light: 2.4, dark: 4 }
/** Lines thinner than this share of a symbol need as much contrast as letters do. */
const FINE = 0.045
/** Over the long side. */
export const KEYLINE = 0.011

/** Lettering that parts from its symbol's colour goes this far, since a slightly other shade looks like a mistake. */
const APART = 11

/** A navy passes for black, but a pale pink does not pass for white. */
function isNeutral(color: Rgba | string): boolean {
  const { l, c } = toLch(color)
  return c < (l > 0.75 ? 0.025 : 0.06)
}

const wasOnDark = ({ background }: Ink) => toLch(background ?? LIGHT_SURFACE).l < 0.5

const totalOf = (colors: InkColor[], key: 'area' | 'rim') => sum(colors.map((color) => color[key]))

/** The lightness at which a colour of this hue and chroma first has a contrast on a surface. */
function lightnessFor(color: Rgba | string, surface: Surface, aim: number): number {
  const { l, c, h } = toLch(color)
  const isEnough = (lightness: number) => contrast(toHex(fromLch({ l: lightness, c, h })), SURFACES[surface]) >= aim
  return bisect(surface === 'dark' ? 1 : 0, l, isEnough, 10)
}

/** A neutral goes to the other end of the scale. A colour keeps its hue, and its distance from the `faintest`. */
function turn(color: Rgba, surface: Surface, aim: number, faintest: number): Rgba {
  const { l, c, h } = toLch(color)
  if (isNeutral(color))
    return fromLch({ l: surface === 'dark' ? Math.min(0.98, 1.1 - l / 2) : Math.max(0.2, 1.15 - l), c: c / 4, h })
  const shading = surface === 'dark' ? Math.max(0, l - faintest) : Math.min(0, l - faintest)
  return fromLch({ l: lightnessFor(color, surface, aim) + shading * 0.7, c, h })
}

/** Black and white change places, so that what was drawn on the one is still seen. */
function invertNeutrals(color: Rgba): Rgba {
  const { l, c, h } = toLch(color)
  return fromLch({ l: clamp(1.2 - l, 0, 0.98), c: c / 4, h })
}

/** Whether the neutrals that show lie mostly on the colours that do not, and so must turn when those do. */
function hasNeutralsOn({ colors }: Ink, lost: InkColor[]): boolean {
  const shown = colors.filter((color) => isGrey(color.hex) && !lost.includes(color))
  const onLost = sum(shown.flatMap(({ borders }) => lost.map((color) => borders[colors.indexOf(color)] ?? 0)))
  return (
    onLost > sum(shown.flatMap(({ rim, borders }) => [rim, ...borders])) * 0.4 &&
    lost.every(({ hex }) => isNeutral(hex))
  )
}

function turnLost(mark: Mark, surface: Surface, lost: InkColor[], isLost: (hex: string) => boolean, aim: number): Mark {
  const levels = lost.filter(({ hex }) => !isNeutral(hex)).map(({ hex }) => toLch(hex).l)
  const faintest = surface === 'dark' ? Math.min(1, ...levels) : Math.max(0, ...levels)
  const inverts = hasNeutralsOn(mark.ink, lost)
  return retone(mark, (color) => {
    if (inverts && isNeutral(color)) return invertNeutrals(color)
    return isLost(toHex(color)) ? turn(color, surface, aim, faintest) : color
  })
}

function toneLettering(mark: Mark, surface: Surface, symbol?: Mark): Mark {
  const { colors } = mark.ink
  // What was drawn on a dark page was never meant for white.
  const { least, aim } = LEGIBLE[wasOnDark(mark.ink) ? 'dark' : surface]
  const isWeak = (hex: string) => contrast(hex, SURFACES[surface]) < (isNeutral(hex) ? GREY_LEGIBLE[surface] : least)
  const weak = colors.filter(({ hex }) => isWeak(hex))
  const body = maxBy(colors, ({ area }) => area)
  // An outline or a shadow may fade, and a colour can be read inside an outline that shows.
  const isCarried = (color: InkColor) =>
    (color !== body || !isNeutral(color.hex)) &&
    sum(color.borders.filter((_, other) => !weak.some((each) => each === colors[other]))) > color.rim * 0.55
  const lost = weak.filter((color) => !isCarried(color))
  if (totalOf(lost, 'area') <= 0.03) return mark
  const isShared = symbol?.ink.colors.some(({ hex, area }) => area > 0.3 && deltaE(hex, body.hex) < 0.03)
  return turnLost(mark, surface, lost, isWeak, isShared && body.area > 0.9 ? APART : aim)
}

/** A line round a picture sets it off with every colour as it was. It takes no more room than before. */
function withKeyline(mark: Mark, surface: Surface): Mark {
  const d = mark.contour?.(true)
  if (!d) return mark
  const hex = surface === 'dark' ? '#f4f4f5' : '#52525b'
  const lined = withOutline(mark, d, longSide(mark) * KEYLINE, { fill: hex, stroke: hex })
  const scale = Math.min(mark.width / lined.width, mark.height / lined.height)
  const at = { x: (mark.width - lined.width * scale) / 2, y: (mark.height - lined.height * scale) / 2, scale }
  const colors = [...mark.ink.colors.map((color) => ({ ...color, rim: 0 })), { hex, area: 0, rim: 1, borders: [] }]
  return {
    width: mark.width,
    height: mark.height,
    pieces: [{ mark: lined, at }],
    ink: { ...mark.ink, colors, background: undefined },
  }
}

function toneSymbol(mark: Mark, surface: Surface): Mark {
  const { ink } = mark
  const surfaceColor = SURFACES[surface]
  const tints = tintsOf(ink)
  if (tints.length) {
    const isAtHome = toLch(ink.background ?? surfaceColor).l < 0.5 === (surface === 'dark')
    const isTint = (color: Rgba) => tints.some(({ hex }) => deltaE(hex, color) < 0.03)
    return isAtHome
      ? mark
      : retone(mark, (color) => (isTint(color) ? over({ ...color, alpha: 0.16 }, surfaceColor) : color))
  }
  const isLost = (hex: string) => !shows(hex, surfaceColor)
  const lost = ink.colors.filter(({ hex }) => isLost(hex))
  const [area, rim] = [totalOf(lost, 'area'), totalOf(lost, 'rim')]
  // A mascot or a photograph with its darks turned light is a ghost of itself.
  const losesOutline = rim > 0.5 && area > (surface === 'dark' ? 0.1 : 0.4)
  if (area < 0.97 && isPicture(ink, losesOutline ? 1 : 2)) return losesOutline ? withKeyline(mark, surface) : mark
  if (ink.thickness < (surface === 'dark' ? FINE : wasOnDark(ink) ? FINE * 1.5 : 0)) return toneLettering(mark, surface)
  return vanishesOn(ink, surfaceColor) ? turnLost(mark, surface, lost, isLost, surface === 'dark' ? 3.5 : 2.6) : mark
}

/** One part of a logo, changed as little as lets it show on a surface. `symbol` is what lettering stands beside there. */
export function toneFor(mark: Mark, role: PartRole, surface: Surface, symbol?: Mark): Mark {
  if (mark.ink.tile || mark.isExact) return mark
  return role === 'lettering' ? toneLettering(mark, surface, symbol) : toneSymbol(mark, surface)
}
