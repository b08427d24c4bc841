import { count } from '@brandkit/core/internal/config'
import type { ApplyPlan, Change } from '@brandkit/node'
import { describeChange } from '@brandkit/node/internal'
import { paint, plain, print } from './output.ts'

/** What the plan is for, and how much it changes. */
export function printSummary({ frameworks, source, changes }: ApplyPlan): void {
  print(paint.bold([frameworks.join(', '), source && `from ${plain(source)}`].filter(Boolean).join(', ')))
  const described = changes.map(describeChange)
  const edits = described.filter(({ diff }) => diff.length).length
  const having = (wanted: string) => described.filter(({ verb }) => verb === wanted).length
  const counts = { redraws: having('change') - edits, adds: having('add'), edits, removes: having('remove') }
  const parts = Object.entries(counts).flatMap(([verb, files]) => (files ? `${verb} ${count(files, 'file')}` : []))
  if (parts.length) print(`The plan ${new Intl.ListFormat('en').format(parts)}.\n`)
}

export function printChanges(changes: readonly Change[]): void {
  const described = changes.map(describeChange)
  for (const { path, verb, diff } of described.toSorted(
    (a, b) => Number(a.diff.length > 0) - Number(b.diff.length > 0),
  )) {
    print(`${diff.length ? '\n' : ''}  ${verb.padEnd(7)}${diff.length ? paint.bold(plain(path)) : plain(path)}`)
    for (const line of diff) {
      const color = line.startsWith('+') ? paint.green : line.startsWith('-') ? paint.red : paint.dim
      print(`    ${color(plain(line.replaceAll('\t', '  ')))}`)
    }
  }
}

/** What will show, what is old, and what is left to do. */
export function printOutcome({ check, steps }: ApplyPlan): void {
  const verdicts = [check?.icons, check?.card].flatMap((verdict) => verdict ?? [])
  if (verdicts.length) print()
  for (const { shows, message } of verdicts) print(`${shows ? paint.green('✓') : paint.yellow('!')} ${plain(message)}`)
  const leftovers = check?.leftovers ?? []
  if (steps.length || leftovers.length) print('\nLeft for you:')
  for (const { file, line, message } of leftovers) print(plain(`- ${file}${line ? `:${line}` : ''}: ${message}`))
  for (const { message, snippet } of steps)
    print(`- ${plain(message)}${snippet ? `\n\n${plain(snippet).replace(/^/gm, '    ')}\n` : ''}`)
}
