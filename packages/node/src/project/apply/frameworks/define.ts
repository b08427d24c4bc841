import { BrandkitError, isRecord } from '@brandkit/core/internal/config'

/** A project's folder, for reading. Paths are relative to it, with `/` between folders. */
export interface ProjectFiles {
  /** Its absolute path. */
  readonly root: string
  /** Whether its `package.json` depends on any of these packages. */
  uses(...packages: string[]): boolean
  /** Whether any of these files or folders is there. A path may list choices in braces: `site.{toml,yml}`. */
  has(...paths: string[]): boolean
  /** The first of these that is there. */
  first(...paths: string[]): string | undefined
  /** A file's text. Empty, if there is no such file. */
  text(path: string): string
  /** The files whose paths match, leaving out what git ignores. */
  find(pattern: RegExp): string[]
}

/** How to know a kind of site, and where its icons and tags go. */
export interface Framework {
  /** As the plan shows it. */
  name: string
  /** Whether a project is one of its kind. */
  detect(project: ProjectFiles): unknown
  /** The folder whose files are served at the site's root. */
  publicDir: string | ((project: ProjectFiles) => string)
  /** The template or templates with the `<head>`: paths, or a regular expression that their paths match. */
  head: string | string[] | RegExp | ((project: ProjectFiles) => string | string[] | undefined)
}

const isText = (value: unknown) => typeof value === 'string'
/** A promise would count as true for every project, and is no path. */
const isFunction = (value: unknown) => typeof value === 'function' && value.constructor.name !== 'AsyncFunction'

const RULES: Record<keyof Framework, [isRight: (value: unknown) => boolean, hint: string]> = {
  name: [(value) => isText(value) && value !== '', 'Give it a name, such as "Zola".'],
  detect: [isFunction, 'Give a function that is not async, such as (project) => project.has("zola.toml").'],
  publicDir: [(value) => isText(value) || isFunction(value), 'Give a folder, such as "static".'],
  head: [
    (value) =>
      [value].flat().every((path) => isText(path) && !path.includes('*')) ||
      isFunction(value) ||
      value instanceof RegExp,
    'Give a template’s path, such as "templates/base.html", or a regular expression.',
  ],
}

/**
 * Checks the description of a framework, for `planApply`'s `frameworks`.
 *
 * @example
 * const zola = defineFramework({
 *   name: 'Zola',
 *   detect: (project) => project.has('zola.toml'),
 *   publicDir: 'static',
 *   head: 'templates/base.html',
 * })
 */
export function defineFramework(framework: Framework): Framework {
  for (const [key, [isRight, hint]] of Object.entries(RULES))
    if (!isRecord(framework) || !isRight(framework[key]))
      throw new BrandkitError('invalid-framework', `A framework’s ${key} is missing or of the wrong kind.`, hint)
  return framework
}
