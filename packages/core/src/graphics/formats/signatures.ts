export type ImageFormat = 'png' | 'jpeg' | 'webp' | 'gif' | 'avif' | 'bmp' | 'ico' | 'icns' | 'tiff' | 'pdf'

const SIGNATURES: [ImageFormat, RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp(.{4})*avi[fs]/s],
  // Text can start with "BM" too, but does not go on with the length of a header.
  ['bmp', /^BM.{13}\0\0\0/s],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the signature is binary.
  ['ico', /^\0\0\x01\0[^\0]/],
  ['icns', /^icns/],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  // Illustrator's own files have been PDFs since its version 9.
  ['pdf', /^(\xef\xbb\xbf)?\s*%PDF-/],
]

/** A file's first bytes, one character each, to match signatures against. */
export const headOf = (file: Uint8Array): string => String.fromCharCode(...file.subarray(0, 64))

/** The format of a file that is not SVG, by its content. */
export function formatOf(file: Uint8Array): ImageFormat | undefined {
  const head = headOf(file)
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0]
}

/** Whether a format is one of those that only some browsers, or none, show as an image. */
export const isBeyondBrowsers = (format: string | undefined): format is 'icns' | 'tiff' | 'pdf' =>
  format === 'icns' || format === 'tiff' || format === 'pdf'
