import { capital } from '../base/words.ts'

/** Words in a logo's file name that describe the file and not the brand. */
const FILE_WORDS =
  /^(upload|image|file|logo(type|mark)?|(fav|app)?icon|(word)?mark|symbol|lockup|horizontal|stacked|brand|original|final|colou?r|dark|light|v?\d+(x\d*)?)$/i

const wordsOf = (slug: string) => slug.split(/[\s._@-]+/).filter(Boolean)

const titleCase = (words: string[]) => words.map(capital).join(' ')

/** "@acme/kite-app" as "Kite App". */
export const titleOfSlug = (slug: string): string => titleCase(wordsOf(slug.replace(/^@.*\//, '')))

/** The brand's name in a logo's file name: "kite-logo-dark.svg" as "Kite". */
export function nameInFile(path = ''): string | undefined {
  const stem = path.replace(/^.*[\\/]|\.\w+$/g, '')
  return titleCase(wordsOf(stem).filter((word) => !FILE_WORDS.test(word))) || undefined
}
