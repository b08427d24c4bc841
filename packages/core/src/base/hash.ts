/** 32-bit FNV-1a: for ids, cache-busting and seeds, not for integrity. */
export function hashNumber(text: string): number {
  let hash = 0x811c9dc5
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return hash >>> 0
}

export function shortHash(text: string): string {
  return hashNumber(text).toString(16).padStart(8, '0')
}
