import { readFontIndex } from '@brandkit/core/internal'
import { findFonts, readData } from '../../kit/sources/fonts.ts'

/** Reads the bundled data as the studio asks for it. The fonts that are installed in the project join its index. */
export async function dataFor(root: string): Promise<(path: string) => Promise<Uint8Array | undefined>> {
  const bundled = await readFontIndex(readData)
  const installed = (await findFonts(root)).slice(bundled.length).filter(({ italic }) => !italic)
  const entries = installed.map(({ family, weight, unicodeRange, fileName }, at) => ({
    family,
    weight,
    unicodeRange,
    file: `installed-${at}/${fileName}`,
    licenceFile: `installed-${at}/LICENSE`,
  }))
  return async (path) => {
    if (path === 'index.json') return Buffer.from(JSON.stringify([...bundled, ...entries]))
    const font = installed[Number(path.match(/^installed-(\d+)\//)?.[1])]
    if (font) return path.endsWith('/LICENSE') ? ((await font.licence?.read()) ?? new Uint8Array()) : font.read()
    // The path is resolved before anything is read, and that throws for one that is not there.
    return Promise.resolve(path)
      .then(readData)
      .catch(() => undefined)
  }
}
