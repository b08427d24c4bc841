// The packages that users install, and how one is packed.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** Each comes after those that it needs. */
export const PACKAGES = [
  ...['fonts', 'core', 'raster', 'node', 'vite', 'next'].map((name) => `packages/${name}`),
  'apps/studio',
  'packages/cli',
].map((path) => {
  const folder = join(ROOT, path)
  return { folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }
})

export const npm = (args, options) =>
  execFileSync('npm', args, { encoding: 'utf8', shell: process.platform === 'win32', ...options })

/** Packs a built package into `out`, with its licence and without what only this repository needs. Returns the tarball's path. */
export function pack({ folder, manifest }, out) {
  const { devDependencies: _unused, scripts: _scripts, ...published } = manifest
  const copy = mkdtempSync(join(tmpdir(), 'brandkit-pack-'))
  try {
    const files = [...manifest.files, 'README.md'].filter((name) => existsSync(join(folder, name)))
    for (const name of files) cpSync(join(folder, name), join(copy, name), { recursive: true })
    cpSync(join(ROOT, 'LICENSE'), join(copy, 'LICENSE'))
    writeFileSync(join(copy, 'package.json'), JSON.stringify(published, null, 2))
    return join(out, npm(['pack', '--silent', '--pack-destination', out], { cwd: copy }).trim())
  } finally {
    rmSync(copy, { recursive: true })
  }
}
