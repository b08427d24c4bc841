import { type ReadData, readBrandColors } from '../../base/data.ts'
import { BrandkitError } from '../../base/problems.ts'
import { slugOf } from '../../base/quote.ts'
import { nearestWords } from '../../base/suggest.ts'
import { parseColor } from '../color.ts'

/** The colours in a list of CSS colours and brand names, parted by commas. */
export async function readReferences(list: string, data: ReadData): Promise<string[]> {
  const entries = list
    .split(/,(?![^(]*\))/)
    .map((entry) => entry.trim())
    .filter(Boolean)
  const brands = entries.every(parseColor) ? new Map<string, string>() : await readBrandColors(data)
  return entries.map((entry) => {
    const color = parseColor(entry) ? entry : brands.get(slugOf(entry.replaceAll('.', 'dot'), '').replaceAll('-', ''))
    if (color) return color
    const [near] = nearestWords(entry, [...brands.keys()])
    throw new BrandkitError(
      'invalid-color',
      `"${entry}" is neither a colour nor a brand that we know.`,
      near ? `Did you mean "${near}"?` : 'Give its colour, such as "#635bff".',
    )
  })
}
