import { join } from 'node:path'
import type { Palette } from '@brandkit/core'
import { darkOf, exhibitPalette, palettesAround, resolveIdentity } from '@brandkit/core/internal'
import { BrandkitError, parseConfig, statedColor } from '@brandkit/core/internal/config'
import type { SettingEdit } from '../../edit/settings.ts'
import { readVersioned, writeWhole } from '../../io/files.ts'
import { dig } from '../../io/values.ts'
import type { SavedConfig } from '../../kit/config/load.ts'
import { toolsFor } from '../../kit/engine.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { planSettings, saveChanges } from '../../project/init/update.ts'
import { type Shown, showExhibits } from './show.ts'

const PALETTES_VERSION = 1

function open({ config, root }: SavedConfig) {
  const inputs = readInputs(config, root)
  return { config: { ...inputs.config, name: inputs.config.name ?? 'Brand' }, tools: toolsFor(inputs) }
}

/** Palettes round the project's own colour, if its config or its logo gives one. */
export async function ownPalettes(project: SavedConfig): Promise<Palette[] | undefined> {
  const { config, tools } = open(project)
  const { color, logoColors } = await resolveIdentity(config, tools)
  return statedColor(config) || logoColors.length ? palettesAround([color, ...logoColors]) : undefined
}

/** Shows palettes with the project's logo and name, and keeps them for `pickPalette`. */
export async function previewPalettes(project: SavedConfig, folder: string, palettes: Palette[]): Promise<Shown> {
  const { config, tools } = open(project)
  const exhibits = await Promise.all(palettes.map((palette) => exhibitPalette(palette, config, tools)))
  writeWhole(join(folder, 'palettes.json'), `${JSON.stringify({ version: PALETTES_VERSION, palettes }, null, 2)}\n`)
  const words = {
    title: `Colours for ${config.name}`,
    lead: 'Keep one with "brandkit palette --pick 3".',
    page: 'palettes.html',
    sheet: 'palettes.png',
  }
  return showExhibits(folder, words, exhibits, tools)
}

/** Sets one of the palettes that were last previewed in the config. Returns the config's path. */
export function pickPalette(project: SavedConfig, folder: string, index: number): string {
  const palettes = readVersioned(join(folder, 'palettes.json'), PALETTES_VERSION)?.palettes
  if (!Array.isArray(palettes))
    throw new BrandkitError('not-found', 'No palettes have been previewed.', 'Run "brandkit palette --preview" first.')
  const seeds = parseConfig({ theme: { seeds: dig(palettes[index], 'seeds') } }).theme?.seeds
  if (!seeds)
    throw new BrandkitError('usage', 'There is no such palette.', `Use a number from 1 to ${palettes.length}.`)
  const { config, root, file } = project
  const edits: SettingEdit[] = [
    [['theme', 'seeds'], seeds],
    // Either would outrank the palette's colour.
    [['color'], config.color && seeds.primary],
    [['theme', 'colors', 'primary'], config.theme?.colors?.primary && seeds.primary],
  ]
  const present = config.theme?.seeds
  // The name's colour came from the old palette.
  if (present && config.logos?.wordmark?.color === darkOf(present))
    edits.push([['logos', 'wordmark', 'color'], darkOf(seeds)])
  saveChanges(root, planSettings(project, edits))
  return file ?? join(root, 'brandkit.config.mjs')
}
