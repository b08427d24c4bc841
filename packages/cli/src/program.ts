import { BrandkitError, reasonOf } from '@brandkit/core/internal/config'
import { Command, CommanderError } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import { addGenerate } from './commands/generate.ts'
import { addValidate } from './commands/validate.ts'
import { printError, printJson } from './output.ts'

const COMMANDS = [addGenerate, addValidate]

function explain(error: unknown): { code: string; message: string; hint: string } {
  if (error instanceof BrandkitError) return { code: error.code, message: error.message, hint: error.hint }
  if (error instanceof CommanderError) {
    const message = error.code === 'commander.help' ? 'No command was given.' : error.message.replace(/^error: /, '')
    return {
      code: 'usage',
      message: message.replace('\n', ' '),
      hint: 'See "brandkit --help", or "brandkit <command> --help".',
    }
  }
  if (process.env.DEBUG) console.error(error)
  const hint = 'This is a fault in brandkit. Run it again with DEBUG=1, and report what it prints.'
  return { code: 'unexpected', message: reasonOf(error), hint }
}

/** Runs one command line, and returns its exit code. */
export async function run(args: string[]): Promise<number> {
  // A reader that stops early, such as `head`, is no fault.
  process.stdout.on('error', () => {})
  let exitCode = 0
  const program = new Command('brandkit')
    .description('A project’s whole brand from one logo and one config.')
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
  for (const add of COMMANDS) {
    add(program, (code) => {
      exitCode = code
    })
  }
  try {
    await program.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0
    if (args.includes('--json')) printJson({ error: explain(error) })
    else printError(explain(error))
    return 2
  }
}
