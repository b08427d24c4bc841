import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './project.ts'

export const CODE_PACKAGES = ['core', 'raster', 'node', 'vite', 'next']

function exportsOf(name) {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))
  return typeof exports === 'string' ? { '.': exports } : exports
}

export const entriesOf = (name) => Object.keys(exportsOf(name))

/** Every public entry that holds code, with the path of its declarations. */
export const PUBLIC_ENTRIES = CODE_PACKAGES.flatMap((name) =>
  Object.entries(exportsOf(name))
    .filter(([entry, file]) => !entry.includes('internal') && String(file).endsWith('.js'))
    .map(([entry, file]) => ({
      name,
      specifier: `@brandkit/${name}${entry.slice(1)}`,
      types: join(ROOT, 'packages', name, file.replace(/js$/, 'd.ts')),
    })),
)
