import { isUtf8 } from 'node:buffer'
import { UnsafeEdit } from './splice.ts'

/** A text file opened so that it can be saved as it was saved before. */
export interface TextFile {
  /** With its own line ends, and no byte-order mark. */
  text: string
  /** Whether it is neither UTF-8 nor UTF-16, so that `text` has one character for each byte. */
  isLegacy: boolean
  encode(text: string): Buffer
}

/** Each unit is kept as it is, so whatever is not edited comes back byte for byte. */
export function openText(bytes: Buffer): TextFile {
  const [a, b] = bytes
  const bigEndian = (a === 0xfe && b === 0xff) || (a === 0 && Boolean(b))
  const wide = bytes.length % 2 === 0 && (bigEndian || (a === 0xff && b === 0xfe) || (Boolean(a) && b === 0))
  const legacy = !wide && !isUtf8(bytes)
  const encoding = wide ? 'utf16le' : legacy ? 'latin1' : 'utf8'
  const inOrder = (buffer: Buffer) => (wide && bigEndian ? Buffer.from(buffer).swap16() : buffer)
  const whole = inOrder(bytes).toString(encoding)
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : ''
  return {
    text: whole.slice(mark.length),
    isLegacy: legacy,
    encode(text) {
      if (legacy && /[^\0-\xff]/u.test(text)) throw new UnsafeEdit('its encoding cannot hold the new text')
      return inOrder(Buffer.from(mark + text, encoding))
    },
  }
}
