import { resolve } from 'node:path'
import { count } from '@brandkit/core/internal/config'
import { audit } from '@brandkit/node'
import { writeWhole } from '@brandkit/node/internal/pipeline'
import type { Command } from 'commander'
import { paint, plain, print, printJson, shownPath } from '../output.ts'

export function defineAudit(command: Command, finish: (exitCode: number) => void): void {
  command
    .usage('[options] <folder-or-url>')
    .argument('[folder-or-url]', 'a built site, an HTML file at its top, a kit, or a page’s address')
    .option('--base <path>', 'the path that a folder is served under (default: told from its links)')
    .option('--html [file]', 'also write a report with the icons in context (default: brandkit-audit.html)')
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--json', 'print one JSON object')
    .action(
      async (
        given: string | undefined,
        { base, html: named, cwd = '.', json }: { base?: string; html?: string | true; cwd?: string; json?: boolean },
      ) => {
        // In `audit --html dist`, the flag has taken the argument for its file.
        const [target, html] = given === undefined ? [named, true as const] : [given, named]
        if (typeof target !== 'string') return command.error("missing required argument 'folder-or-url'")
        const result = await audit(target, { cwd, base })
        const { findings } = result
        const file = html && resolve(cwd, html === true ? 'brandkit-audit.html' : html)
        if (file) writeWhole(file, result.html())
        const errors = findings.filter(({ severity }) => severity === 'error').length
        finish(errors ? 1 : 0)
        if (json) return printJson({ findings })
        for (const { code, severity, message, hint } of findings) {
          print(
            `${(severity === 'error' ? paint.red : paint.yellow)(severity.padEnd(7))} ${plain(message)} ${paint.dim(`[${code}]`)}\n        ${hint}`,
          )
        }
        print(
          findings.length
            ? `\n${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.`
            : `${paint.green('✓')} Nothing is wrong.`,
        )
        if (findings.length && findings.every(({ code }) => code.endsWith('-contrast')))
          print(`${paint.green('✓')} These are all in the site’s own colours. Its icons and its card are right.`)
        if (file) print(`Report: ${shownPath(file)}`)
      },
    )
}
