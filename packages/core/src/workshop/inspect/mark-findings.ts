import { centerOf, longSide } from '../../base/geometry.ts'
import { drawMark, type Emblem, type Mark } from '../../brand/mark/mark.ts'
import type { Reading } from '../../brand/mark/read.ts'
import { toBytes } from '../../color/color.ts'
import { bytesAt, nearestIndex } from '../../graphics/ink/image-colors.ts'
import { distinctColors } from '../../graphics/ink/measure.ts'
import { DARK_SURFACE, isFaintOnLight, vanishesOn } from '../../graphics/ink/visibility.ts'
import { type Pixels, packedView, runAt } from '../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import type { Finding } from '../audit/findings.ts'
import { findEdges } from './edges.ts'

/** A mark is measured at this size, in which one pixel of a 16 px icon is 10. */
const SIDE = 160
const MARGIN = 4
const CANVAS = SIDE + 2 * MARGIN

const LIMITS = {
  /** In pixels of `SIDE`: a narrower line gets under three quarters of a pixel at 16 px. */
  line: 8,
  /** The share of the drawing that may be in narrower lines. */
  thinShare: 0.4,
  /** The length of all edges, in sides of the mark. A disc has about 3, and a letter on a tile about 7. */
  edges: 17,
  colors: 4,
  /** The share of its edges that a mark must keep in one colour. */
  keptEdges: 0.7,
  /** Of the canvas. */
  offCanvas: 0.1,
  /** Of the long side. A triangle leans by a sixth, and looks right. */
  offCenter: 0.17,
}

const percent = (share: number) => `${Math.round(share * 100)}%`

function countOf(mask: Uint8Array): number {
  let count = 0
  for (const value of mask) count += value
  return count
}

function draw(mark: Mark, renderer: Renderer): Promise<Pixels> {
  const scale = SIDE / longSide(mark)
  const at = { x: (CANVAS - mark.width * scale) / 2, y: (CANVAS - mark.height * scale) / 2, scale }
  return renderer.draw(svgDocument({ width: CANVAS, height: CANVAS }, [drawMark(mark, at)]))
}

/** 1 where a pixel is neither clear nor bare tile. */
function drawingOf(pixels: Pixels, { ink }: Mark): Uint8Array {
  const colors = [...(ink.tile ? [ink.tile.color] : []), ...distinctColors(ink)].map(toBytes)
  const packed = packedView(pixels)
  const drawing = new Uint8Array(packed.length)
  for (let at = 0, length = 1; at < packed.length; at += length) {
    length = runAt(packed, at, packed.length - at)
    const isInked = (pixels.data[at * 4 + 3] ?? 0) >= 100
    if (isInked && (!ink.tile || nearestIndex(colors, bytesAt(pixels.data, at * 4)))) drawing.fill(1, at, at + length)
  }
  return drawing
}

/** The share of the drawing that a short line across, down or aslant cuts right through. */
function thinShare(drawing: Uint8Array): number {
  const thin = new Uint8Array(drawing.length)
  for (const step of [1, CANVAS, CANVAS + 1, CANVAS - 1]) {
    const longest = step === 1 || step === CANVAS ? LIMITS.line : LIMITS.line / Math.SQRT2
    // The margin is clear, so no run goes round the edge.
    for (let start = step; start < drawing.length; start++) {
      if (!drawing[start] || drawing[start - step]) continue
      let length = 1
      while (length < longest && drawing[start + length * step]) length++
      if (length < longest) for (let along = 0; along < length; along++) thin[start + along * step] = 1
    }
  }
  return countOf(thin) / (countOf(drawing) || 1)
}

/** An edge is found about two and a half pixels wide. */
const edgeLength = (pixels: Pixels) => countOf(findEdges(pixels)) / 2.5 / SIDE

/** How far the drawing's weight lies from the middle of the mark. */
function lean(drawing: Uint8Array): number {
  let [x, y, mass] = [0, 0, 0]
  for (let at = 0; at < drawing.length; at++) {
    if (!drawing[at]) continue
    x += (at % CANVAS) + 0.5 - CANVAS / 2
    y += Math.floor(at / CANVAS) + 0.5 - CANVAS / 2
    mass++
  }
  return mass && Math.hypot(x, y) / mass / SIDE
}

function strayOnCanvas({ mark, canvas }: Reading): number {
  const [page, own] = [centerOf(canvas), centerOf({ x: 0, y: 0, ...mark })]
  return Math.hypot(page.x - own.x, page.y - own.y) / longSide(canvas)
}

/** What would make a mark a poor icon, measured. `file` is given where it holds that mark alone. */
export async function findingsOfMark(
  emblem: Emblem,
  file: Reading | undefined,
  renderer: Renderer,
): Promise<Finding[]> {
  const { mark } = emblem
  const small = emblem.small?.mark ?? mark
  const [large, tab, plain] = await Promise.all([mark, small, emblem.stencil()].map((each) => draw(each, renderer)))
  if (!large || !tab || !plain) return []
  const findings: Finding[] = []
  const report = (code: string, message: string, hint: string) =>
    findings.push({ code, severity: 'warning', message, hint })

  const thin = thinShare(drawingOf(tab, small))
  if (thin > LIMITS.thinShare)
    report(
      'thin-strokes',
      `At 16 px, ${percent(thin)} of the drawing is in strokes thinner than a pixel.`,
      'Make every stroke at least a twelfth of the mark’s width, or give it a simpler small form.',
    )
  const edges = edgeLength(tab)
  if (edges > LIMITS.edges)
    report(
      'too-detailed',
      `It has too much detail for 16 px: its edges are ${Math.round(edges)} times its width, where ${LIMITS.edges} still read.`,
      'Use fewer and larger shapes, or give it a simpler small form.',
    )
  const colors = distinctColors(mark.ink)
  if (colors.length > LIMITS.colors)
    report(
      'too-many-colors',
      `It has ${colors.length} colours: ${colors.join(', ')}.`,
      'Keep one main colour, and one or two more at most.',
    )
  if (!emblem.dark && vanishesOn(mark.ink, DARK_SURFACE))
    report(
      'lost-on-dark',
      'As drawn, it is lost on a dark background, so the kit and the sheet show it lightened there.',
      'If that looks wrong, use a lighter colour, put it on a tile, or set logo.dark.',
    )
  if (!mark.ink.tile && mark.ink.colors.every(({ hex, area }) => area < 0.05 || isFaintOnLight(hex)))
    report('faint-on-light', 'It is faint on a white background.', 'Use a deeper colour, or put it on a tile.')
  const kept = edgeLength(plain) / (edgeLength(large) || 1)
  if (kept < LIMITS.keptEdges)
    report(
      'lost-in-one-color',
      `In one colour its parts run together: ${percent(1 - kept)} of its edges are lost.`,
      'Part the shapes with gaps, not only with colour, or set logo.monochrome.',
    )
  const [weight, stray] = [lean(drawingOf(large, mark)), file ? strayOnCanvas(file) : 0]
  if (weight > LIMITS.offCenter)
    report(
      'off-center',
      `Its weight lies ${percent(weight)} of its width off centre.`,
      'Balance the shapes about the middle.',
    )
  else if (stray > LIMITS.offCanvas)
    report(
      'off-center',
      `It sits ${percent(stray)} off the centre of its canvas. The kit centres it, but other tools will not.`,
      'Centre it in the viewBox.',
    )
  return findings
}
