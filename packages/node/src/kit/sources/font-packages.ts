import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'

const SCOPES = ['@fontsource-variable', '@fontsource']

/** The Fontsource packages that code in `root` could import, by name. */
export function installedFontPackages(root: string): { name: string; folder: string }[] {
  const found = new Map<string, string>()
  for (let folder = root, last = ''; folder !== last; last = folder, folder = dirname(folder)) {
    for (const scope of SCOPES) {
      const path = join(folder, 'node_modules', scope)
      for (const id of existsSync(path) ? readdirSync(path) : []) {
        if (!found.has(`${scope}/${id}`)) found.set(`${scope}/${id}`, join(path, id))
      }
    }
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, folder]) => ({ name, folder }))
}
