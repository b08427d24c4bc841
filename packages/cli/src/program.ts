import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { BrandkitError, reasonOf } from '@brandkit/core/internal/config'
import { explainSystemError } from '@brandkit/node/internal/pipeline'
import { Command, CommanderError } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import { defineGenerate } from './commands/generate.ts'
import { printError, printJson } from './output.ts'
import { canAsk, stopAsking } from './prompt.ts'

/** Adds a command's arguments, flags and action. The action calls `finish` for an exit code other than 0. */
export type Definition = (command: Command, finish: (exitCode: number) => void) => void

/** Besides `generate`, only the command that is named is loaded. */
const COMMANDS: [name: string, summary: string, load: () => Promise<Definition>][] = [
  ['generate', 'write the kit into a folder, and touch nothing else', async () => defineGenerate],
  [
    'apply',
    'put the files where this project wants them, and wire them in',
    async () => (await import('./commands/apply.ts')).defineApply,
  ],
  [
    'site',
    'brand a built site in place: icons, and a card for every page',
    async () => (await import('./commands/site.ts')).defineSite,
  ],
  ['undo', 'take back the last apply', async () => (await import('./commands/undo.ts')).defineUndo],
  [
    'init',
    'detect the project, ask what is missing, and write a config',
    async () => (await import('./commands/init.ts')).defineInit,
  ],
  [
    'palette',
    'propose palettes, or show a colour’s scale and contrast',
    async () => (await import('./commands/palette.ts')).definePalette,
  ],
  [
    'logo',
    'propose logo concepts, pick one, or change an SVG’s colours',
    async () => (await import('./commands/logo.ts')).defineLogo,
  ],
  [
    'og',
    'make a social card, or one for every page of a site',
    async () => (await import('./commands/og.ts')).defineOg,
  ],
  [
    'icon',
    'make an illustrated app icon with an image model, round by round',
    async () => (await import('./commands/icon.ts')).defineIcon,
  ],
  [
    'audit',
    'check any site’s icons, manifest, card and theme',
    async () => (await import('./commands/audit.ts')).defineAudit,
  ],
  ['fetch', 'get another company’s logos', async () => (await import('./commands/fetch.ts')).defineFetch],
  [
    'skill',
    'print or install the instructions for a coding assistant',
    async () => (await import('./commands/skill.ts')).defineSkill,
  ],
  ['studio', 'open the visual designer', async () => (await import('./commands/studio.ts')).defineStudio],
  [
    'validate',
    'check the config and the logo files, writing nothing',
    async () => (await import('./commands/validate.ts')).defineValidate,
  ],
]

/** Said once for every command, before anything reads or writes there. */
function checkFolders({ cwd = '.', app }: { cwd?: string; app?: string }): void {
  for (const [flag, folder] of Object.entries({ cwd, app: app && resolve(cwd, app) }))
    if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new BrandkitError('not-found', `${folder}: there is no such folder.`, `Check --${flag}.`)
}

function explain(thrown: unknown, command?: string): { code: string; message: string; hint: string } {
  const error = explainSystemError(thrown)
  if (error instanceof BrandkitError) return { code: error.code, message: error.message, hint: error.hint }
  if (error instanceof CommanderError) {
    const message = error.code === 'commander.help' ? 'No command was given.' : error.message.replace(/^error: /, '')
    return {
      code: 'usage',
      message: message.replace('\n', ' '),
      hint: `See "brandkit ${command ? `${command} ` : ''}--help".`,
    }
  }
  if (process.env.DEBUG) console.error(error)
  const hint = 'This is a fault in brandkit. Run it again with DEBUG=1, and report what it prints.'
  return { code: 'unexpected', message: reasonOf(error), hint }
}

/** Runs one command line, and returns its exit code. */
export async function run(given: string[]): Promise<number> {
  // With no command, a person at a terminal is shown what `apply` would do, and asked.
  const isBare = !given.length && canAsk({})
  const args = isBare ? ['apply'] : given
  // A reader that stops early, such as `head`, is no fault.
  process.stdout.on('error', () => {})
  let exitCode = 0
  const program = new Command('brandkit')
    .description('A project’s whole brand from one logo and one config.')
    .version(manifest.version)
    .exitOverride()
    .hook('preAction', (_program, command) => checkFolders(command.opts()))
    .configureOutput({ outputError: () => {} })
  const finish = (code: number) => {
    exitCode = code
  }
  const named = args[0] === 'help' ? args[1] : args[0]
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).description(summary)
    if (name !== named) continue
    ;(await load())(command, finish)
    // Scripts pass it to every command, also to those that never ask.
    if (!command.options.some(({ long }) => long === '--yes')) command.option('--yes', 'ask nothing')
    if (args[0] === 'help' || args.some((word) => /^(-h|--help)$/.test(word)))
      (await import('./help.ts')).arrangeHelp(command)
  }
  try {
    await program.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0
    if (isBare && error instanceof BrandkitError && error.code === 'no-project') program.outputHelp()
    const explained = explain(error, COMMANDS.find(([name]) => name === named)?.[0])
    if (args.includes('--json')) printJson({ error: explained })
    else printError(explained)
    return 2
  } finally {
    stopAsking()
  }
}
