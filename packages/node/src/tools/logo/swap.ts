import { basename, join } from 'node:path'
import { exhibitDrawing, parseColor, readSource, swapColors, toHex } from '@brandkit/core/internal'
import { BrandkitError, type Config, logoSettingsOf, within } from '@brandkit/core/internal/config'
import { openText } from '../../edit/text-file.ts'
import { displayPath, readIfPresent, writeWhole } from '../../io/files.ts'
import { toolsFor } from '../../kit/engine.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { showExhibits } from './show.ts'

/** Swaps in sets. A colour that is swapped a second time starts the next set. */
function recolouringsOf(swaps: readonly string[]): string[][] {
  const sourceOf = (swap: string) => {
    const color = parseColor(swap.split('=')[0] ?? '')
    return color ? toHex(color) : swap
  }
  const sets: string[][] = []
  for (const swap of swaps) {
    const last = sets.at(-1)
    if (last?.every((other) => sourceOf(other) !== sourceOf(swap))) last.push(swap)
    else sets.push([swap])
  }
  return sets
}

/** Shows recolourings of the logo beside it. `apply` makes one, and returns where the original is kept. */
export async function prepareSwap(config: Config, root: string, folder: string, swaps: readonly string[]) {
  const inputs = readInputs(config, root)
  const file = logoSettingsOf(inputs.config).src
  const bytes = file && readIfPresent(file)
  if (!file || !bytes)
    throw new BrandkitError(
      'no-logo',
      'There is no logo to change.',
      'Name one: brandkit logo logo.svg --swap "#old=#new"',
    )
  return within(displayPath(file, root), async () => {
    const source = openText(bytes)
    if ((await readSource(bytes)).format !== 'svg' || !source.text.includes('<svg'))
      throw new BrandkitError(
        'invalid-image',
        'only plain SVG can have its colours swapped.',
        'For an image, use a custom variant with "replace".',
      )
    const options = recolouringsOf(swaps).map((set) => swapColors(source.text, set))
    const tools = toolsFor(inputs)
    const exhibits = await Promise.all([
      ...options.map(({ text, changes }) =>
        exhibitDrawing(
          'Recoloured',
          changes.map(({ from, to }) => `${from} → ${to}`).join(', '),
          text,
          inputs.config,
          tools,
        ),
      ),
      exhibitDrawing('Before', 'The file as it is', source.text, inputs.config, tools),
    ])
    const lead =
      options.length > 1 ? 'Run the command again with --pick and a number to apply one.' : 'Apply it with --yes.'
    const shown = await showExhibits(
      folder,
      { title: 'Colour changes', lead, page: 'swap.html', sheet: 'swap.png' },
      exhibits,
      tools,
    )
    const apply = (index: number) => {
      const chosen = options[index]
      if (!chosen)
        throw new BrandkitError(
          'usage',
          `There is no recolouring ${index + 1}.`,
          `Use a number from 1 to ${options.length}.`,
        )
      const names = (count: number) => join(folder, `before-swap-${count}-${basename(file)}`)
      let count = 1
      while (readIfPresent(names(count))) count++
      writeWhole(names(count), bytes)
      writeWhole(file, source.encode(chosen.text))
      return names(count)
    }
    const listed = options.map(({ changes }, index) => ({ changes, findings: exhibits[index]?.findings ?? [] }))
    return { file, ...shown, options: listed, apply }
  })
}
