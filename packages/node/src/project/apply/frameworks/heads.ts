import { posix } from 'node:path'
import type { HeadTag } from '@brandkit/core'
import { tagsToHtml } from '@brandkit/core/internal/config'
import { addToHead } from '../../../edit/head.ts'
import { addToJsxHead, toJsx } from '../../../edit/head-script.ts'
import { ObjectEditor } from '../../../edit/object.ts'
import { wrapNewTags } from '../../../edit/wrap.ts'
import { isIcon } from '../../inventory/inventory.ts'
import type { SiteWiring, Wire } from './framework.ts'

export const withBase = (tags: HeadTag[], base: string): HeadTag[] =>
  tags.map((tag) => (tag.attrs.href ? { ...tag, attrs: { ...tag.attrs, href: base + tag.attrs.href } } : tag))

export const isCardTag = ({ attrs }: HeadTag): boolean => /^(og|twitter):/.test(attrs.property ?? attrs.name ?? '')

/** The templates and components that hold the site's icon links, which is where more of them belong. */
export function filesWithIcons({ inventory, layout, framework }: SiteWiring): string[] {
  const isStatic = (file: string) => layout.publicDir !== '' && file.startsWith(layout.publicDir)
  const tags = inventory.declarations.filter((each) => isIcon(each) && each.form === 'tag' && !each.isPages)
  return [...new Set(tags.map(({ file }) => file))].filter(
    (file) => !isStatic(file) && (framework.overrideOf?.(file) ?? file) === file,
  )
}

