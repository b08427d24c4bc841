import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  BrandkitError,
  checkTheme,
  createScale,
  createTheme,
  type Palette,
  parseReply,
  proposePalettes,
  type Variation,
  varyPalette,
} from '@brandkit/core'
import { palettesAround, varyEach, weakLabelNote } from '@brandkit/core/internal'
import type { Command } from 'commander'
import { type BriefFlags, briefOf, loadWithFlags, withBriefFlags } from '../flags.ts'
import { openInBrowser } from '../open.ts'
import { paint, print, printJson, printNotes, printWarnings, shownPath } from '../output.ts'
import { canAsk } from '../prompt.ts'
import { printContrast, printPalettes, printScale } from '../swatches.ts'

export interface PaletteFlags extends BriefFlags {
  color?: string
  reference?: string[]
  like?: string
  adjust?: string
  aaa?: boolean
  interactive?: boolean
  preview?: boolean
  pick?: string
  name?: string
  config?: string
  out?: string
  cwd?: string
  yes?: boolean
  json?: boolean
}

const ADJUSTMENTS = 'warmer, cooler, brighter, darker, softer, a mood, or a colour such as purple'

function showColor(color: string, flags: PaletteFlags): void {
  const level = flags.aaa ? 'AAA' : 'AA'
  const { warnings = [], ...theme } = createTheme({ color, level })
  const notes = [weakLabelNote(theme.light) ?? []].flat()
  const [scale, contrast] = [createScale(color), checkTheme(theme, level)]
  if (flags.json) printJson({ scale, theme, contrast, warnings, notes })
  else {
    printWarnings(warnings)
    printScale(scale, color)
    print()
    printContrast(contrast, theme)
    printNotes(notes)
  }
}

function variationOf({ adjust, seed }: PaletteFlags): Variation {
  const reply = adjust === undefined ? undefined : parseReply(adjust)
  if (!reply || reply.kind === 'vary') return { adjective: reply?.adjective, color: reply?.color, seed }
  throw new BrandkitError('invalid-config', `"${adjust}" is not a way to vary a palette.`, `Use ${ADJUSTMENTS}.`)
}

function varied(palettes: Palette[], flags: PaletteFlags): Palette[] {
  if (!flags.like) return flags.adjust ? varyEach(palettes, variationOf(flags)) : palettes
  const chosen = palettes[Number(flags.like) - 1]
  if (chosen) return varyPalette(chosen, variationOf(flags))
  throw new BrandkitError('usage', `--like cannot be "${flags.like}".`, 'Use a number from 1 to 6.')
}

const proposed = (flags: PaletteFlags) => proposePalettes({ ...briefOf(flags), references: flags.reference })

function showPalettes(flags: PaletteFlags): void {
  const palettes = varied(proposed(flags), flags)
  if (flags.json) printJson({ palettes })
  else {
    printPalettes(palettes)
    print('Next: --like 2 or --adjust warmer varies them, and --seed 1 gives six more.')
    print('      --preview shows them with your logo, and --pick 2 then keeps one.')
  }
}

/** The two things that need a project: a preview, and a pick from it. */
async function inProject(color: string | undefined, flags: PaletteFlags): Promise<void> {
  const { ownPalettes, pickPalette, previewPalettes } = await import('@brandkit/node/internal')
  const { cwd, config, name, out, category, moods, reference, seed } = flags
  const project = await loadWithFlags(undefined, { cwd, config, name: flags.pick ? undefined : name })
  const folder = out ? resolve(cwd ?? '.', out) : join(project.root, 'logo-concepts')
  if (flags.pick) {
    const path = shownPath(pickPalette(project, folder, Number(flags.pick) - 1))
    return flags.json
      ? printJson({ files: [{ path, status: 'written' }], warnings: [] })
      : print(`${paint.green('✓')} Set the palette in ${path}.`)
  }
  const asksForOthers = category || moods || reference || seed
  const own = color ? palettesAround([color]) : !asksForOthers && (await ownPalettes(project))
  const palettes = varied(own || proposed(flags), flags)
  const { preview, sheet } = await previewPalettes(project, folder, palettes)
  if (flags.json) return printJson({ palettes, preview: shownPath(preview), sheet: shownPath(sheet) })
  printPalettes(palettes)
  print(`See them in ${shownPath(preview)}, or as one picture in ${shownPath(sheet)}.\nNext: brandkit palette --pick 2`)
  if (canAsk(flags)) openInBrowser(pathToFileURL(preview).href)
}

export function definePalette(command: Command): void {
  withBriefFlags(command)
    .argument('[color]', 'show this colour’s scale and contrast table')
    .option('--color <color>', 'the same as the argument')
    .option('--reference <color...>', 'colours to lean towards')
    .option('--like <n>', 'six variations of one candidate')
    .option('--adjust <word>', ADJUSTMENTS)
    .option('--preview', 'show them with your logo, as a page and as a PNG')
    .option('--pick <n>', 'set one of the last preview in the config')
    .option('--interactive', 'answer four questions, then choose colours and fonts by eye')
    .option('--name <name>', 'the name to show in a preview (default: the project’s)')
    .option('--config <file>', 'the config file (default: brandkit.config.*)')
    .option('--out <folder>', 'where a preview goes (default: logo-concepts)')
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--yes', 'ask nothing, and open no browser')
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
      else if (flags.preview || flags.pick) await inProject(given, flags)
      else if (given === undefined) showPalettes(flags)
      else showColor(given, flags)
    })
}
