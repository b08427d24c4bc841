import { parse as parseToml } from 'smol-toml'
import { parse as parseYaml } from 'yaml'
import { readScriptConfig } from '../../edit/script.ts'
import { textAt } from '../../io/values.ts'
import type { Project } from '../project.ts'

export const configOf = (project: Project, name: string) => project.first(`${name}.{ts,mts,js,mjs,cjs}`)

/** A literal setting in a config that is a script. */
export const setting = (project: Project, name: string, ...keys: string[]) =>
  textAt(readScriptConfig(project.text(configOf(project, name))), ...keys)

/** The data in a TOML, YAML or JSON file. */
export function dataOf(project: Project, path: string | undefined): unknown {
  try {
    return path?.endsWith('.toml')
      ? parseToml(project.text(path))
      : parseYaml(project.text(path), { logLevel: 'error' })
  } catch {
    // A file that is not ours to mend simply tells us nothing.
    return undefined
  }
}

export const hugoConfigOf = (project: Project) =>
  project.first('{,config/_default/}hugo.{toml,yaml,yml,json}') ??
  (project.first('theme.toml') && project.first('exampleSite/{,config/_default/}{hugo,config}.{toml,yaml,yml}')) ??
  (project.first('archetypes', 'layouts', 'themes') ||
  (project.first('content') && /^baseURL\s*[=:]/im.test(project.text(project.first('config.{toml,yaml,yml}'))))
    ? project.first('{,config/_default/}config.{toml,yaml,yml}')
    : undefined)

export const pathOf = (address: string | undefined) =>
  address && URL.canParse(address) ? new URL(address).pathname : address
