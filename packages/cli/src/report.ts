import { join } from 'node:path'
import { count } from '@brandkit/core/internal/config'
import type { FileReport, Report } from '@brandkit/node'
import { formatBytes, paint, plain, print } from './output.ts'

const VERBS = { written: 'write', unchanged: 'keep', removed: 'remove' }

export function printPlan(files: FileReport[], out: string): void {
  for (const { path, bytes, status } of files) {
    print(`  ${VERBS[status].padEnd(6)} ${plain(join(out, path))} ${paint.dim(bytes ? formatBytes(bytes) : '')}`)
  }
}

export function printCheck({ files }: Report, out: string): void {
  const stale = files.filter(({ status }) => status !== 'unchanged')
  if (stale.length) {
    print(`${paint.red('✗')} ${out} is out of date. A real run would:`)
    printPlan(stale, out)
  } else print(`${paint.green('✓')} ${out} is up to date (${count(files.length, 'file')}).`)
}
