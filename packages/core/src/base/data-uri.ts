function fromBinary(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i)
  return bytes
}

/** The bytes of a `data:` URI, or nothing if it is not a valid one. */
export function fromDataUri(uri: string): Uint8Array | undefined {
  const header = uri.match(/^\s*data:([^,]*),/i)
  if (!header) return undefined
  const body = uri.slice(header[0].length)
  try {
    if (/;\s*base64\s*$/i.test(header[1] ?? '')) return fromBinary(atob(decodeURIComponent(body)))
    return new TextEncoder().encode(body.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent))
  } catch {
    return undefined
  }
}

export function toDataUri(type: string, bytes: Uint8Array): string {
  let binary = ''
  // In pieces, since a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return `data:${type};base64,${btoa(binary)}`
}
