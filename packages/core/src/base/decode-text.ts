export interface DecodedText {
  text: string
  /** Set when the bytes are not UTF-8 and name no encoding, so Windows-1252 was assumed. */
  guessed: boolean
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some Node releases read Windows-1252 as Latin-1 and lose its curly quotes.
  return new TextDecoder(encoding).decode(bytes, { stream: true })
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let text = ''
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    text += String.fromCodePoint(Math.min(view.getUint32(at, littleEndian), 0x10ffff))
  }
  return text
}

function decodeWide(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes
  if (a === 0xff && b === 0xfe && c === 0 && d === 0) return decodeUtf32(bytes, true)
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return decodeUtf32(bytes, false)
  // Markup and config start with ASCII, so a zero byte gives away UTF-16 without a byte-order mark.
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return decodeAs('utf-16le', bytes)
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return decodeAs('utf-16be', bytes)
  return undefined
}

/** An editor that takes UTF-8 for Windows-1252 leaves the old lines as they were, and adds its own. So each is judged alone. */
function decodeByLine(bytes: Uint8Array): string {
  const utf8 = new TextDecoder()
  let start = 0
  // Windows-1252 has a character for each byte, so its lines tell where the bytes' lines are.
  const lines = decodeAs('windows-1252', bytes)
    .split('\n')
    .map((western) => {
      const line = /\P{ASCII}/u.test(western) ? utf8.decode(bytes.subarray(start, start + western.length)) : western
      start += western.length + 1
      return line.includes('\uFFFD') ? western : line
    })
  return lines.join('\n')
}

function decodeNarrow(bytes: Uint8Array): DecodedText {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), guessed: false }
  } catch {
    const declared = decodeAs('windows-1252', bytes.subarray(0, 400)).match(
      /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i,
    )?.[1]
    try {
      if (declared) return { text: decodeAs(declared, bytes), guessed: false }
    } catch {
      // The name is no encoding's, so it says nothing.
    }
    return { text: decodeByLine(bytes), guessed: true }
  }
}

/** Reads text however it was saved. The result has no byte-order mark, and `\n` line ends. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = decodeWide(bytes)
  const { text, guessed } = wide === undefined ? decodeNarrow(bytes) : { text: wide, guessed: false }
  return { text: text.replace(/^\uFEFF+/, '').replace(/\r+\n?/g, '\n'), guessed }
}
