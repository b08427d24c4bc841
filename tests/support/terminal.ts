import { spawn } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { BIN } from './project.ts'

/** Runs brandkit in a real pseudo-terminal, through util-linux's `script`. */
export function openTerminal(project, args, env = {}) {
  const command = [process.execPath, BIN, ...args].map((word) => `'${word}'`).join(' ')
  const child = spawn('script', ['-qefc', command, '/dev/null'], {
    cwd: project.root,
    env: { ...process.env, BROWSER: 'none', ...env },
  })
  onTestFinished(() => void child.kill())
  let [output, read] = ['', 0]
  child.stdout.setEncoding('utf8').on('data', (text) => (output += stripVTControlCharacters(text)))
  const ended = new Promise((resolve) => child.on('close', resolve))
  return {
    /** Waits for text that has not been seen yet, then types a line. */
    async answer(prompt, line) {
      await expect.poll(() => output.slice(read), { timeout: 30_000 }).toMatch(prompt)
      read = output.length
      child.stdin.write(`${line}\r`)
    },
    finish: async () => ({ code: await ended, output }),
  }
}
