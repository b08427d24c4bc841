import { toJsx } from '../../../edit/head-script.ts'
import { setting } from '../../facts/settings.ts'
import { withoutComments } from '../../inventory/syntax.ts'
import type { WebFramework } from './framework.ts'
import { withBase } from './heads.ts'

const NOTICE = '// Made by "brandkit apply", which replaces this file while this line is in it.'

export const gatsby: WebFramework = {
  name: 'Gatsby',
  builtInto: 'public',
  detect: (project) => project.uses('gatsby'),
  place: (project) => ({ publicDir: 'static/', base: setting(project, 'gatsby-config', 'pathPrefix') }),
  wire({ project, stage }, tags, base) {
    if (!tags.length) return
    const file = project.first('gatsby-ssr.{js,jsx,tsx}') ?? 'gatsby-ssr.js'
    const own = project.text(file)
    const earlier = own.startsWith(NOTICE) ? (own.match(/^ {4}<.*\n/gm) ?? []) : []
    const elements = withBase(tags, base)
      .map(
        (tag, index) =>
          `    ${toJsx({ ...tag, attrs: { key: `brandkit-${earlier.length + index}`, ...tag.attrs } })},\n`,
      )
      .join('')
    const code = `export const onRenderBody = ({ setHeadComponents }) =>\n  setHeadComponents([\n${elements}  ])`
    const step = { message: `Add this to ${file}, or merge it into its onRenderBody:`, snippet: code }
    if (earlier.length) stage.edit(file, (source) => source.replace(/^ {2}\]\)/m, (end) => elements + end), step)
    // The starter's holds only a comment that says it can go.
    else if (withoutComments(file, own).trim()) stage.ask(step.message, step.snippet)
    else stage.put(file, `${NOTICE}\nimport * as React from 'react'\n\n${code}\n`)
  },
}
