import type { SourceFile } from '../../base/source-file.ts'
import { oneLine } from '../../base/words.ts'
import { openFont } from '../../graphics/text/faces.ts'
import type { FontFile } from '../../graphics/text/font.ts'

/** OpenType name ids. */
const [FAMILY, LICENCE, TYPOGRAPHIC_FAMILY] = [1, 13, 16]

/** A user's font file, described from its own tables. */
export async function describeFont({ name, bytes }: SourceFile): Promise<FontFile> {
  const file: FontFile = { family: name, fileName: name, weight: [400, 400], italic: false, read: async () => bytes }
  const face = await openFont(file)
  const nameOf = (id: number) => {
    const entries = face.listNames().filter(({ nameId }) => nameId === id)
    const entry = entries.find(({ language }) => language.startsWith('en')) ?? entries[0]
    return entry && oneLine(face.getName(id, entry.language))
  }
  // The OS/2 table has the weight at byte 4, and the italic bit at byte 63.
  const [, , , , high = 1, low = 144, ...rest] = face.referenceTable('OS/2') ?? []
  const { wght } = face.getAxisInfos()
  const named = nameOf(TYPOGRAPHIC_FAMILY) || nameOf(FAMILY) || name.replace(/\.\w+$/, '')
  const licence = nameOf(LICENCE)
  return {
    ...file,
    // Subsetting tools often leave the default weight in the family's name.
    family: named.replace(/(?<=.) (Thin|(Extra|Semi)?(Light|Bold)|Regular|Medium|Black)$/, ''),
    weight: wght ? [wght.min, wght.max] : [high * 256 + low, high * 256 + low],
    italic: Boolean((rest[63 - 6] ?? 0) & 1),
    licence: licence
      ? { name: 'As stated in the font', read: async () => new TextEncoder().encode(`${licence}\n`) }
      : undefined,
  }
}
