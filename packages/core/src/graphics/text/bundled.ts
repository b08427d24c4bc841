import type { ReadData } from '../../base/data.ts'
import type { FontFile } from './font.ts'

interface IndexEntry extends Pick<FontFile, 'family' | 'generic' | 'weight' | 'unicodeRange'> {
  file: string
  unpackedFile?: string
  licenceFile: string
}

export const readFontIndex = async (read: ReadData): Promise<IndexEntry[]> =>
  JSON.parse(new TextDecoder().decode(await read('index.json')))

export async function readBundledFonts(read: ReadData): Promise<FontFile[]> {
  return (await readFontIndex(read)).map(({ file, unpackedFile, licenceFile, ...font }) => ({
    ...font,
    italic: false,
    fileName: file.slice(file.indexOf('/') + 1),
    read: () => read(file),
    readUnpacked: unpackedFile ? () => read(unpackedFile) : undefined,
    licence: { name: 'SIL Open Font License 1.1', read: () => read(licenceFile) },
  }))
}
