import {
  type Adjective,
  BrandkitError,
  checkTheme,
  createScale,
  createTheme,
  proposePalettes,
  varyPalette,
} from '@brandkit/core'
import type { Command } from 'commander'
import { type BriefFlags, briefOf, withBriefFlags } from '../flags.ts'
import { print, printJson, printWarnings } from '../output.ts'
import { printContrast, printPalettes, printScale } from '../swatches.ts'

export interface PaletteFlags extends BriefFlags {
  color?: string
  reference?: string[]
  like?: string
  adjust?: string
  aaa?: boolean
  interactive?: boolean
  cwd?: string
  json?: boolean
}

function showColor(color: string, flags: PaletteFlags): void {
  const level = flags.aaa ? 'AAA' : 'AA'
  const { warnings = [], ...theme } = createTheme({ color, level })
  const [scale, contrast] = [createScale(color), checkTheme(theme, level)]
  if (flags.json) printJson({ scale, theme, contrast, warnings })
  else {
    printWarnings(warnings)
    printScale(scale, color)
    print()
    printContrast(contrast, theme)
  }
}

function showPalettes(flags: PaletteFlags): void {
  const { reference: references, seed, like, adjust } = flags
  let palettes = proposePalettes({ ...briefOf(flags), references })
  // Core checks the word.
  const adjective = adjust as Adjective | undefined
  if (like) {
    const chosen = palettes[Number(like) - 1]
    if (!chosen) throw new BrandkitError('usage', `--like cannot be "${like}".`, 'Use a number from 1 to 6.')
    palettes = varyPalette(chosen, { adjective, seed })
  } else if (adjective)
    palettes = palettes.flatMap((palette, index) => varyPalette(palette, { adjective, seed })[index] ?? [])
  if (flags.json) printJson({ palettes })
  else {
    printPalettes(palettes)
    print('Next: --like 2 or --adjust warmer varies them, and --seed 1 gives six more.')
    print('      To use one, put its seeds (--json) under theme.seeds in the config.')
  }
}

export function definePalette(command: Command): void {
  withBriefFlags(command)
    .argument('[color]', 'show this colour’s scale and contrast table')
    .option('--color <color>', 'the same as the argument')
    .option('--reference <color...>', 'colours to lean towards')
    .option('--like <n>', 'six variations of one candidate')
    .option('--adjust <word>', 'warmer, cooler, brighter, darker, softer, or a mood')
    .option('--interactive', 'answer four questions, then choose colours and fonts by eye')
    .option('--cwd <folder>', 'with --interactive, the project')
    .option('--aaa', 'judge text at 7:1')
    .option('--json', 'print one JSON object')
    .action(async (color: string | undefined, flags: PaletteFlags) => {
      const given = color ?? flags.color
      if (flags.interactive && flags.json)
        throw new BrandkitError(
          'usage',
          '--interactive asks questions, and --json asks none.',
          'Leave one of them out.',
        )
      if (flags.interactive) await (await import('../interview.ts')).runInterview(flags.cwd)
      else if (given === undefined) showPalettes(flags)
      else showColor(given, flags)
    })
}
