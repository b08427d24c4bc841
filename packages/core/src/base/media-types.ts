import { lookup } from 'mrmime'

/** The media type of a file's name or URL, or of an extension. mrmime lists no `x-` type, and browsers know ICO by one. */
export function mediaTypeOf(name: string): string | undefined {
  const path = name.replace(/[?#].*/, '')
  return /(^|\.)ico$/i.test(path) ? 'image/x-icon' : lookup(path)
}

/** The format that a media type names, under any of its spellings. */
export const formatOfType = (type: string): string =>
  type
    .toLowerCase()
    .replace(/^image\/|\+xml$/g, '')
    .replace(/^(x-icon|vnd\.microsoft\.icon)$/, 'ico')
    .replace(/^x-(ms-)?bmp$/, 'bmp')
