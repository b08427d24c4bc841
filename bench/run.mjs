// `npm run bench` runs every suite; `npm run bench -- web` runs those named.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { inRepo } from './measure.mjs'

if (!existsSync(inRepo('bench/peers/node_modules'))) {
  console.error('Installing the peers…')
  execSync('npm install --no-audit --no-fund --loglevel=error', { cwd: inRepo('bench/peers'), stdio: ['ignore', 2, 2] })
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`)
console.log('Columns: median time, peak memory, bytes written, and the first row’s time over this row’s.')
const named = process.argv.slice(2).map((name) => `${name}.mjs`)
for (const suite of named.length ? named : readdirSync(inRepo('bench/suites'))) await import(`./suites/${suite}`)
