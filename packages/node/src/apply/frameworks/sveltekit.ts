import type { HeadTag } from '@brandkit/core'
import { type Project, textAt } from '../../project/project.ts'
import { isRival } from '../../wire/head.ts'
import { readElements } from '../../wire/markup.ts'
import { readCallOptions, readScriptConfig } from '../../wire/script.ts'
import { applySplices, removal, type Splice } from '../../wire/splice.ts'
import type { WebFramework } from './framework.ts'
import { wireTemplate } from './heads.ts'

/** Takes a stretch out with its line, and with the blank line that set it apart. */
function blockRemoval(source: string, start: number, end: number): Splice {
  const splice = removal(source, start, end)
  const opensBlock = /(^|\n\r?\n|<script[^>]*>\r?\n)$/.test(source.slice(0, splice.start))
  const blank = opensBlock ? (source.slice(splice.end).match(/^\r?\n/)?.[0].length ?? 0) : 0
  return { ...splice, end: splice.end + blank }
}

function withoutUnusedImport(source: string, name: string): string {
  const found = new RegExp(`import ${name} from (['"])[^'"]+\\.(svg|png|ico)\\1;?`).exec(source)
  if (!found) return source
  const rest = applySplices(source, [blockRemoval(source, found.index, found.index + found[0].length)])
  return new RegExp(`\\b${name}\\b`).test(rest) ? source : rest
}

/** A layout without its icon links, nor the import and the `<svelte:head>` that only they needed. */
function withoutIcons(source: string, tags: HeadTag[]): string {
  const links = readElements(source).filter(({ name, attrs }) => name === 'link' && isRival(attrs, tags))
  if (!links.length) return source
  const cut = applySplices(
    source,
    links.map(({ start, openEnd }) => removal(source, start, openEnd)),
  )
  const head = /<svelte:head>\s*<\/svelte:head>/.exec(cut)
  return links
    .flatMap(({ attrs }) => attrs.href?.match(/^\{(\w+)\}$/)?.[1] ?? [])
    .reduce(
      withoutUnusedImport,
      head ? applySplices(cut, [blockRemoval(cut, head.index, head.index + head[0].length)]) : cut,
    )
}

/** The settings are the Vite plugin's argument or, without one, in `svelte.config`. */
function baseOf(project: Project): string | undefined {
  const textOf = (name: string) => project.text(project.first(`${name}.config.{ts,mts,js,mjs}`))
  return (
    textAt(readCallOptions(textOf('vite'), 'sveltekit'), 'paths', 'base') ??
    textAt(readScriptConfig(textOf('svelte')), 'kit', 'paths', 'base')
  )
}

export const sveltekit: WebFramework = {
  name: 'SvelteKit',
  detect: (project) => project.uses('@sveltejs/kit'),
  place: (project) => ({ publicDir: 'static/', base: baseOf(project) }),
  wire(wiring, tags) {
    const { project, stage } = wiring
    wireTemplate(wiring, project.first('src/app.html'), tags, { url: (path) => `%sveltekit.assets%/${path}` })
    const layout = project.first('src/routes/+layout.svelte')
    if (layout) stage.edit(layout, (source) => withoutIcons(source, tags), { message: 'Remove its icon links.' })
  },
}
