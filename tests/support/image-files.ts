// Small files of kinds that no installed tool writes.
import { crc32, deflateSync } from 'node:zlib'

export const bigEndian = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).swap32()
const littleEndian = (...numbers) => Buffer.from(Int32Array.from(numbers).buffer)

export function pdfStream(content, entries = '') {
  const packed = deflateSync(content).toString('latin1')
  return `<<${entries}/Filter/FlateDecode/Length ${packed.length}>>\nstream\n${packed}\nendstream`
}

/** A PDF of one page, with the font `/F`. `objects` are numbered from 5. Readers make up for the missing index. */
export function pdfOf(content, { size = '600 800', page = '', resources = '', objects = [], trailer = '' } = {}) {
  const font = '/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>'
  const body = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${size}]${page}/Contents 4 0 R/Resources<<${font}${resources}>>>>`,
    pdfStream(content),
    ...objects,
  ].map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`)
  return Buffer.from(`%PDF-1.4\n${body.join('')}trailer<</Root 1 0 R${trailer}>>\n%%EOF\n`, 'latin1')
}

/** A PNG with more chunks, by type, after its header. */
export function withChunks(png, chunks) {
  const added = Object.entries(chunks).flatMap(([type, data]) => {
    const body = Buffer.concat([Buffer.from(type), Buffer.from(data)])
    return [bigEndian(data.length), body, bigEndian(crc32(body))]
  })
  return Buffer.concat([png.subarray(0, 33), ...added, png.subarray(33)])
}

/** A bitmap's header, its `table` of colours or masks, and its `rows`, given in hex. */
function bitmapOf({ width, height, depth, compression = 0, table = [], rows }) {
  const colors = depth <= 8 ? table.length : 0
  const header = littleEndian(40, width, height, 1 + (depth << 16), compression, 0, 0, 0, colors, 0)
  return Buffer.concat([header, littleEndian(...table), Buffer.from(rows.replaceAll(' ', ''), 'hex')])
}

export function bmpOf(bitmap) {
  const body = bitmapOf(bitmap)
  const start = 54 + 4 * (bitmap.table?.length ?? 0)
  return Buffer.concat([Buffer.from('BM'), littleEndian(14 + body.length, 0, start), body])
}

/** An ICO of one bitmap, whose `rows` end with the mask's. */
export function icoOf(bitmap) {
  const body = bitmapOf({ ...bitmap, height: bitmap.height * 2 })
  const directory = Buffer.from([0, 0, 1, 0, 1, 0, bitmap.width, bitmap.height, 0, 0, 1, 0, bitmap.depth, 0])
  return Buffer.concat([directory, littleEndian(body.length, 22), body])
}

export function icnsOf(chunks) {
  const chunk = (type, data) => Buffer.concat([Buffer.from(type), bigEndian(data.length + 8), data])
  return chunk('icns', Buffer.concat(Object.entries(chunks).map(([type, data]) => chunk(type, data))))
}
