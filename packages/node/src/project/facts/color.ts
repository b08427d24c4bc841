import { findColor, isGrey, toHex } from '@brandkit/core/internal'
import { textAt } from '../../io/values.ts'
import { Sources } from '../inventory/sources.ts'
import type { Project } from '../project.ts'
import { dataOf, hugoConfigOf } from './settings.ts'
import { STOCK_COLORS } from './stock.ts'

const IN_CSS =
  /(?:--|\$)(?:color-|ifm-color-|vp-c-|sl-color-|md-|bs-)?(?:primary|brand)(?:-color|-fg-color|-500|-1)?\s*:\s*([^;}!]+)/g
const IN_CONFIG = /\b(?:primary|brand)['"]?\s*:\s*(?:\{[^}]*?(?:DEFAULT|500)['"]?\s*:\s*)?['"]([^'"]+)/g
const IN_FLUTTER =
  /\b(?:seedColor|colorSchemeSeed|primaryColor|primary)\s*[:=]\s*(?:const\s+)?Color\(0x[\da-f]{2}([\da-f]{6})\)/gi
const IN_ANDROID = /name="colorPrimary">(?:#[\da-f]{2}(?=[\da-f]{6})|#)([\da-f]{6})/gi
const IN_HEAD = /<meta\s+name="theme-color"\s+content="(#\w+)"/g

/** A shadcn/ui token set whose primary colour has no foreground yet: a stub that nobody has finished. */
export const isStubTheme = (css: string): boolean =>
  /--card-foreground\s*:/.test(css) && !/--primary-foreground\s*:/.test(css)

/** The brand colour that the project's styles or settings name. A starter's is none. */
export function findBrandColor(project: Project): string | undefined {
  const sources = new Sources(project)
  const valuesIn = (files: string[], pattern: RegExp, prefix = '') =>
    files
      .filter((path) => sources.owns(path))
      .map((path) => project.text(path))
      .filter((text) => !isStubTheme(text))
      .flatMap((text) => [...text.matchAll(pattern)].map(([, value]) => prefix + value))
  const hugo = dataOf(project, hugoConfigOf(project))
  const values = [
    textAt(hugo, 'params', 'colors', 'primary'),
    ...valuesIn(project.find(/(?<!\.min|(bootstrap|themes)\/.*)\.s?css$/).slice(0, 40), IN_CSS),
    ...valuesIn(project.find(/^(tailwind\.config|(src\/)?(config\/)?(site|theme)[\w.-]*)\.[cm]?[jt]s$/), IN_CONFIG),
    ...valuesIn(project.find(/^lib\/(.*(theme|color)[^/]*|main|app)\.dart$/), IN_FLUTTER, '#'),
    ...valuesIn(project.find(/src\/main\/res\/values\/colors\.xml$/), IN_ANDROID, '#'),
    ...valuesIn(project.find(/^((src|public)\/)?(index|app)\.html$/), IN_HEAD),
  ]
  const color = values
    .flatMap((value) => findColor(value ?? '') ?? [])
    .find((found) => !isGrey(found) && !STOCK_COLORS.includes(toHex(found)))
  return color && toHex(color)
}
