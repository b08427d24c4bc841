import { resolve } from 'node:path'
import { fetchBrand } from '@brandkit/node/internal'
import type { Command } from 'commander'
import { plain, print, printJson, printWarnings, shownPath } from '../output.ts'

interface Flags {
  cwd?: string
  out?: string
  refresh?: boolean
  missing?: boolean
  contact?: string
  json?: boolean
}

export function defineFetch(command: Command): void {
  command
    .argument('<brand-or-domain...>', 'such as "Stripe" or "stripe.com"')
    .option('--out <folder>', 'where <brand>-assets goes (default: here)')
    .option('--refresh', 'fetch everything again, and replace the files once that has worked')
    .option('--missing', 'add what the folder lacks')
    .option(
      '--contact <address>',
      'your email or URL for the user agent, as Wikimedia asks (default: BRANDKIT_CONTACT)',
    )
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--json', 'print one JSON object')
    .action(async (words: string[], { cwd = '.', out = '.', refresh, missing, contact, json }: Flags) => {
      if (contact) process.env.BRANDKIT_CONTACT = contact
      const result = await fetchBrand(words.join(' '), { parent: resolve(cwd, out), refresh, missing })
      const folder = shownPath(result.folder)
      if (json) return printJson({ ...result, folder })
      printWarnings(result.warnings)
      print(
        result.reused ? `${folder} is there already. --refresh replaces it, and --missing adds to it.` : `${folder}:`,
      )
      for (const { path, status } of result.files) print(`  ${status.padEnd(10)}${plain(path)}`)
      if (result.notFound.length) print(`Not found: ${result.notFound.join(', ')}.`)
    })
}
