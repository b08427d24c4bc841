import { lookup } from 'mrmime'

/** The media type of a file's name or URL, or of an extension. mrmime lists no `x-` type, and browsers know ICO by one. */
export function mediaTypeOf(name: string): string | undefined {
  const path = name.replace(/[?#].*/, '')
  return /(^|\.)ico$/i.test(path) ? 'image/x-icon' : lookup(path)
}
