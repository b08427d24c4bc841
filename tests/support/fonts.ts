import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './project.ts'

export const bundledFont = (id, subset = 'latin') =>
  readFileSync(join(ROOT, `packages/fonts/dist/${id}/${id}-${subset}-wght-normal.woff2`))

export const fontsourceFile = (id, name) =>
  readFileSync(join(ROOT, `node_modules/@fontsource/${id}/files/${id}-${name}`))

/** Puts the Fontsource packages of this repository's tests into a project. */
export function installFonts(project) {
  project.write('node_modules/.keep', '')
  symlinkSync(join(ROOT, 'node_modules/@fontsource'), project.path('node_modules/@fontsource'), 'junction')
  return project
}
