import type { ImageRole } from '@brandkit/core/internal'
import { blockAt, expressionAt, lineAt, literalIn, recordAround, type Span, tagAt, valuesOf } from './syntax.ts'

export type Role = ImageRole | 'manifest'

/** A place where the source says what a page's icon, manifest or card is, or sets a like tag. */
export interface Declaration {
  file: string
  line: number
  /** The link's `rel` or the meta's name, whatever the source calls it. */
  key: string
  role?: Role
  /** A `tag` is markup. A `record` stands for one, as an object or a helper's call. A `setting` is a framework's key. */
  form: 'tag' | 'record' | 'setting'
  value: Span
  /** Its scheme, if it holds for only one. */
  scheme?: 'light' | 'dark'
  side?: number
  /** The media type that it states, where that is written out. */
  type?: { line: number; text: string }
}

const ROLES: [RegExp, Role][] = [
  [/^apple-touch-startup/, 'splash'],
  [/^apple-touch-icon/, 'apple'],
  [/^mask-icon/, 'mask'],
  [/^fluid-icon/, 'install'],
  [/(^| )icon( |$)/, 'tab'],
  [/^manifest$/, 'manifest'],
  [/^msapplication-(tileimage|square)/, 'maskable'],
  [/^(og|twitter):image(:url|:secure_url|:src)?$/, 'card'],
]

