import { existsSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import ignore from 'ignore'

/** One `.gitignore`'s word on a path of the project: ignored, taken back with `!`, or neither. */
export type IgnoreRule = (path: string) => boolean | undefined

/** `toOwnPath` gives a project's path as it is from the `.gitignore`'s folder. */
export function ruleOf(text: string, toOwnPath: (path: string) => string): IgnoreRule {
  const patterns = ignore({ allowRelativePaths: true }).add(text)
  return (path) => {
    const { ignored, unignored } = patterns.test(toOwnPath(path))
    return ignored || (unignored ? false : undefined)
  }
}

/** As in git, the nearest file that speaks of a path decides. `rules` run from the outermost in. */
export const isIgnored = (rules: IgnoreRule[], path: string): boolean =>
  rules.reduce((verdict, rule) => rule(path) ?? verdict, false)

/** The rules of the folders above a project, up to its repository's top. None, if they ignore the project itself: it is then no part of that repository. */
export function rulesAbove(root: string, textOf: (path: string) => string): IgnoreRule[] {
  const rules: IgnoreRule[] = []
  for (let [folder, inner] = [root, '']; !existsSync(join(folder, '.git')); folder = dirname(folder)) {
    if (dirname(folder) === folder) return []
    const prefix = `${basename(folder)}/${inner}`
    const text = textOf(relative(root, join(folder, '../.gitignore')))
    if (text) rules.unshift(ruleOf(text, (path) => prefix + path))
    inner = prefix
  }
  return isIgnored(rules, '') ? [] : rules
}
