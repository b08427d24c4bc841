import { literalIn, valuesOf } from '../../inventory/syntax.ts'
import type { SiteWiring } from './framework.ts'

/** The patterns of a middleware's `config.matcher`, as written and as Next reads those that are regular expressions. */
function matchersIn(code: string): { source: string; pattern: RegExp }[] | undefined {
  const [value] = valuesOf('matcher', code)
  const strings = value && [...code.slice(value.start, value.end).matchAll(/(["'`])\/(?:(?!\1)[^\\]|\\.)*\1/g)]
  return strings?.flatMap(([source]) => {
    const text = (literalIn(source, { start: 0, end: source.length }) ?? source.slice(1, -1))
      .replace(/\/:\w+[*+]/g, '(/.*)?')
      .replace(/(?<!\?):\w+/g, '[^/]+')
    try {
      return { source, pattern: new RegExp(`^${text}$`) }
    } catch {
      return []
    }
  })
}

/** Lets new files past a middleware that would send them to a locale's pages, where they are not found. */
export function letPastMiddleware({ project, stage, inventory, layout }: SiteWiring, app: string | undefined): void {
  const file = project.first('{,src/}{middleware,proxy}.{ts,js}')
  const code = file ? inventory.sources.code(file) : ''
  // One that skips files by itself tests for a dot.
  if (!file || !/\.rewrite\(|intl|i18n|locale/i.test(code) || /includes\(\s*["']\.["']|PUBLIC_FILE/.test(code)) return
  const added = [...stage.planned.keys()].filter((path) => stage.has(path) && !project.bytes(path).length)
  const urls = added.flatMap((path) =>
    [layout.publicDir, `${app}/`].flatMap((folder) =>
      path.startsWith(folder) && /\.(png|jpg|svg|ico|webmanifest)$/.test(path) ? path.slice(folder.length) : [],
    ),
  )
  const matchers = matchersIn(code)
  const caught = urls.filter((url) => matchers?.some(({ pattern }) => pattern.test(`/${url}`)) ?? true)
  if (!caught.length) return
  const step = {
    message: `Its matcher must leave out ${caught.map((url) => `/${url}`).join(', ')}, or they are not found.`,
  }
  const catching = matchers?.filter(({ pattern }) => caught.some((url) => pattern.test(`/${url}`)))
  if (!catching?.every(({ source }) => source.includes('/((?!'))) {
    stage.ask(`${file} takes every request. ${step.message}`)
    return
  }
  const extend = (source: string) => source.replace('/((?!', `/((?!${caught.join('|')}|`)
  stage.edit(
    file,
    (text) => catching.reduce((edited, { source }) => edited.replace(source, () => extend(source)), text),
    step,
  )
}
