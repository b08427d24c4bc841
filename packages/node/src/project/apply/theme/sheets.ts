import { posix } from 'node:path'
import { type Block, findBlocks, parseCss } from '../../../edit/css.ts'
import { openText } from '../../../edit/text-file.ts'
import { textAt } from '../../../io/values.ts'
import type { Project } from '../../project.ts'
import type { SiteWiring } from '../frameworks/framework.ts'

export interface Sheet {
  file: string
  source: string
  blocks: Block[]
}

function findGlobalCss(project: Project): string | undefined {
  const named = textAt(project.json('components.json'), 'tailwind', 'css')
  const sheets = project.find(/(?<!\.(module|min))\.css$/).slice(0, 60)
  // Deeper down, or among components, such a name is one view's own.
  const shared = sheets.filter((path) => path.split('/').length < 5 && !/(^|\/)(components|lib|build)\//.test(path))
  return (
    (named && project.first(named)) ||
    sheets.find((path) => /@import\s+["']tailwindcss|@tailwind\s+base/.test(project.text(path))) ||
    ['globals?', 'index', 'app', 'styles?', 'main', 'custom', 'application', 'site'].flatMap((name) =>
      shared.filter((path) => new RegExp(`(^|/)${name}\\.css$`).test(path)),
    )[0]
  )
}

/** A stylesheet after those that it imports, as the cascade orders them. */
function withImports(
  project: Project,
  file: string,
  seen: Set<string>,
  isLayered = false,
): { file: string; isLayered: boolean }[] {
  if (seen.has(file)) return []
  seen.add(file)
  const imports = [...project.text(file).matchAll(/^\s*@import\s+(?:url\()?["']([^"']+)["']([^;]*)/gm)].flatMap(
    ([, address = '', rest = '']) => {
      const aliased = address.replace(/^[@~]\//, '')
      const path = project.first(`${posix.join(posix.dirname(file), address)}{,.css}`, `{src/,}${aliased}`)
      return path?.endsWith('.css') && !path.startsWith('..')
        ? withImports(project, path, seen, isLayered || /\blayer\b/.test(rest))
        : []
    },
  )
  return [...imports, { file, isLayered }]
}

/** The stylesheets that every page loads, in the cascade's order, as `prepare` leaves them. The last is the global one. */
export function loadSheets(
  { project, layout, inventory, stage }: SiteWiring,
  prepare: (source: string) => string,
): Sheet[] {
  const entry = layout.stylesheet ?? findGlobalCss(project)
  if (!entry?.endsWith('.css')) return []
  const seen = new Set<string>()
  const chain = withImports(project, entry, seen)
  const isLoaded = (path: string) =>
    inventory.sources.matching(new RegExp(`\\b${posix.basename(path).replace(/\W/g, '.')}`)).length > 0
  const others = project
    .find(/(?<!\.(module|min))\.css$/)
    .slice(0, 60)
    .filter(
      (path) =>
        !seen.has(path) && inventory.sources.owns(path) && /--primary\s*:/.test(project.text(path)) && isLoaded(path),
    )
  return [...others.map((file) => ({ file, isLayered: false })), ...chain].map(({ file, isLayered }) => {
    const source = prepare(openText(stage.read(file) ?? Buffer.alloc(0)).text)
    return { file, source, blocks: findBlocks(parseCss(source), isLayered) }
  })
}

/** Gives what tells whether anything in the project uses a variable: through `var()` or, with Tailwind 4, a class. */
export function findUses({ project, inventory }: SiteWiring, sheets: Sheet[]) {
  const files = [
    ...inventory.sources.files,
    ...project.find(/\.(s?css|styl|less|mdx)$/).filter((path) => !sheets.some(({ file }) => file === path)),
  ]
  const [variables, classes] = [new Set<string>(), new Set<string>()]
  const used =
    /var\(\s*(--[\w-]+)|\b(?:bg|text|border|ring|outline|fill|stroke|from|via|to|divide|shadow|accent|caret|decoration|placeholder|font)-([a-z][a-z\d-]*)/g
  for (const text of [...sheets.map(({ source }) => source), ...files.map((path) => project.peek(path, 300_000))])
    for (const [, variable, name = ''] of text.matchAll(used)) variable ? variables.add(variable) : classes.add(name)
  return { variables, classes }
}
