import type { HeadTag } from '@brandkit/core'
import { tagsToHtml } from '@brandkit/core/internal/config'
import { editHead } from '../../wire/head.ts'
import { editJsxHead, editTagList, type TagShape, toJsx } from '../../wire/head-script.ts'
import { ObjectEditor } from '../../wire/object.ts'
import type { WebFramework, Wiring } from './framework.ts'

export const withBase = (tags: HeadTag[], base: string): HeadTag[] =>
  tags.map((tag) => (tag.attrs.href ? { ...tag, attrs: { ...tag.attrs, href: base + tag.attrs.href } } : tag))

interface TemplateOptions {
  /** A file's URL in the template's own syntax. */
  url(path: string): string
  isFragment?: boolean
  /** Where the tags go, said when there is no file to put them in. */
  where?: string
  /** Lines of the template's own helpers that our tags replace. */
  helpers?: RegExp
}

/** Tags in an HTML file or a template of one. With no file, they become a step. */
export function wireTemplate(
  { stage }: Wiring,
  file: string | undefined,
  tags: HeadTag[],
  { url, isFragment, where = 'the <head> of your layout', helpers }: TemplateOptions,
): void {
  const format = (tag: HeadTag) =>
    tagsToHtml([tag])
      .trim()
      // Braces, "@" and "%name%" would be read as the template's own code.
      .replace(/(?<= content=")[^"]*/, (text) =>
        text.replace(/[{}@]|%(?![\dA-F]{2})/g, (character) => `&#${character.charCodeAt(0)};`),
      )
      .replace(/(?<= href=")[^"]*/, () => url(tag.attrs.href ?? ''))
  const step = { message: `Add these tags to ${where}:`, snippet: tags.map(format).join('\n') }
  if (file)
    stage.edit(
      file,
      (source) => editHead(helpers ? source.replace(helpers, '') : source, tags, { format, isFragment }),
      step,
    )
  else stage.ask(step.message, step.snippet)
}

export function wireJsx({ stage }: Wiring, file: string, tags: HeadTag[]): void {
  stage.edit(file, (source) => editJsxHead(source, tags), {
    message: 'Add these tags to its head:',
    snippet: tags.map(toJsx).join('\n'),
  })
}

/** Tags in lists of a config's exported object. */
export function wireConfig(
  { stage }: Wiring,
  file: string,
  lists: [keys: string[], tags: HeadTag[]][],
  shape: TagShape,
  more?: (editor: ObjectEditor) => void,
): void {
  const edit = (source: string) => {
    const editor = new ObjectEditor(source)
    for (const [keys, tags] of lists) editTagList(editor, keys, tags, shape)
    more?.(editor)
    return editor.source
  }
  stage.edit(file, edit, {
    message: 'Add these settings to it:',
    snippet: edit('export default {\n}').replace('export default ', ''),
  })
}

/** A framework whose head is one template, with a prefix of its own for URLs. */
export const template =
  (files: string, prefix: string): WebFramework['wire'] =>
  (wiring, tags) =>
    wireTemplate(wiring, wiring.project.first(files), tags, { url: (path) => prefix + path })

/** A framework with any number of layouts, whose URLs start with the base path. */
export const layouts =
  (pattern: RegExp, options?: Omit<TemplateOptions, 'url'>): WebFramework['wire'] =>
  (wiring, tags, base) => {
    const files = wiring.project.find(pattern).filter((path) => /<head[\s>]/i.test(wiring.project.text(path)))
    for (const file of files.length ? files : [undefined])
      wireTemplate(wiring, file, tags, { ...options, url: (path) => base + path })
  }
