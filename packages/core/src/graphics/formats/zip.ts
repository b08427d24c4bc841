/** Files as a zip. The same files give the same bytes: the order is sorted, and the date fixed. */
export async function zipFiles(files: ReadonlyMap<string, Uint8Array>): Promise<Uint8Array> {
  const { zipSync } = await import('fflate')
  // A zip holds local time, so this is the same in every time zone.
  return zipSync(Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1))), {
    mtime: new Date(2000, 0, 1, 12),
  })
}
