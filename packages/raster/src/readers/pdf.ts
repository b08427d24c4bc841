import { type Box, grow, longSide, type Pixels, packedView, runAt } from '@brandkit/core/internal'
import { BrandkitError } from '@brandkit/core/internal/config'
import { openFirstPage, type PdfPage } from './pdf-page.ts'

/** The side, in pixels, at which a page is searched for ink. */
const SURVEY_SIDE = 512
/** PDFium places things with 32-bit floats, which past this many pixels lose their fractions. */
const LONGEST_PAGE = 2 ** 22
/** On a filled page, art under this share of the page's length would come out under 512 px of 2048. */
const SMALL_ON_PAGE = 1 / 4

const CLEAR = 0
const WHITE = -1

/** A drawing of part of a page. */
interface View {
  pixels: Pixels
  /** From a box in the drawing to the page's points. */
  onPage(box: Box): Box
}

/** Draws as much of `area`, in points, as lies on the page, at most `side` pixels long. */
function drawArea(page: PdfPage, area: Box, side: number): View {
  const [left, top] = [Math.max(0, area.x), Math.max(0, area.y)]
  const [right, bottom] = [Math.min(page.width, area.x + area.width), Math.min(page.height, area.y + area.height)]
  const scale = Math.min(side / Math.max(right - left, bottom - top), LONGEST_PAGE / longSide(page))
  // The page is a whole number of pixels, so that what fills it leaves no half-covered edge.
  const toPixels = (points: number) => Math.max(1, Math.round(points * scale))
  const whole = { width: toPixels(page.width), height: toPixels(page.height) }
  const [width, height] = [toPixels(right - left), toPixels(bottom - top)]
  const x = Math.min(Math.round(left * scale), whole.width - width)
  const y = Math.min(Math.round(top * scale), whole.height - height)
  return {
    pixels: page.draw(whole, { x, y, width, height }),
    onPage: (box) => ({
      x: (x + box.x) / scale,
      y: (y + box.y) / scale,
      width: box.width / scale,
      height: box.height / scale,
    }),
  }
}

/** The box round all that is not `background`, however faint: at a survey's scale, a thin line is. */
function boxOnBackground(pixels: Pixels, background: number): Box | undefined {
  const { width, height } = pixels
  const packed = packedView(pixels)
  let [left, top, right, bottom] = [width, height, 0, 0]
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; ) {
      const pixel = packed[y * width + x] ?? CLEAR
      const end = x + runAt(packed, y * width + x, width - x)
      if (background === CLEAR ? pixel >>> 24 : pixel !== background)
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, end), y + 1]
      x = end
    }
  }
  return right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined
}

/** Where the ink is, in points, with a pixel or two of background round it. Small ink is looked at again, closer. */
function findInk(page: PdfPage, view: View, background: number, looks = 3): Box | undefined {
  const box = boxOnBackground(view.pixels, background)
  const area = box && view.onPage(grow(box, 1.5))
  if (!box || !area || looks === 1 || longSide(box) > SURVEY_SIDE * 0.8) return area
  return findInk(page, drawArea(page, area, SURVEY_SIDE), background, looks - 1) ?? area
}

/** The part of the page to draw, in points. Nothing, if it is blank. */
function chooseArea(page: PdfPage): Box | undefined {
  const whole = { x: 0, y: 0, width: page.width, height: page.height }
  // A browser that prints a page's colour stops just short of its edges.
  const inside = drawArea(page, grow(whole, -Math.min(page.width, page.height) / 200), SURVEY_SIDE)
  const corner = packedView(inside.pixels)[0] ?? CLEAR
  const art = corner >>> 24 === 255 ? findInk(page, inside, corner) : undefined
  if (!art && corner === WHITE) return undefined
  if (!art || longSide(art) >= longSide(page) * SMALL_ON_PAGE)
    return findInk(page, drawArea(page, whole, SURVEY_SIDE), CLEAR)
  // The page's colour still fills the picture. White needs only a margin; another colour keeps the room that makes it a background.
  const side = longSide(art) / (corner === WHITE ? 0.95 : SMALL_ON_PAGE)
  return grow(art, (side - longSide(art)) / 2)
}

function isIllustratorNotice(page: PdfPage): boolean {
  const text = page.text().replace(/\s/g, '')
  if (/savedwithoutPDFContent/i.test(text)) return true
  // In another language it is still a page of sentences that name these.
  return page.hasOnlyText && text.length > 60 && /Adobe.{0,2}Illustrator/.test(text) && text.includes('PDF')
}

/** The inked part of the first page of a PDF or an Illustrator file, `side` pixels long, on a clear background. */
export async function drawPdf(file: Uint8Array, side: number): Promise<Pixels> {
  const page = await openFirstPage(file)
  if (isIllustratorNotice(page)) {
    throw new BrandkitError(
      'invalid-image',
      'the Illustrator file was saved without PDF content, so its page is only a notice.',
      'In Illustrator, save it again with "Create PDF Compatible File" on, or export it as SVG.',
    )
  }
  const area = chooseArea(page)
  if (area) return drawArea(page, area, side).pixels
  throw new BrandkitError(
    'blank-image',
    'the first page of the PDF is blank.',
    'Export the page or artboard that has the logo on its own.',
  )
}
