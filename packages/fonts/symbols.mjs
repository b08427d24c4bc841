// Fontsource's subsets leave out arrows, ticks, key caps and the signs of mathematics, which page titles often hold.
import { readFileSync, writeFileSync } from 'node:fs'
import { Blob, Face } from 'harfbuzzjs'
import subsetFont from 'subset-font'
import { compress, decompress } from 'woff2-encoder'

/** Inter's default optical size, for text. */
const OPTICAL_SIZE = 14

const charactersOf = (font) => [...new Face(new Blob(font)).collectUnicodes()]

/** Pictographs stay Twemoji's, but an arrow belongs with the text. */
const isSymbol = (code) =>
  code >= 0x2000 && code < 0x2c00 && (code < 0x2200 || !/\p{Extended_Pictographic}/u.test(String.fromCodePoint(code)))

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
  const symbols = await subsetFont(Buffer.from(whole), String.fromCodePoint(...codes), {
    variationAxes: { opsz: OPTICAL_SIZE },
  })
  writeFileSync(`dist/${file}`, await compress(symbols))
  return { ...latin, file, unicodeRange: rangeOf(codes) }
}
