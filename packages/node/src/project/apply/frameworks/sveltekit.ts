import { readCallOptions, readScriptConfig } from '../../../edit/script.ts'
import { eolOf } from '../../../edit/splice.ts'
import { textAt } from '../../../io/values.ts'
import type { Project } from '../../project.ts'
import type { WebFramework } from './framework.ts'
import { wireTemplate } from './heads.ts'

/** The settings are the Vite plugin's argument or, without one, in `svelte.config`. */
function baseOf(project: Project): string | undefined {
  const textOf = (name: string) => project.text(project.first(`${name}.config.{ts,mts,js,mjs}`))
  return (
    textAt(readCallOptions(textOf('vite'), 'sveltekit'), 'paths', 'base') ??
    textAt(readScriptConfig(textOf('svelte')), 'kit', 'paths', 'base')
  )
}

const url = (path: string) => `%sveltekit.assets%/${path}`

export const sveltekit: WebFramework = {
  name: 'SvelteKit',
  detect: (project) => project.uses('@sveltejs/kit'),
  place: (project) => ({ publicDir: 'static/', base: baseOf(project) }),
  wire: (wiring, tags) => wireTemplate(wiring, wiring.project.first('src/app.html'), tags, { url }),
  wireHome(wiring, tags) {
    const [home] = wiring.project.find(/^src\/routes\/(\([^/]*\)\/)?\+page\.svelte$/)
    const withHead = (source: string) =>
      source.includes('<svelte:head>')
        ? source
        : `${source}${['', '<svelte:head>', '</svelte:head>', ''].join(eolOf(source))}`
    if (!home || !wiring.stage.edit(home, withHead, { message: 'Add the card’s tags to it.' })) return false
    wireTemplate(wiring, home, tags, { url })
    return true
  },
}
