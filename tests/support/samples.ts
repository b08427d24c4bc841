import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fontsourceFile, installFonts } from './fonts.ts'
import { createProject, logoBytes, ROOT } from './project.ts'

export const PACKAGE_NAMES = readdirSync(join(ROOT, 'packages'))

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8')

/** The first sample after some words on a page of the manual. */
export const sampleAfter = (page, words) =>
  textOf(page)
    .split(words)[1]
    .match(/```\w+\n(.*?)```/s)[1]

/** A project with brandkit installed, and every file that a sample in the manual names. */
export function createSampleProject(files = {}) {
  const project = installFonts(
    createProject({
      'logo.svg': logoBytes('plain.svg'),
      'hero.jpg': logoBytes('on-white.jpg'),
      'Brand.woff2': fontsourceFile('lobster', 'latin-400-normal.woff2'),
      'zola.toml': '',
      'templates/base.html': '<html>\n<head>\n  <title>{{ config.title }}</title>\n</head>\n</html>\n',
      ...files,
    }),
  )
  mkdirSync(project.path('node_modules/@brandkit'))
  for (const name of PACKAGE_NAMES)
    symlinkSync(join(ROOT, 'packages', name), project.path(`node_modules/@brandkit/${name}`), 'junction')
  return project
}
