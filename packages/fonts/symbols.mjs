// Fontsource's subsets leave out arrows, ticks, key caps and the signs of mathematics, which page titles often hold.
import { readFileSync, writeFileSync } from 'node:fs'
import { Blob, Face } from 'harfbuzzjs'
import { compress, decompress } from 'woff2-encoder'

const OPTICAL_SIZE = Buffer.from('opsz').readUInt32BE()
const WRITABLE = 2

const charactersOf = (font) => [...new Face(new Blob(font)).collectUnicodes()]

/** Pictographs stay Twemoji's, but an arrow belongs with the text. */
const isSymbol = (code) =>
  code >= 0x2000 && code < 0x2c00 && (code < 0x2200 || !/\p{Extended_Pictographic}/u.test(String.fromCodePoint(code)))

async function subset(font, codes) {
  const wasm = readFileSync('node_modules/harfbuzzjs/dist/harfbuzz-subset.wasm')
  const hb = (await WebAssembly.instantiate(wasm)).instance.exports
  const pointer = hb.malloc(font.length)
  new Uint8Array(hb.memory.buffer).set(font, pointer)
  const face = hb.hb_face_create(hb.hb_blob_create(pointer, font.length, WRITABLE, 0, 0), 0)
  const input = hb.hb_subset_input_create_or_fail()
  for (const code of codes) hb.hb_set_add(hb.hb_subset_input_unicode_set(input), code)
  hb.hb_subset_input_pin_axis_to_default(input, face, OPTICAL_SIZE)
  const blob = hb.hb_face_reference_blob(hb.hb_subset_or_fail(face, input))
  const start = hb.hb_blob_get_data(blob, 0)
  return new Uint8Array(hb.memory.buffer).slice(start, start + hb.hb_blob_get_length(blob))
}

function rangeOf(codes) {
  const starts = codes.filter((code) => !codes.includes(code - 1))
  const ends = codes.filter((code) => !codes.includes(code + 1))
  return starts.map((start, index) => `U+${start.toString(16)}-${ends[index].toString(16)}`).join(',')
}

/** Writes the symbols of Inter that its `latin` file lacks, and returns their entry for the index. */
export async function addSymbols({ unpackedFile, ...latin }) {
  const whole = await decompress(readFileSync('node_modules/inter-ui/variable/InterVariable.woff2'))
  const covered = new Set(charactersOf(readFileSync(`dist/${unpackedFile}`)))
  const codes = charactersOf(whole).filter((code) => isSymbol(code) && !covered.has(code))
  const file = latin.file.replace('latin', 'symbols')
  writeFileSync(`dist/${file}`, await compress(await subset(whole, codes)))
  return { ...latin, file, unicodeRange: rangeOf(codes) }
}
