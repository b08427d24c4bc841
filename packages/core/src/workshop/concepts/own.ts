import { BrandkitError, within } from '../../base/problems.ts'
import type { SourceFile } from '../../base/source-file.ts'
import { oneLine } from '../../base/words.ts'
import { readAnatomy } from '../../brand/anatomy/anatomy.ts'
import { loadMark } from '../../brand/mark/load.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { isGrey, toHex, toLch } from '../../color/color.ts'
import { hueTurn, shade } from '../../color/gamut.ts'
import { seedsFor } from '../../color/palettes/compose.ts'
import { readSource } from '../../graphics/formats/source.ts'
import { rankColors } from '../../graphics/ink/measure.ts'
import { parseSvg } from '../../graphics/svg/clean/parse.ts'
import { colorsInSource, swapColors } from '../../graphics/svg/swap-colors.ts'
import { elementsOf, textOf } from '../../graphics/svg/tree.ts'
import type { Concept, ConceptBrief } from './concept.ts'
import { chooseFace, fixedSeeds, readTaste, typeIn } from './taste.ts'

/** A drawing of the user's, and its form for small sizes. */
export interface OwnDrawing {
  file: SourceFile
  small?: SourceFile
}

/** Its text, which is saved again as UTF-8. */
const readText = ({ name, bytes }: SourceFile) =>
  within(name, async () => {
    const source = await readSource(bytes)
    if (source.format === 'svg') return source.text.replace(/^(<\?xml[^>]*?)\sencoding=["'](?!utf-8)[^"']*["']/i, '$1')
    throw new BrandkitError(
      'invalid-image',
      'only an SVG can join a round.',
      'To use an image as the logo, run "brandkit generate" with it.',
    )
  })

/** The user's drawings as concepts. All get the same type, so that only the drawings differ. */
export async function conceptsOfDrawings(
  drawings: OwnDrawing[],
  brief: ConceptBrief,
  tools: BrandTools,
): Promise<Concept[]> {
  const taste = await readTaste({ ...brief, seed: 0 }, tools)
  const type = typeIn(chooseFace(taste, [], ['sans']), taste, false)
  const concepts: Concept[] = []
  for (const { file, small } of drawings) {
    const svg = await readText(file)
    const loaded = await loadMark(file, tools)
    const { kind } = await readAnatomy(loaded, { name: brief.name }, tools.renderer)
    const [seeds = seedsFor(rankColors(loaded.mark.ink)[0] ?? '#000000')] = fixedSeeds(taste.fixed)
    const description = elementsOf(parseSvg(svg)).find(({ name }) => name === 'desc')
    const idea = (description && oneLine(textOf(description)).replace(/\.$/, '')) || `The drawing in ${file.name}`
    // One that holds the name keeps its own lettering.
    const look = {
      ...type,
      wordmark: kind === 'symbol' ? type.wordmark : {},
      seeds,
      stage: 'tint' as const,
      isStacked: false,
    }
    concepts.push({ family: 'own', svg, small: small ? await readText(small) : svg, idea, look })
  }
  return concepts
}

/** In OKLCH degrees: colours this near to the main one are its shades, and move with it. */
const SHADES = 45

/** A drawing with its main colour changed, and that colour's shades moved along. */
export function recolorDrawing(svg: string, from: string, to: string): string {
  const [old, wanted] = [toLch(from), toLch(to)]
  const isShade = (color: string) =>
    !isGrey(color) && !isGrey(from) && Math.abs(hueTurn(old.h, toLch(color).h)) < SHADES
  const swaps = [...new Set([...colorsInSource(svg), ...(from === '#000000' ? [from] : [])])].flatMap((color) => {
    if (color === from) return `${color}=${to}`
    const { l, c, h } = toLch(color)
    return isShade(color)
      ? `${color}=${toHex(shade(l + (wanted.l - old.l) / 2, (c * wanted.c) / old.c, h + wanted.h - old.h))}`
      : []
  })
  return swaps.length ? swapColors(svg, swaps).text : svg
}
