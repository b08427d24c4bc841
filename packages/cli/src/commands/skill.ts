import { readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { BrandkitError } from '@brandkit/core/internal/config'
import { readTextIfPresent, writeWhole } from '@brandkit/node/internal/pipeline'
import type { Command } from 'commander'
import { paint, print, printJson, shownPath } from '../output.ts'

interface Flags {
  to?: string
  cwd?: string
  force?: boolean
  json?: boolean
}

/** Assistants look for `skills/<name>/SKILL.md`, so in a folder named `skills` it gets one of its own. */
const fileIn = (folder: string) => join(folder, basename(folder) === 'skills' ? 'brandkit' : '', 'SKILL.md')

function runSkill({ to, cwd = '.', force, json }: Flags): void {
  // Beside `dist/` in this package, and beside `cli/` in the single one.
  const text = readFileSync(new URL('../SKILL.md', import.meta.url), 'utf8')
  if (!to) {
    if (json) printJson({ text })
    else process.stdout.write(text)
    return
  }
  const file = fileIn(resolve(cwd, to))
  const [path, present] = [shownPath(file), readTextIfPresent(file)]
  if (present !== undefined && present !== text && !force)
    throw new BrandkitError(
      'would-overwrite',
      `Nothing was written: ${path} is there already, and differs.`,
      'Pass --force to replace it.',
    )
  writeWhole(file, text)
  if (json)
    printJson({
      files: [{ path, bytes: Buffer.byteLength(text), status: present === text ? 'unchanged' : 'written' }],
      warnings: [],
    })
  else print(`${paint.green('✓')} Wrote ${path}.`)
}

export function defineSkill(command: Command): void {
  command
    .option('--to <folder>', 'write it there as SKILL.md, such as .claude/skills/brandkit')
    .option('--force', 'replace a SKILL.md that differs')
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--yes', 'ask nothing')
    .option('--json', 'print one JSON object')
    .action(runSkill)
}
