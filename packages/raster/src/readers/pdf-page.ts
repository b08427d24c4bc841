import type { Box, Pixels, Size } from '@brandkit/core/internal'
import { BrandkitError, LIMITS, overLimit } from '@brandkit/core/internal/config'
import { type Pdfium, startPdfium } from './pdfium.ts'
import { damaged } from './refusals.ts'

/** Its size is in points, upright. */
export interface PdfPage extends Size {
  text(): string
  hasOnlyText: boolean
  /** Draws `part` of the page, as it would be at the size `whole`, on a clear background. All in whole pixels. */
  draw(whole: Size, part: Box): Pixels
}

// From PDFium's fpdfview.h and fpdf_edit.h.
const ERRORS = { password: 4, security: 5 }
const OBJECTS = { text: 1, image: 3, form: 5 }
const BGRA = 4
const AS_RGBA = 0x10

/** Bytes of memory. Reading must hold the most objects that the limits allow, and drawing the most pixels. */
const MEMORY = { reading: 200e6, drawing: 1200e6 }

/** PDFium would mend a file that is cut short, and draw what is left of it. */
function isWhole(file: Uint8Array): boolean {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length)
  return bytes.lastIndexOf('%%EOF') > bytes.lastIndexOf('endobj')
}

/** The types of the objects on a page. Refuses a page that is past the limits. */
function surveyObjects(pdfium: Pdfium, page: number): Set<number> {
  const objects = Array.from({ length: pdfium._FPDFPage_CountObjects(page) }, (_, index) =>
    pdfium._FPDFPage_GetObject(page, index),
  )
  const types = new Set<number>()
  const size = pdfium.wasmExports.malloc(8)
  let pixels = 0
  for (const object of objects) {
    if (objects.length > LIMITS.elements)
      throw overLimit(`its first page has more than ${LIMITS.elements.toLocaleString('en')} elements.`)
    const type = pdfium._FPDFPageObj_GetType(object)
    if (type === OBJECTS.form) {
      const count = pdfium._FPDFFormObj_CountObjects(object)
      for (let index = 0; index < count; index++) objects.push(pdfium._FPDFFormObj_GetObject(object, index))
    } else types.add(type)
    if (type === OBJECTS.image && pdfium._FPDFImageObj_GetImagePixelSize(object, size, size + 4))
      pixels += (pdfium.HEAP32[size / 4] ?? 0) * (pdfium.HEAP32[size / 4 + 1] ?? 0)
    if (pixels > LIMITS.pixels) throw overLimit(`its images hold over ${LIMITS.pixels / 1e6} megapixels.`)
  }
  return types
}

function readText(pdfium: Pdfium, page: number): string {
  const text = pdfium._FPDFText_LoadPage(page)
  const count = Math.max(0, pdfium._FPDFText_CountChars(text))
  const buffer = pdfium.wasmExports.malloc(2 * count + 2)
  pdfium._FPDFText_GetText(text, 0, count, buffer)
  return Buffer.from(pdfium.HEAPU8.buffer, buffer, 2 * count).toString('utf16le')
}

function drawPart(pdfium: Pdfium, page: number, whole: Size, { x, y, width, height }: Box): Pixels {
  const bitmap = pdfium._FPDFBitmap_CreateEx(width, height, BGRA, 0, 0)
  pdfium._FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0)
  pdfium._FPDF_RenderPageBitmap(bitmap, page, -x, -y, whole.width, whole.height, 0, AS_RGBA)
  const start = pdfium._FPDFBitmap_GetBuffer(bitmap)
  const data = new Uint8ClampedArray(pdfium.HEAPU8.slice(start, start + width * height * 4).buffer)
  pdfium._FPDFBitmap_Destroy(bitmap)
  return { width, height, data }
}

export async function openFirstPage(file: Uint8Array): Promise<PdfPage> {
  if (!isWhole(file)) throw damaged('the PDF has no end')
  let allowed = MEMORY.reading
  const pdfium = await startPdfium(() => allowed)
  const copy = pdfium.wasmExports.malloc(file.length)
  pdfium.HEAPU8.set(file, copy)
  const document = pdfium._FPDF_LoadMemDocument(copy, file.length, 0)
  if (!document && Object.values(ERRORS).includes(pdfium._FPDF_GetLastError())) {
    throw new BrandkitError(
      'invalid-image',
      'the PDF is protected by a password or a certificate.',
      'Open it, and save a copy without the protection.',
    )
  }
  const page = document && pdfium._FPDF_LoadPage(document, 0)
  if (!page) throw damaged('the PDF has no first page that can be read')
  const types = surveyObjects(pdfium, page)
  allowed = MEMORY.drawing
  return {
    width: pdfium._FPDF_GetPageWidth(page),
    height: pdfium._FPDF_GetPageHeight(page),
    hasOnlyText: types.size === 1 && types.has(OBJECTS.text),
    text: () => readText(pdfium, page),
    draw: (whole, part) => drawPart(pdfium, page, whole, part),
  }
}
