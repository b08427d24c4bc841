import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BrandkitError } from '@brandkit/core'
import { FONT_PAIRS, pairName } from '@brandkit/core/internal'
import { type InterviewView, interview } from '@brandkit/node/internal'
import { openInBrowser } from './open.ts'
import { paint, plain, print } from './output.ts'
import { printChanges } from './plan.ts'
import { terminal } from './prompt.ts'
import { printGradient, printPalettes } from './swatches.ts'

/** The terminal, and one page in the browser that is written again for each choice. */
function viewWith(file: string): InterviewView {
  const preview = (page: string) => {
    const isFirst = !existsSync(file)
    if (isFirst) setImmediate(openInBrowser, pathToFileURL(file).href)
    writeFileSync(file, page)
    print(paint.dim(`Preview: ${pathToFileURL(file)}${isFirst ? '' : ' (reload it)'}`))
  }
  return {
    ...terminal,
    showChanges: printChanges,
    showPalettes(palettes, page) {
      print()
      printPalettes(palettes)
      preview(page)
    },
    showFonts(pairs, page) {
      preview(page)
      for (const [index, pair] of pairs.entries())
        print(`${index + 1}  ${paint.bold(pairName(pair))}  ${paint.dim(FONT_PAIRS[pair].note)}`)
    },
    showGradients(gradients) {
      print('\nIts gradients:')
      for (const [name, stops] of Object.entries(gradients)) printGradient(name, stops)
    },
  }
}

/** The brand interview. Its previews live outside the project, so quitting changes nothing there. */
export async function runInterview(cwd: string | undefined): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'brandkit-'))
  try {
    const saved = await interview(cwd, viewWith(join(folder, 'preview.html')))
    if (!saved) return print('Kept. Nothing was changed.')
    print(`${paint.green('✓')} Saved. "brandkit generate" writes the kit, and "brandkit undo" takes this back.`)
    for (const { message, snippet } of saved.steps) print(plain(`- ${message}${snippet ? `\n${snippet}` : ''}`))
  } catch (error) {
    if (!(error instanceof BrandkitError && error.code === 'cancelled')) throw error
    print('\nNothing was changed.')
  } finally {
    rmSync(folder, { recursive: true })
  }
}
