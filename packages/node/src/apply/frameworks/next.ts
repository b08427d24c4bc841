import type { HeadTag } from '@brandkit/core'
import { capital } from '@brandkit/core/internal/config'
import { textAt } from '../../project/project.ts'
import { appFolderOf } from '../../site/next.ts'
import { removeJsxRivals } from '../../wire/head-script.ts'
import { Code, ObjectEditor } from '../../wire/object.ts'
import { objectBehind, parseScript, readScriptConfig, spanOf, valueOfVariable } from '../../wire/script.ts'
import { applySplices, eolOf, UnsafeEdit } from '../../wire/splice.ts'
import type { WebFramework, Wiring } from './framework.ts'
import { wireJsx, withBase } from './heads.ts'

const DOCUMENT = `import { Head, Html, Main, NextScript } from 'next/document'

export default function Document() {
  return (
    <Html lang="en">
      <Head />
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}
`

/** A layout with an empty export: after its `metadata` if it has any, and with semicolons if it uses them. */
function withExport(source: string, name: string): string {
  const file = parseScript(source)
  const eol = eolOf(source)
  const statements = file.program.body.map(spanOf)
  const line = `export const ${name} = {}${statements.some(({ end }) => source[end - 1] === ';') ? ';' : ''}`
  const metadata = valueOfVariable(file, 'metadata')
  const end = metadata && statements.find((span) => span.end >= spanOf(metadata).end)?.end
  const rest = end === undefined ? undefined : source.slice(end).match(/^[ \t]*(\/\/.*)?\r?\n/)?.[0]
  if (!end || !rest) return `${source}${source.endsWith('\n') ? '' : eol}${eol}${line}${eol}`
  return applySplices(source, [{ start: end + rest.length, end: end + rest.length, text: eol + line + eol }])
}

/** An editor of a layout's `export const <name>`, which is added if the layout has none. */
function exportOf(source: string, name: string): ObjectEditor {
  const generator = `generate${capital(name)}`
  if (/^\s*['"]use client['"]/m.test(source)) throw new UnsafeEdit('a client component cannot export metadata')
  if (source.includes(generator) || new RegExp(`export\\s*\\{[^}]*\\b${name}\\b`).test(source))
    throw new UnsafeEdit(`its ${name} is computed`)
  const whole = valueOfVariable(parseScript(source), name) ? source : withExport(source, name)
  return new ObjectEditor(whole, (text) => {
    const file = parseScript(text)
    const value = valueOfVariable(file, name)
    const object = value?.type === 'CallExpression' ? undefined : objectBehind(value, file)
    if (!object) throw new UnsafeEdit(`its ${name} is computed`)
    return object
  })
}

function mergeMetadata(source: string, { name, tagline, url }: Wiring['config'], tags: HeadTag[]): string {
  // Either of these would hide the files.
  const metadata = exportOf(source, 'metadata').remove('icons').remove('manifest')
  const isStock = (key: string) => !metadata.has(key) || /create next app/i.test(String(metadata.get(key)))
  if (name && isStock('title')) metadata.set(['title'], name)
  if (tagline && isStock('description')) metadata.set(['description'], tagline)
  if (url && !metadata.has('metadataBase'))
    metadata.set(['metadataBase'], new Code(`new URL(${JSON.stringify(new URL(url).origin)})`))
  const themeColor = tags
    .filter(({ attrs }) => attrs.name === 'theme-color')
    .map(({ attrs }) => ({ media: attrs.media, color: attrs.content }))
  return exportOf(metadata.source, 'viewport').set(['themeColor'], themeColor).source
}

/** Our files under Next's names, and the names that a project's own would have. */
const CONVENTIONS: [name: string, from: string, rival: RegExp][] = [
  ['favicon.ico', 'web/favicon.ico', /^favicon\.ico$/],
  ['icon.svg', 'web/favicon.svg', /^icon\.\w+$/],
  ['icon1.png', 'web/favicon-96.png', /^icon\d\.\w+$/],
  ['apple-icon.png', 'web/apple-touch-icon.png', /^apple-icon\d?\.\w+$/],
  ['opengraph-image.png', 'social/og.png', /^opengraph-image\.\w+$/],
]

function wireApp(wiring: Wiring, app: string, tags: HeadTag[]): void {
  const { project, stage, config } = wiring
  const kit = wiring.filesIn('')
  for (const [name, from, rival] of CONVENTIONS.filter(([, path]) => kit.has(path))) {
    const present = project.list(app).filter((file) => rival.test(file) && file !== name)
    const code = present.find((file) => /\.[jt]sx?$/.test(file))
    if (code) stage.ask(`${app}/${code} draws its own image, so it was left alone. Delete it to use brandkit’s.`)
    else {
      for (const file of present) stage.put(`${app}/${file}`, undefined)
      stage.put(`${app}/${name}`, kit.get(from))
      // Next refuses a public file at a route's URL.
      stage.put(`public/${name}`, undefined)
    }
  }
  const layout = project.first(`${app}/layout.{tsx,jsx,js}`) ?? `${app}/layout.tsx`
  const snippet = config.url && `metadataBase: new URL(${JSON.stringify(new URL(config.url).origin)})`
  stage.edit(layout, (source) => mergeMetadata(source, config, tags), {
    message: `Leave "icons" out of its metadata${snippet ? ', and add:' : '.'}`,
    snippet,
  })
}

function wirePages(wiring: Wiring, tags: HeadTag[]): void {
  const { project, stage } = wiring
  const pages = project.first('pages', 'src/pages') ?? 'pages'
  const present = project.first(`${pages}/_document.{tsx,jsx,js}`)
  const document = present ?? `${pages}/_document.${project.first('tsconfig.json') ? 'tsx' : 'jsx'}`
  if (!present) stage.put(document, DOCUMENT)
  wireJsx(wiring, document, tags)
  const page = project.first(`${pages}/index.{tsx,jsx,js}`)
  if (page) stage.edit(page, (source) => removeJsxRivals(source, tags), { message: 'Remove its icon links.' })
}

export const next: WebFramework = {
  name: 'Next.js',
  detect: (project) => project.uses('next'),
  place: (project) => ({
    publicDir: 'public/',
    base: textAt(readScriptConfig(project.text(project.first('next.config.{ts,mjs,js}'))), 'basePath'),
  }),
  wire(wiring, tags, base) {
    const app = appFolderOf(wiring.project.root)
    if (app) wireApp(wiring, app, tags)
    else wirePages(wiring, withBase(tags, base))
  },
}
