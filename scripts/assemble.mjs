// Copies every built package into `dist/`, which is the one package `brandkit` that an install from git gives.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

rmSync('dist', { recursive: true, force: true })
for (const name of ['core', 'raster', 'node', 'cli', 'vite', 'next', 'fonts'])
  cpSync(`packages/${name}/dist`, `dist/${name}`, { recursive: true })
cpSync('packages/cli/SKILL.md', 'dist/SKILL.md')
writeFileSync('dist/vite/client.d.ts', readFileSync('packages/vite/client.d.ts', 'utf8').replace('./dist/', './'))

// There, the packages reach each other through the root's own exports.
for (const name of readdirSync('dist', { recursive: true }).filter((file) => /\.(js|ts)$/.test(file))) {
  const source = readFileSync(join('dist', name), 'utf8')
  const renamed = source
    .replace(/((?:from|import|import\(|resolve\()\s*["'`])@brandkit\//g, '$1brandkit/')
    .replace(/(["'`])@brandkit\/next\1\s*\]/, '"brandkit"]')
  writeFileSync(join('dist', name), renamed)
}
cpSync('apps/studio/dist', 'dist/studio', { recursive: true, filter: (path) => !/dist[\\/]data/.test(path) })
