import { LIMITS, overLimit } from './limits.ts'
import { BrandkitError } from './problems.ts'
import { decodeText } from './util/decode-text.ts'

export type ImageFormat = 'png' | 'jpeg' | 'webp' | 'gif' | 'avif'

export type Source = { format: 'svg'; text: string } | { format: ImageFormat; bytes: Uint8Array }

const SIGNATURES: [ImageFormat, RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp(.{4})*avi[fs]/s],
]

/** What people hand over by mistake, to tell them what it really is. */
const MISTAKES: [RegExp, string][] = [
  [/^\s*(<!doctype html|<html)/i, 'a web page, perhaps an error page saved in place of the image'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; "git lfs pull" gets the real file'],
  [/^%PDF/, 'a PDF or Illustrator file'],
  [/^%!PS/, 'an EPS file'],
  [/^8BPS/, 'a Photoshop file'],
  [/^.{4}ftyp(hei|mif1)/s, 'a HEIC photo'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF file'],
  [/^BM/, 'a BMP file'],
  [/^\0\0.\0/s, 'an ICO file'],
]

const notAnImage = (cause: string) =>
  new BrandkitError('invalid-image', cause, 'Use the logo as an SVG, PNG, JPEG, WebP, GIF or AVIF file.')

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
  const head = String.fromCharCode(...bytes.subarray(0, 64))
  const format = SIGNATURES.find(([, signature]) => signature.test(head))?.[0]
  if (format) return { format, bytes }
  const mistake = MISTAKES.find(([signature]) => signature.test(head))?.[1]
  if (mistake) throw notAnImage(`the file is ${mistake}.`)
  const { text } = decodeText(bytes)
  if (/^\s*</.test(text) && /<(\w+:)?svg[\s>/]/.test(text)) return { format: 'svg', text }
  throw notAnImage('the file is not an image of a known format.')
}
