import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { BrandkitError } from '@brandkit/core'
import { loadConfig } from '@brandkit/node'
import { startStudio } from '@brandkit/node/internal'
import type { Command } from 'commander'
import { openInBrowser } from '../open.ts'
import { print } from '../output.ts'

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text)
  throw new BrandkitError('usage', `"${text}" is not a port.`, 'Give --port a number up to 65535, or leave it out.')
}

export function defineStudio(command: Command): void {
  command
    .option('--cwd <folder>', 'the project to save into')
    .option('--port <port>', 'default: any free one', readPort)
    .option('--no-open', 'only print the URL')
    .option('--json', 'print the URL as JSON, and open nothing')
    .action(async (flags: { cwd?: string; port?: number; open: boolean; json?: boolean }) => {
      const { root } = await loadConfig({ cwd: resolve(flags.cwd ?? '.') })
      const folder = dirname(createRequire(import.meta.url).resolve('@brandkit/studio/index.html'))
      const { url } = await startStudio({ root, folder, port: flags.port })
      print(flags.json ? JSON.stringify({ url }) : `The studio is at ${url}\nPress Ctrl-C to stop.`)
      if (flags.open && !flags.json) openInBrowser(url)
    })
}
