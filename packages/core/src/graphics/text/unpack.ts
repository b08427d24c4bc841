import type { FontFile } from './font.ts'

/** WOFF 1 is the font's own tables, each deflated (W3C WOFF 1.0, sections 4 and 5). */
async function unpackWoff(woff: Uint8Array): Promise<Uint8Array> {
  const { unzlibSync } = await import('fflate')
  const source = new DataView(woff.buffer, woff.byteOffset, woff.byteLength)
  const tables = Array.from({ length: source.getUint16(12) }, (_, index) => {
    const [tag = 0, offset = 0, packed = 0, length = 0, checksum = 0] = [0, 4, 8, 12, 16].map((field) =>
      source.getUint32(44 + index * 20 + field),
    )
    const stored = woff.subarray(offset, offset + packed)
    return { tag, checksum, data: packed < length ? unzlibSync(stored) : stored }
  })
  const padded = (length: number) => (length + 3) & ~3
  let offset = 12 + tables.length * 16
  const font = new Uint8Array(tables.reduce((size, table) => size + padded(table.data.length), offset))
  const target = new DataView(font.buffer)
  target.setUint32(0, source.getUint32(4))
  target.setUint16(4, tables.length)
  for (const [index, { tag, checksum, data }] of tables.entries()) {
    for (const [field, value] of [tag, checksum, offset, data.length].entries()) {
      target.setUint32(12 + index * 16 + field * 4, value)
    }
    font.set(data, offset)
    offset += padded(data.length)
  }
  return font
}

/** A font as TTF or OTF. HarfBuzz would load either kind of WOFF as an empty font, without a word. */
export async function unpackFont(font: FontFile): Promise<Uint8Array> {
  const file = await (font.readUnpacked ?? font.read)()
  const signature = String.fromCharCode(...file.subarray(0, 4))
  if (signature === 'wOFF') return unpackWoff(file)
  // Google's own decoder, as WebAssembly, builds its bindings with eval, which a strict page forbids.
  if (signature === 'wOF2') return (await import('woff-lib/woff2/decode')).woff2Decode(file)
  return file
}
