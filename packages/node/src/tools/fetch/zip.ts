import { buffer } from 'node:stream/consumers'
import { BrandkitError, reasonOf } from '@brandkit/core/internal/config'
import { fromBufferPromise } from 'yauzl'

export const ZIP_LIMITS = { bytes: 50_000_000, entries: 2000, fileBytes: 10_000_000, files: 24 }

/** The files of a zip that `choose` picks by path. yauzl stops one that unpacks to more than it declares. */
export async function readZip(url: string, bytes: Uint8Array, choose: (paths: string[]) => string[]) {
  try {
    const zip = await fromBufferPromise(Buffer.from(bytes))
    if (zip.entryCount > ZIP_LIMITS.entries) throw new Error(`it has more than ${ZIP_LIMITS.entries} entries`)
    const entries = new Map()
    for await (const entry of zip.eachEntry())
      if (entry.uncompressedSize <= ZIP_LIMITS.fileBytes) entries.set(entry.fileName, entry)
    const files: { path: string; bytes: Uint8Array }[] = []
    for (const path of choose([...entries.keys()]).slice(0, ZIP_LIMITS.files))
      files.push({ path, bytes: await buffer(await zip.openReadStreamPromise(entries.get(path))) })
    return files
  } catch (error) {
    throw new BrandkitError(
      'invalid-image',
      `${url}: the zip was not opened: ${reasonOf(error)}`,
      'Download it yourself.',
    )
  }
}
