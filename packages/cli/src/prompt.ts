import type { Interface } from 'node:readline'

/** Whether there is a person to ask. */
export const canAsk = (flags: { json?: boolean; yes?: boolean }): boolean =>
  !flags.json && !flags.yes && Boolean(process.stdin.isTTY && process.stdout.isTTY)

let reader: { terminal: Interface; lines: AsyncIterator<string> } | undefined

/** The next line that is typed, or nothing once input has ended or Ctrl-C is pressed. */
export async function ask(question: string): Promise<string | undefined> {
  if (!reader) {
    const { createInterface } = await import('node:readline')
    const terminal = createInterface({ input: process.stdin, output: process.stdout })
    terminal.on('SIGINT', () => terminal.close())
    reader = { terminal, lines: terminal[Symbol.asyncIterator]() }
  }
  reader.terminal.setPrompt(`${question} `)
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