/** Spells an `href`, quotes and all, as a file spells that of an icon which it links already. */
function ownStyleIn(
  { inventory, layout, framework }: SiteWiring,
  file: string,
): ((href: string) => string) | undefined {
  const code = inventory.sources.code(file)
  for (const { declaration, path, text, role } of inventory.references) {
    if (
      declaration?.file !== file ||
      declaration.form !== 'tag' ||
      role === 'card' ||
      !path?.startsWith(layout.publicDir)
    )
      continue
    const { start, end } = declaration.value
    const value = code.slice(start, end)
    const folder = path.slice(layout.publicDir.length, -posix.basename(path).length)
    const written = text.replace(/[^/]*?(\?.*)?$/, '')
    const prefix = written.slice(0, written.length - folder.length)
    // Nothing puts a base before the addresses of a plain page.
    const lacksBase =
      framework.name === 'HTML' && prefix.startsWith('/') && layout.base.startsWith('/') && prefix !== layout.base
    if (
      !value.includes(text) ||
      !written.endsWith(folder) ||
      !/\shref\s*=\s*$/i.test(code.slice(start - 9, start)) ||
      lacksBase
    )
      continue
    // Inside a template's code, a query would be taken for a part of the file's name.
    const takesQuery = /^["'`]\}?$/.test(value.slice(value.indexOf(text) + text.length))
    return (href) => value.replace(text, () => prefix + (takesQuery ? href : href.replace(/\?.*/, '')))
  }
  return undefined
}

export interface TemplateOptions {
  /** A file's URL in the template's own syntax, for where the template has no icon link to follow. */
  url(path: string): string
  /** Where the tags go, said when there is no file to put them in. */
  where?: string
  /** Template code to put round the card's tags. */
  aroundCard?: [string, string]
  /** What else the file needs once it has the tags. */
  finish?(source: string): string
}

/** Tags in an HTML file, a template or a component. With no file, they become a step. */
export function wireTemplate(
  wiring: SiteWiring,
  file: string | undefined,
  given: HeadTag[],
  options: TemplateOptions,
): void {
  const { url, where = 'the <head> of your layout', aroundCard, finish = (source) => source } = options
  const hasCard = wiring.inventory.declarations.some((each) => each.file === file && each.key === 'og:image')
  const tags = given.filter((tag) => !(hasCard && isCardTag(tag)))
  if (!tags.length) return
  const isJsx = /\.[jt]sx?$/.test(file ?? '')
  const style = (file && ownStyleIn(wiring, file)) || ((href: string) => `"${url(href)}"`)
  const format = (tag: HeadTag) =>
    (isJsx ? toJsx(tag) : tagsToHtml([tag]).trim())
      // Braces, "@" and "%name%" would be read as the template's own code.
      .replace(/(?<= content=")[^"]*/, (text) =>
        text.replace(/[{}@]|%(?![\dA-F]{2})/g, (character) => `&#${character.charCodeAt(0)};`),
      )
      .replace(/(?<= href=)"[^"]*"/, () => style(tag.attrs.href ?? ''))
  const usesSingle = /\srel='/.test(wiring.project.text(file)) && !/\srel="/.test(wiring.project.text(file))
  const quoted = (tag: HeadTag) => (usesSingle ? format(tag).replace(/="([^"']*)"/g, "='$1'") : format(tag))
  const card = tags.filter(isCardTag).map(quoted)
  const items = [
    ...tags.filter((tag) => !isCardTag(tag)).map(quoted),
    ...(aroundCard && card.length ? [aroundCard[0], ...card, aroundCard[1]] : card),
  ]
  const step = { message: `Add these tags to ${where}:`, snippet: items.join('\n') }
  const settings = wiring.project.text(
    wiring.project.first(
      '.prettierrc{,.json,.js,.cjs,.mjs,.yml,.yaml}',
      'prettier.config.{js,cjs,mjs}',
      'package.json',
    ),
  )
  const width = Number(settings.match(/printWidth\W+(\d+)/)?.[1] ?? 80)
  const add = (source: string) => finish(wrapNewTags(source, (isJsx ? addToJsxHead : addToHead)(source, items), width))
  if (file) wiring.stage.edit(file, add, step)
  else wiring.stage.ask(step.message, step.snippet)
}

/** Adds items to lists in a config's object: by default the one that the file exports. */
export function wireConfig(
  { stage }: SiteWiring,
  file: string,
  lists: [keys: string[], items: unknown[]][],
  {
    first,
    more,
    findRoot,
  }: {
    first?(editor: ObjectEditor): void
    more?(editor: ObjectEditor): void
    findRoot?: ConstructorParameters<typeof ObjectEditor>[1]
  } = {},
): void {
  const edit = (editor: ObjectEditor) => {
    if (lists.some(([, added]) => added.length)) first?.(editor)
    for (const [keys, added] of lists) if (added.length) editor.editList(keys, () => ({ gone: [], added }))
    more?.(editor)
    return editor.source
  }
  const snippet = edit(new ObjectEditor('export default {\n}')).replace('export default ', '')
  if (snippet !== '{\n}')
    stage.edit(file, (source) => edit(new ObjectEditor(source, findRoot)), {
      message: 'Add these settings to it:',
      snippet,
    })
}

/** The attributes of the tags that have one name, as a head manager lists them. */
export const attributesOf = (tags: HeadTag[], name: HeadTag['tag']) =>
  tags.filter(({ tag }) => tag === name).map(({ attrs }) => attrs)

/** A framework whose head is one template, with a prefix of its own for URLs. */
export const template =
  (files: string, prefix: string): Wire =>
  (wiring, tags) =>
    wireTemplate(wiring, wiring.project.first(files), tags, { url: (path) => prefix + path })

export const hasHead = (text: string): boolean => /<head[\s>]/i.test(text)

/** A framework with any number of layouts. By default its URLs start with the base path. */
export const layouts =
  (pattern: RegExp, options?: Partial<TemplateOptions>): Wire =>
  (wiring, tags, base) => {
    const { project, inventory } = wiring
    const linking = filesWithIcons(wiring)
    const files = linking.length
      ? linking
      : project.find(pattern).filter((path) => inventory.sources.owns(path) && hasHead(project.text(path)))
    for (const file of files.length ? files : [undefined])
      wireTemplate(wiring, file, tags, { url: (path) => base + path, ...options })
  }
