import { decodeText } from '../../base/decode-text.ts'
import { LIMITS, overLimit } from '../../base/limits.ts'
import { BrandkitError } from '../../base/problems.ts'
import { formatOf, headOf, type ImageFormat, isBeyondBrowsers } from './signatures.ts'

export type Source = { format: 'svg'; text: string } | { format: ImageFormat; bytes: Uint8Array }

const ANY_FORMAT = 'Use the logo as an SVG, PDF, AI, PNG, JPEG, WebP, GIF, AVIF, TIFF, BMP, ICO or ICNS file.'
const FROM_POSTSCRIPT =
  'Open it in Illustrator or Inkscape and save it as SVG or PDF, or run "ps2pdf -dEPSCrop logo.eps logo.pdf".'

/** Files that people hand over by mistake, to tell them what it really is and what to do. */
const MISTAKES: [signature: RegExp, what: string, hint?: string][] = [
  [/^\s*(<!doctype html|<html)/i, 'a web page, perhaps an error page saved in place of the image'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; "git lfs pull" gets the real file'],
  // The second kind has a DOS header, which leads to the PostScript and to a preview.
  [/^(%!PS[^\r\n]*EPSF|\xc5\xd0\xd3\xc6)/, 'an EPS file, which is not read', FROM_POSTSCRIPT],
  [/^%!/, 'PostScript (an EPS file, or an AI file of Illustrator 8 or older), which is not read', FROM_POSTSCRIPT],
  [/^8BPS/, 'a Photoshop file, which is not read', 'Export it as PNG.'],
  [
    /^.{4}ftyp(hei|hev|mif1|msf1)/s,
    'a HEIC image, which is not read',
    'Export it as PNG: with File > Export in Preview on a Mac, or with "heif-convert logo.heic logo.png".',
  ],
]

const notAnImage = (cause: string, hint = ANY_FORMAT) => new BrandkitError('invalid-image', cause, hint)

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const { Gunzip } = await import('fflate')
  const chunks: Uint8Array[] = []
  let length = 0
  const stream = new Gunzip((chunk) => {
    length += chunk.length
    chunks.push(chunk)
  })
  // Fed in small pieces, so that a zip bomb is stopped before it is unpacked.
  const PIECE = 4096
  for (let at = 0; at < bytes.length && length <= LIMITS.bytes; at += PIECE) {
    try {
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length)
    } catch {
      throw notAnImage('the gzipped file is damaged or cut short.')
    }
  }
  if (length > LIMITS.bytes) throw overLimit(`it unzips to more than ${LIMITS.bytes / 1e6} MB.`)
  return new Uint8Array(await new Blob(chunks.map((chunk) => chunk.slice())).arrayBuffer())
}

/** Tells an image file's format from its content, and unpacks and decodes it if it is SVG. */
export async function readSource(file: Uint8Array): Promise<Source> {
  if (file.length > LIMITS.bytes) throw overLimit(`the file is larger than ${LIMITS.bytes / 1e6} MB.`)
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? await gunzip(file) : file
  if (!bytes.length) throw notAnImage('the file is empty.')
  const format = formatOf(bytes)
  if (format) return { format, bytes }
  const head = headOf(bytes)
  const [, mistake, hint] = MISTAKES.find(([signature]) => signature.test(head)) ?? []
  if (mistake) throw notAnImage(`the file is ${mistake}.`, hint)
  const { text } = decodeText(bytes)
  if (/^\s*</.test(text) && /<(\w+:)?svg[\s>/]/.test(text)) return { format: 'svg', text }
  throw notAnImage('the file is not an image of a known format.')
}

/** As `readSource`, for a file that a browser is to show as an image. */
export async function readWebSource(file: Uint8Array): Promise<Source> {
  const source = await readSource(file)
  if (!isBeyondBrowsers(source.format)) return source
  throw notAnImage(
    `the file is ${source.format.toUpperCase()}, which most browsers do not show.`,
    'Use an SVG or a PNG.',
  )
}
