import type { Box, Size } from '../../base/geometry.ts'
import { bisect, clamp, round } from '../../base/math.ts'
import { fromBytes, over, readColor } from '../../color/color.ts'
import { contrastOf } from '../../color/contrast.ts'
import type { Pixels } from '../../graphics/pixels/pixels.ts'
import { define } from '../../graphics/svg/ids.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'

/** Well over 4.5:1, since JPEG rings round letters. */
const NEEDED = 5.2
/** Even over a dark picture, a little calms the detail behind the words. */
const LEAST = 0.2
/** How far the scrim fades beyond the words, as a share of the card's height. */
const FADE = 0.36
/** Whatever starts in this share of the card's height is its logo. */
const HEADER_BAND = 0.16
const STOPS = 40
const BLACK = readColor('#000000')

/** The lightest colour of the picture in a box of the card, or the darkest. */
function extremeUnder({ width, height, data }: Pixels, card: Size, box: Box, wantsLight: boolean) {
  const scale = width / card.width
  const [left, right] = [box.x, box.x + box.width].map((x) => clamp(Math.round(x * scale), 0, width - 1))
  const [top, bottom] = [box.y, box.y + box.height].map((y) => clamp(Math.round(y * scale), 0, height - 1))
  let [found, best] = [0, -Infinity]
  for (let y = top ?? 0; y <= (bottom ?? 0); y++)
    for (let at = (y * width + (left ?? 0)) * 4, end = (y * width + (right ?? 0)) * 4; at <= end; at += 4) {
      // Squares stand in for sRGB's curve.
      const light =
        0.2126 * (data[at] ?? 0) ** 2 + 0.7152 * (data[at + 1] ?? 0) ** 2 + 0.0722 * (data[at + 2] ?? 0) ** 2
      const score = wantsLight ? light : -light
      if (score > best) [found, best] = [at, score]
    }
  return fromBytes(data[found] ?? 0, data[found + 1] ?? 0, data[found + 2] ?? 0)
}

/** A box of the card, and how opaque the veil must be there. */
interface Need {
  box: Box
  alpha: number
}

/** From 1 to 0 over a share of the way, with no edge at either end. */
const fadeAt = (away: number) => (away >= 1 ? 0 : Math.cos((Math.max(0, away) * Math.PI) / 2) ** 2)

function veilOf(card: Size, gradient: SvgNode, color: string, alphaAt: (offset: number) => number): SvgNode[] {
  const stops = Array.from({ length: STOPS + 1 }, (_, index) =>
    el('stop', { offset: index / STOPS, 'stop-color': color, 'stop-opacity': round(alphaAt(index / STOPS), 3) }),
  )
  const { definition, url } = define({ ...gradient, children: stops })
  return [definition, el('rect', { ...card, fill: url })]
}

/** A vignette in the corner that the logo is in, which leaves the rest of the sky as it is. */
function overCorner({ box, alpha }: Need, card: Size, color: string): SvgNode[] {
  const isLeft = box.x < card.width - box.x - box.width
  const solid = Math.hypot(isLeft ? box.x + box.width : card.width - box.x, box.y + box.height)
  const r = solid + card.height * FADE * 1.5
  const gradient = el('radialGradient', { gradientUnits: 'userSpaceOnUse', cx: isLeft ? 0 : card.width, cy: 0, r })
  return veilOf(card, gradient, color, (offset) => alpha * fadeAt((offset * r - solid) / (r - solid)))
}

/** From the words down to the card's foot, fading upwards. */
function overFoot(needs: Need[], card: Size, color: string): SvgNode[] {
  const alphaAt = (y: number) =>
    Math.max(0, ...needs.map(({ box, alpha }) => alpha * fadeAt((box.y / card.height - y - 1 / STOPS) / FADE)))
  return veilOf(card, el('linearGradient', { x2: 0, y2: 1 }), color, alphaAt)
}

/** A veil of the card's colour over a picture: just so thick behind each box that text there can be read, and fading away from them. */
export function drawScrim(
  picture: Pixels,
  card: Size,
  boxes: Box[],
  colors: { veil: string; text: string },
): SvgNode[] {
  const [veil, text] = [readColor(colors.veil), readColor(colors.text)]
  const isTextLight = contrastOf(text, BLACK) > contrastOf(veil, BLACK)
  const needs = boxes.map((box) => {
    const worst = extremeUnder(picture, card, box, isTextLight)
    const isEnough = (alpha: number) => {
      const behind = over({ ...veil, alpha }, worst)
      return contrastOf(text, behind) >= NEEDED && contrastOf(text, BLACK) > contrastOf(behind, BLACK) === isTextLight
    }
    return { box, alpha: bisect(1, LEAST, isEnough) }
  })
  const isHeader = ({ box }: Need) => box.y < card.height * HEADER_BAND
  const words = needs.filter((need) => !isHeader(need))
  return [
    ...needs.filter(isHeader).flatMap((need) => overCorner(need, card, colors.veil)),
    ...overFoot(words, card, colors.veil),
  ]
}
