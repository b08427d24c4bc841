import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
export const scratch = mkdtempSync(join(tmpdir(), 'brandkit-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'

export function runNode(args, cwd = scratch) {
  const start = performance.now()
  const result = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1e8 })
  if (result.status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${result.stderr}${result.stdout}`)
  return { ...result, ms: performance.now() - start }
}

export function bytesIn(folder, pattern = /./) {
  const names = statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder, { recursive: true }) : []
  const files = names.filter((name) => pattern.test(name)).map((name) => statSync(join(folder, name)))
  return files.reduce((total, file) => total + (file.isFile() ? file.size : 0), 0)
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/**
 * Runs contenders in turns as whole processes, and prints the first one's median time as a ratio to each other's.
 * A contender maps an empty output folder to Node's arguments. Returns each one's figures and last output.
 */
export function race(title, contenders, rounds = 11) {
  const entries = Object.entries(contenders).map(([name, argsFor]) => ({ name, argsFor, times: [] }))
  // The first round warms the disk cache and reads the memory, and is not timed.
  for (let round = 0; round <= rounds; round++) {
    for (const entry of entries) {
      if (entry.out) rmSync(entry.out, { recursive: true })
      entry.out = mkdtempSync(join(scratch, 'out-'))
      const { ms, stderr } = runNode([...(round ? [] : ['--import', REPORT_MEMORY]), ...entry.argsFor(entry.out)])
      if (round) entry.times.push(ms)
      else entry.megabytes = Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map((match) => Number(match[1]))) / 1000
    }
  }
  const results = entries.map((entry) => ({ ...entry, ms: median(entry.times), bytes: bytesIn(entry.out) }))
  console.log(`\n${title}`)
  for (const [index, { name, ms, megabytes, bytes }] of results.entries()) {
    const figures = [
      `${ms.toFixed(0)} ms`,
      `${megabytes.toFixed(0)} MB`,
      bytes ? `${(bytes / 1000).toFixed(1)} kB` : '',
    ]
    const ratio = index ? `  ratio ${(results[0].ms / ms).toFixed(2)}` : ''
    console.log(`  ${name.padEnd(28)}${figures.map((figure) => figure.padStart(12)).join('')}${ratio}`)
  }
  return results
}

export const brandkit = (...args) => [inRepo('packages/cli/dist/bin.js'), ...args]
export const peer = (name, ...args) => [inRepo(`bench/peers/${name}`), ...args]
