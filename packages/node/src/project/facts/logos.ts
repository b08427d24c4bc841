import { posix } from 'node:path'
import { LAST_EXTENSIONS } from '@brandkit/core/internal/config'
import type { Project } from '../project.ts'
import { leadingImage, readmeOf } from './readme.ts'
import { isStockImage } from './stock.ts'

const WEB_IMAGE = /\.(svgz?|png|webp|avif|jpe?g|gif)$/i

/** In the other formats only the plain name counts: "logo-guidelines.pdf" is no logo. */
export const mayBeLogo = (path: string): boolean =>
  WEB_IMAGE.test(path) ||
  LAST_EXTENSIONS.some((extension) => posix.basename(path).toLowerCase() === `logo.${extension}`)

const KIND = /^(logo(type|mark)?|brand(mark)?|(word)?mark|(app|fav)?icon|symbol)$/
/** Words that tell one form of a logo from another. Any other word names someone, or something. */
const FORM =
  /^(dark|light|white|black|colou?r(ed)?|mono|inverse|inverted|small|large|big|sm|lg|mobile|square|round(ed)?|full|text|horizontal|stacked|vertical|transparent|original|main|primary|new|app|site|on|with|only|v?\d+(x\d*)?(px)?)$/
const OTHERS_FOLDER =
  /(^|\/)(tests?|themes|fixtures?|examples?|sponsors?|partners?|customers?|clients?|vendors?|companies|brands|integrations?|providers?|posts?|blog|content|uploads)\//i

const wordsOf = (text: string) =>
  text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? []

/** A bitmap that only has the brand's name is most often a screenshot. */
const RANKS = { logo: 20, markOrIcon: 13, namedVector: 11, forPrint: 5, namedBitmap: -9 }

function rankOfName(path: string, isLogo: boolean, isMark: boolean): number {
  if (!WEB_IMAGE.test(path)) return RANKS.forPrint
  if (isLogo) return RANKS.logo
  if (isMark) return RANKS.markOrIcon
  return path.endsWith('.svg') ? RANKS.namedVector : RANKS.namedBitmap
}

/** How surely a file's name says that it is this brand's logo. Under 0, it does not. */
export function rankOf(path: string, name = ''): number {
  const words = wordsOf(posix.parse(path).name)
  const rest = words.filter((word) => !KIND.test(word) && !FORM.test(word))
  const own = wordsOf(name)
  const isOwn = rest.length > 0 && (own.join('') === rest.join('') || own[0] === rest.join(''))
  const kinds = words.filter((word) => KIND.test(word))
  if ((rest.length && !isOwn) || !(kinds.length || isOwn) || OTHERS_FOLDER.test(path)) return -1
  // Among an interface's icons, "mark" and "icon" are signs like the others.
  const isLogo = kinds.some((word) => /logo|brand/.test(word))
  if (!isLogo && /(^|\/)(icons|components)\//.test(path)) return -1
  return (
    rankOfName(path, isLogo, kinds.length > 0) +
    (path.endsWith('.svg') ? 2 : 0) -
    (words.some((word) => FORM.test(word)) ? 3 : 0) -
    path.split('/').length * 0.4
  )
}

/** The file that the README opens with, if it calls it by the brand's name or a logo. */
export function readmeLogo(project: Project, name = ''): string | undefined {
  const { address = '', alt = '' } = leadingImage(readmeOf(project)) ?? {}
  const isNamed = alt.toLowerCase().replace(/\s*logo$/, '') === name.toLowerCase() || /^logo$/i.test(alt)
  const isPicture = /screen|shot|banner|preview|demo|cover|hero|social|card/i.test(address)
  const files = isNamed && !isPicture ? project.named(posix.basename(address).replace(/[?#].*/, '')) : []
  return files.find((path) => address.replace(/[?#].*/, '').endsWith(path))
}

/** Images that may be the logo by their names, likeliest first. */
export function findLogos(project: Project, name?: string): string[] {
  const ranked = project
    .find(/\.(svgz?|png|webp|avif|jpe?g|gif|pdf|ai|tiff?|icns|bmp|ico)$/i)
    .filter(mayBeLogo)
    .map((path) => ({ path, rank: rankOf(path, name) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => b.rank - a.rank)
  const shown = readmeLogo(project, name)
  return [...new Set([...ranked.slice(0, 24).map(({ path }) => path), ...(shown ? [shown] : [])])]
    .filter((path) => !isStockImage(project, path))
    .slice(0, 8)
}

/** The first Lucide icon that a logo or a header shows and that is no mere control. */
export function findHeaderIcon(project: Project): string | undefined {
  const controls =
    /^(Menu|X|Search|Sun|Moon|Chevron|Arrow|User|Log|Settings|Bell|Github|Loader|Panel|External|Home|House|Circle|Plus|Pencil|Check|Shopping|Languages|Globe)/
  for (const path of project.find(/(^|\/)(site-|app-)?(logo|header|nav-?bar)\.([jt]sx|vue|svelte|astro)$/i)) {
    const source = project.text(path)
    const imported = [...source.matchAll(/import\s*\{([^}]*)\}\s*from\s*['"]@?lucide[\w/-]*['"]/g)].flatMap(
      ([, names = '']) => names.split(','),
    )
    const icons = new Map(
      imported.map((entry) => entry.trim().split(/\s+as\s+/)).map(([name = '', local = name]) => [local, name]),
    )
    const shown = [...source.matchAll(/<([A-Z]\w*)/g)]
      .map(([, tag = '']) => icons.get(tag))
      .find((name) => name && !controls.test(name))
    if (shown)
      return shown
        .replace(/(?<=.)Icon$/, '')
        .replace(/(?<=.)[A-Z\d]/g, '-$&')
        .toLowerCase()
  }
  return undefined
}
