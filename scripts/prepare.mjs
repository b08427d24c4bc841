// Installs and builds, unless neither the manifests nor the sources have changed since the last time.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const NOT_SOURCE = new Set(['node_modules', 'dist', 'test', '.turbo'])
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
const packages = ['packages', 'apps']
  .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
const built = packages.filter((folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).scripts?.build)

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.has(entry.name))
    .flatMap((entry) => (entry.isDirectory() ? sourcesIn(join(folder, entry.name)) : [join(folder, entry.name)]))
}

function pnpm(...args) {
  const { status } = spawnSync('npx', ['-y', packageManager, ...args], {
    // Logs go to standard error: standard output belongs to the command that follows.
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    env: { ...process.env, npm_config_loglevel: 'error', TURBO_TELEMETRY_DISABLED: '1' },
  })
  if (status === 0) return
  console.error(`"pnpm ${args.join(' ')}" failed.`)
  process.exit(status ?? 1)
}

function step(name, inputs, outputs, run) {
  const hash = createHash('sha256')
  for (const file of inputs) hash.update(file).update(readFileSync(file))
  const digest = hash.digest('hex')
  const stamp = join('node_modules', `.brandkit-${name}`)
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === digest) return
  console.error(`brandkit: ${name}…`)
  run()
  writeFileSync(stamp, digest)
}

const manifests = ['pnpm-lock.yaml', 'package.json', ...packages.map((folder) => join(folder, 'package.json'))]
step('install', manifests, [], () =>
  pnpm('install', '--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false'),
)
step(
  'build',
  [...manifests, 'tsconfig.base.json', 'scripts/bundle.ts', ...built.flatMap(sourcesIn)],
  built.map((folder) => join(folder, 'dist')),
  () => pnpm('exec', 'turbo', 'run', 'build', '--output-logs=errors-only'),
)
