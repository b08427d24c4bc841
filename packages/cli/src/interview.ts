import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BrandkitError, type Brief, type Palette, parseReply, proposePalettes, varyPalette } from '@brandkit/core'
import {
  CATEGORIES,
  FONT_PAIRS,
  fontsPage,
  gradientsOf,
  MOODS,
  type Product,
  pairName,
  palettesPage,
  proposeFontPairs,
  readBrief,
  readReferences,
} from '@brandkit/core/internal'
import { loadConfig } from '@brandkit/node'
import { commitChanges, findFonts, planSave, readData, surveyProject } from '@brandkit/node/internal'
import { briefOf } from './flags.ts'
import { openInBrowser } from './open.ts'
import { paint, plain, print } from './output.ts'
import { printChanges } from './plan.ts'
import { askUntil, cancelled, choose, confirm } from './prompt.ts'
import { printGradient, printPalettes } from './swatches.ts'

type Show = (page: string) => void

/** As `askUntil`, where "never mind" ends the interview. */
const inquire = <Value>(question: string, read: (answer: string) => Value | Promise<Value>) =>
  askUntil(question, (answer) => (parseReply(answer).kind === 'quit' ? Promise.reject(cancelled()) : read(answer)))

async function askBrief(name: string, known?: string) {
  const tagline = await inquire(
    `1/4 What is ${plain(name)}, in one line?${known ? ` (${plain(known)})` : ''}`,
    (answer) => answer || known,
  )
  const category = await inquire(
    `2/4 Its category? ${CATEGORIES.join(', ')} (tooling)`,
    (answer) => readBrief(briefOf({ category: answer || undefined })).category,
  )
  const moods = await inquire(
    `3/4 One or two moods? ${MOODS.join(', ')} (minimal)`,
    (answer) => readBrief(briefOf({ moods: answer.replace(/\band\b/g, ',') })).moods,
  )
  const references = await inquire('4/4 Brands or colours that you like? (none)', (answer) =>
    readReferences(answer.replace(/^none$/i, ''), readData),
  )
  return { name, tagline, category, moods, references }
}

/** Loops on replies until a pick, or returns nothing for a new brief. */
async function pickPalette(brief: Brief & Product, first: Palette[], show: Show): Promise<Palette | undefined> {
  const rounds = [first]
  for (let seed = 1; ; seed++) {
    const shown = rounds.at(-1) ?? first
    print()
    printPalettes(shown)
    show(palettesPage(brief, shown))
    const reply = await inquire(
      'Pick one, or say "more like 2", "warmer", "more", "back", "none" or "never mind":',
      (answer) => {
        const parsed = parseReply(answer)
        if (parsed.kind === 'unclear') throw new BrandkitError('usage', 'That was not clear.', parsed.question)
        return parsed
      },
    )
    if (reply.kind === 'pick') return shown[reply.index]
    if (reply.kind === 'restart') return undefined
    if (reply.kind === 'back' && rounds.length > 1) rounds.pop()
    if (reply.kind === 'more') rounds.push(proposePalettes({ ...brief, seed }))
    if (reply.kind !== 'vary') continue
    const vary = (palette: Palette) => varyPalette(palette, { adjective: reply.adjective, seed })
    const chosen = shown[reply.index ?? -1]
    rounds.push(chosen ? vary(chosen) : shown.flatMap((palette, index) => vary(palette)[index] ?? []))
  }
}

/** Whether a `brand.md` speaks for a brand. One that is marked deferred does not. */
const hasBrandFile = (...paths: string[]) =>
  paths.some((path) => existsSync(path) && !/^\W*Status\W*deferred/im.test(readFileSync(path, 'utf8')))

async function interview(cwd: string | undefined, show: Show): Promise<void> {
  const { config, root } = await loadConfig({ cwd })
  const survey = surveyProject(root)
  const color = config.color ?? config.theme?.seeds?.primary
  const hasBrand =
    color || hasBrandFile(join(root, 'brand.md'), join(config.out ?? join(root, 'brand'), 'guide/brand.md'))
  const wish = hasBrand
    ? await choose('This project has a brand. What now?', ['Keep it', 'Replace it, with a backup', 'Tweak it'])
    : 1
  if (wish === 0) return print('Kept. Nothing was changed.')

  const name = config.name ?? survey.name ?? 'App'
  const own = color ?? survey.color
  let brief =
    wish === 2 && own
      ? { name, tagline: config.tagline, ...readBrief({ ...config, references: [own] }) }
      : await askBrief(name, config.tagline ?? survey.tagline)
  const proposed = proposePalettes(brief)
  const present = proposed[3] && { ...proposed[3], seeds: config.theme?.seeds ?? proposed[3].seeds }
  let palette = await pickPalette(brief, wish === 2 && own && present ? varyPalette(present) : proposed, show)
  while (!palette) {
    brief = await askBrief(name, brief.tagline)
    palette = await pickPalette(brief, proposePalettes(brief), show)
  }

  const pairs = proposeFontPairs(brief.moods)
  show(await fontsPage(brief, palette, pairs, await findFonts(root)))
  for (const [index, pair] of pairs.entries())
    print(`${index + 1}  ${paint.bold(pairName(pair))}  ${paint.dim(FONT_PAIRS[pair].note)}`)
  const fonts = await inquire('Which fonts? (Enter to skip)', (answer) => {
    const reply = parseReply(answer)
    if (reply.kind === 'pick') return pairs[reply.index]
    if (!/^(skip)?$/i.test(answer))
      throw new BrandkitError('usage', 'That was not clear.', 'Give a number from 1 to 6, or press Enter.')
    return undefined
  })
  print('\nIts gradients:')
  for (const [gradient, stops] of Object.entries(gradientsOf(palette))) printGradient(gradient, stops)

  const { tagline, category, moods } = brief
  const applies = survey.frameworks.length > 0 && (await confirm('\nWire it into the project too?'))
  const { changes, steps } = await planSave(
    root,
    { config: { name, tagline, category, moods, fonts, theme: { seeds: palette.seeds } } },
    applies,
    // Only colours and fonts were chosen.
    { targets: ['theme'] },
  )
  printChanges(changes)
  if (!(await confirm('\nSave these changes?'))) throw cancelled()
  commitChanges(root, changes)
  print(`${paint.green('✓')} Saved. "brandkit generate" writes the kit, and "brandkit undo" takes this back.`)
  for (const { message, snippet } of steps) print(plain(`- ${message}${snippet ? `\n${snippet}` : ''}`))
}

/** The brand interview. Its previews live outside the project, so quitting changes nothing there. */
export async function runInterview(cwd: string | undefined): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'brandkit-'))
  const file = join(folder, 'preview.html')
  const show: Show = (page) => {
    const isFirst = !existsSync(file)
    if (isFirst) setImmediate(openInBrowser, pathToFileURL(file).href)
    writeFileSync(file, page)
    print(paint.dim(`Preview: ${pathToFileURL(file)}${isFirst ? '' : ' (reload it)'}`))
  }
  try {
    await interview(cwd, show)
  } catch (error) {
    if (!(error instanceof BrandkitError && error.code === 'cancelled')) throw error
    print('\nNothing was changed.')
  } finally {
    rmSync(folder, { recursive: true })
  }
}
