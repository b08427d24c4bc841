import type { Interface } from 'node:readline'
import { BrandkitError } from '@brandkit/core/internal/config'
import { cancelled, type Dialogue } from '@brandkit/node/internal/pipeline'
import { plain, print, printError } from './output.ts'

// Prompt libraries put the terminal in raw mode and redraw it. Plain lines stay in the scrollback, suit screen readers,
// and keep answers that are typed ahead or pasted together.

/** Whether there is a person to ask. */
export const canAsk = (flags: { json?: boolean; yes?: boolean }): boolean =>
  !flags.json && !flags.yes && Boolean(process.stdin.isTTY && process.stdout.isTTY)

let reader: { terminal: Interface; lines: AsyncIterator<string> } | undefined

/** The next line that is typed, or nothing once input has ended or Ctrl-C is pressed. */
async function ask(question: string): Promise<string | undefined> {
  if (!reader) {
    const { createInterface } = await import('node:readline')
    const lines = createInterface({ input: process.stdin, output: process.stdout })
    lines.on('SIGINT', () => lines.close())
    reader = { terminal: lines, lines: lines[Symbol.asyncIterator]() }
  }
  reader.terminal.setPrompt(`${plain(question)} `)
  reader.terminal.prompt()
  const { done, value } = await reader.lines.next()
  return done ? undefined : value.trim()
}

export function stopAsking(): void {
  reader?.terminal.close()
  reader = undefined
}

export async function confirm(question: string): Promise<boolean> {
  for (;;) {
    const answer = await ask(`${question} (y/N)`)
    if (!answer || /^(y(es)?|no?)$/i.test(answer)) return /^y/i.test(answer ?? '')
  }
}

/** Asks until `read` accepts the answer. Its refusals are shown, with their fix. */
async function askUntil<Value>(question: string, read: (answer: string) => Value | Promise<Value>): Promise<Value> {
  for (;;) {
    const answer = await ask(question)
    if (answer === undefined) throw cancelled()
    try {
      return await read(answer)
    } catch (error) {
      if (!(error instanceof BrandkitError) || error.code === 'cancelled') throw error
      printError(error)
    }
  }
}

/** The index of one of a numbered list. Enter takes the first. */
function choose(question: string, labels: readonly string[]): Promise<number> {
  for (const [index, label] of labels.entries()) print(`  ${index + 1}  ${plain(label)}`)
  return askUntil(`${question} (1)`, (answer) => {
    const index = Number(answer || 1) - 1
    if (labels[index] !== undefined) return index
    throw new BrandkitError('usage', `"${answer}" is not in the list.`, `Give a number from 1 to ${labels.length}.`)
  })
}

export const terminal: Dialogue = { ask: askUntil, choose, confirm, say: (line) => print(plain(line)) }

/** The person at the terminal, if there is one to ask. */
export const dialogueFor = (flags: Parameters<typeof canAsk>[0]): Dialogue | undefined =>
  canAsk(flags) ? terminal : undefined