const REL =
  /(?<![[\w])rel["']?\s*(?:=>|[:=])\s*\{?["'`]?((?:shortcut |alternate |mask-|fluid-)?icon(?: shortcut)?|apple-touch-[\w-]+|manifest)(?![\w-])/gi
const META_NAME = '(?:og|twitter):[\\w:]+|theme-color|msapplication-(?:TileImage|square\\w+)|apple-mobile-web-app-title'
const META = new RegExp(
  `(?<![[\\w])(?:name|property)["']?\\s*(?:=>|[:=])\\s*\\{?["'\`]?(${META_NAME})|["'](${META_NAME})["']\\s*(?:=>|:)`,
  'gi',
)
const SETTING =
  /(?<![\w$.-])(favicon|og_?image(?:_?url)?|twitter_?image|social_?(?:banner|image|card|preview)|openGraph|twitter|themeConfig|icons|manifest|themeColor)["']?\s*(?::(?!:)|=(?![=>]))|favicon_link_tag\b/gi

/** Most files have none of these words, and need no closer look. */
export const MAY_DECLARE =
  /favicon|apple-touch|\brel\W{1,6}(shortcut|alternate|mask-|icon|manifest)|\bog[:_]?image|\bog:|twitter[:_]|twitterImage|openGraph|social_?(banner|image|card|preview)|theme-?color|themeConfig|\bmetadata\b|gatsby-plugin-manifest/i

const declare = (file: string, text: string, key: string, form: Declaration['form'], value: Span): Declaration => ({
  file,
  line: lineAt(text, value.start),
  key,
  role: ROLES.find(([pattern]) => pattern.test(key))?.[1],
  form,
  value,
})

/** The tag or the record whose `rel` or name is at a place. */
function readTag(file: string, text: string, key: string, at: number): Declaration {
  const before = text.slice(Math.max(0, at - 600), at)
  const open = [...before.matchAll(/<(link|meta)\b/gi)].at(-1)
  const tag = open && tagAt(text, at - before.length + open.index)
  const isTag = tag && tag.end > at
  const whole = isTag ? tag : recordAround(file, text, at)
  const value = isTag
    ? (tag.attrs.get('href') ?? tag.attrs.get('content'))
    : valuesOf('href|url|content', text, whole)[0]
  // In a Go template, "." is the value of the `with` before it.
  const context =
    value && /^"\{\{-?\s*\.\s/.test(text.slice(value.start, value.end))
      ? [...before.matchAll(/\{\{-?\s*with\b([^}]*)/g)].at(-1)
      : undefined
  const start = at - before.length + (context?.index ?? 0)
  const own = text.slice(whole.start, whole.end)
  const type = own.match(/(?<=\btype\W{1,5})image\/[\w.+-]+/)
  const scheme = own.match(/prefers-color-scheme:\s*(light|dark)/)?.[1]
  return {
    ...declare(
      file,
      text,
      key,
      isTag ? 'tag' : 'record',
      context ? { start, end: start + context[0].length } : (value ?? whole),
    ),
    scheme: scheme === 'dark' || scheme === 'light' ? scheme : undefined,
    side: Number(own.match(/sizes\W{1,5}(\d+)x\d+\W/)?.[1]) || undefined,
    type: type ? { line: lineAt(text, whole.start + (type.index ?? 0)), text: type[0] } : undefined,
  }
}

/** Next's `metadata.icons`: one value, a list, or lists by kind. Items with a `rel` are found as records. */
function readIcons(file: string, text: string, value: Span): Declaration[] {
  const kinds = Object.entries({ 'icon|shortcut': 'icon', apple: 'apple-touch-icon' }).flatMap(([names, key]) =>
    valuesOf(names, text, value).map((span) => declare(file, text, key, 'setting', span)),
  )
  return kinds.length || /\brel\b/.test(text.slice(value.start, value.end))
    ? kinds
    : [declare(file, text, 'icon', 'setting', value)]
}

function readSetting(file: string, text: string, name: string, value: Span): Declaration[] {
  const as = (key: string, span = value) => declare(file, text, key, 'setting', span)
  const own = text.slice(value.start, value.end)
  const isMetadata = /\b(metadata|viewport|Metadata|Viewport)\b/.test(text) && /\.[jt]sx?$/.test(file)
  // A type, an empty list or a switch names no file.
  if (/^(string|null|undefined|true|false|z\.|\[\s*\]|["']{2}|$)/.test(own)) return []
  if (/^(openGraph|twitter|themeConfig)$/.test(name)) {
    const block = /\.ya?ml$/.test(file) ? blockAt(text, value.start) : undefined
    const images = own.startsWith('{') || block ? valuesOf('images?', text, block ?? value) : []
    const isOwnKey = (span: Span) =>
      name !== 'themeConfig' ||
      text.slice(value.start, span.start).split('{').length - text.slice(value.start, span.start).split('}').length ===
        1
    return [
      ...images.filter(isOwnKey).map((span) => as(name === 'twitter' ? 'twitter:image' : 'og:image', span)),
      ...(name === 'twitter' && own.startsWith('{')
        ? valuesOf('card', text, value).map((span) => as('twitter:card', span))
        : []),
    ]
  }
  if (name === 'icons') return isMetadata ? readIcons(file, text, value) : []
  if (name === 'manifest') return isMetadata && /manifest|\.json/.test(own) ? [as('manifest')] : []
  if (name === 'themeColor') {
    const colors = valuesOf('color', text, value)
    return isMetadata ? (colors.length ? colors : [value]).map((span) => as('theme-color', span)) : []
  }
  // Under such a name, anything but a file's path may be only a variable on its way to a tag.
  if (!/\w\.(png|ico|svg|jpe?g|webp|avif|gif)\b/i.test(own)) return []
  return [as(/favicon/i.test(name) ? 'icon' : /^twitter/i.test(name) ? 'twitter:image' : 'og:image')]
}

/** Every declaration in a file's text, in any language. Its comments must be blank. */
export function findDeclarations(file: string, text: string): Declaration[] {
  const links = [...text.matchAll(REL)].map((found) => readTag(file, text, found[1]?.toLowerCase() ?? '', found.index))
  const metas = [...text.matchAll(META)].map(({ 0: whole, 1: named, 2: keyed = '', index }) =>
    named
      ? readTag(file, text, named.toLowerCase(), index)
      : declare(file, text, keyed.toLowerCase(), 'record', expressionAt(text, index + whole.length)),
  )
  const settings = [...text.matchAll(SETTING)].flatMap(({ 0: whole, 1: name, index }) => {
    const value = expressionAt(text, index + whole.length)
    if (name) return readSetting(file, text, name, value)
    // Rails' helper, unless its own `rel` has declared it.
    const line = lineAt(text, index)
    return links.some((link) => link.line === line) ? [] : [declare(file, text, 'icon', 'record', value)]
  })
  // gatsby-plugin-manifest makes all of these from one image.
  const [source] = text.includes('gatsby-plugin-manifest') ? valuesOf('icon', text) : []
  const made = source
    ? ['icon', 'apple-touch-icon', 'theme-color'].map((key) => declare(file, text, key, 'setting', source))
    : []
  return [...links, ...metas, ...settings, ...made].sort((a, b) => a.value.start - b.value.start)
}

export const literalOfDeclaration = (text: string, { value, form }: Declaration): string | undefined =>
  literalIn(text, value) ?? (form === 'tag' ? text.slice(value.start, value.end).match(/^[\w#:/.-]+$/)?.[0] : undefined)
