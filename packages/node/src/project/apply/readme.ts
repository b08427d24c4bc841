import { escapeMarkup } from '@brandkit/core/internal/config'
import { eolOf } from '../../edit/splice.ts'
import type { Wiring } from './frameworks/framework.ts'

const [OPEN, CLOSE] = ['<!-- brandkit:header -->', '<!-- /brandkit:header -->']

/** A header in the README that shows the light or the dark logo, as GitHub's reader prefers. */
export function wireReadme({ project, stage, config, filesIn }: Wiring): void {
  for (const [mode, tone] of [
    ['light', 'color'],
    ['dark', 'dark'],
  ])
    stage.put(`.github/header-${mode}.svg`, filesIn('logos/').get(`horizontal-${tone}.svg`))
  const header = `${OPEN}
<p align="center">
  <picture>
    <source media="(prefers-color-scheme: dark)" srcset=".github/header-dark.svg">
    <img alt="${escapeMarkup(config.name ?? 'Logo')}" src=".github/header-light.svg" height="64">
  </picture>
</p>
${CLOSE}`
  const file = project.first('{README,readme,Readme}.md')
  if (!file) {
    stage.put('README.md', `${header}\n`)
    return
  }
  const edit = (source: string) => {
    const [start, end] = [source.indexOf(OPEN), source.indexOf(CLOSE)]
    const text = header.replaceAll('\n', eolOf(source))
    if (start >= 0 && end > start) return source.slice(0, start) + text + source.slice(end + CLOSE.length)
    const frontMatter = source.match(/^---\r?\n.*?\n---\r?\n/s)?.[0] ?? ''
    return frontMatter + text + eolOf(source).repeat(2) + source.slice(frontMatter.length)
  }
  stage.edit(file, edit, { message: 'Put this at its top:', snippet: header })
}
