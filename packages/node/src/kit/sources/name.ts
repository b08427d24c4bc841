import { join, parse } from 'node:path'
import { capital } from '@brandkit/core/internal/config'
import { readJsonObject } from '../../io/files.ts'

/** Words in a logo's file name that describe the file and not the brand. */
const FILE_WORDS =
  /^(logo(type|mark)?|(fav|app)?icon|(word)?mark|symbol|lockup|horizontal|stacked|brand|original|final|colou?r|dark|light|v?\d+(x\d*)?)$/i

const wordsOf = (slug: string) => slug.split(/[\s._@-]+/).filter(Boolean)

const titleCase = (words: string[]) => words.map(capital).join(' ')

/** "@acme/kite-app" as "Kite App". */
export const titleOfSlug = (slug: string): string => titleCase(wordsOf(slug.replace(/^@.*\//, '')))

/**
 * A name from the project's `package.json`, else from the logo's file name. Never from the
 * folder, which differs between checkouts and would make the kit differ too.
 */
export function guessName(root: string, logo: string | undefined): string | undefined {
  const { productName, displayName, name } = readJsonObject(join(root, 'package.json')) ?? {}
  const given = [productName, displayName].find((value) => typeof value === 'string' && value.trim())
  if (typeof given === 'string') return given.trim()
  const fromFile = wordsOf(parse(logo ?? '').name).filter((word) => !FILE_WORDS.test(word))
  return (typeof name === 'string' && titleOfSlug(name)) || titleCase(fromFile) || undefined
}
