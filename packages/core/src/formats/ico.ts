const HEADER = 6
const ENTRY = 16

/** An ICO whose entries are 32-bit RGBA PNGs, in the order given. */
export function packIco(frames: readonly { size: number; png: Uint8Array }[]): Uint8Array {
  let offset = HEADER + ENTRY * frames.length
  const file = new Uint8Array(frames.reduce((length, { png }) => length + png.length, offset))
  const view = new DataView(file.buffer)
  file.set([0, 0, 1, 0, frames.length, 0])
  for (const [index, { size, png }] of frames.entries()) {
    const entry = HEADER + ENTRY * index
    // A side of 256 is written as 0. Then come one plane and 32 bits a pixel.
    file.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0], entry)
    view.setUint32(entry + 8, png.length, true)
    view.setUint32(entry + 12, offset, true)
    file.set(png, offset)
    offset += png.length
  }
  return file
}
