import { posix } from 'node:path'
import { UnsafeEdit } from '../../../edit/splice.ts'
import { sha256 } from '../../../io/files.ts'
import { type Address, isForeign, pathIn } from '../../inventory/addresses.ts'
import type { Reference } from '../../inventory/inventory.ts'
import type { SiteLayout, SiteWiring } from '../frameworks/framework.ts'
import { isMadeByPlugin } from './makers.ts'

export const versionOf = (bytes: Uint8Array | undefined): string => `?v=${sha256(bytes ?? '').slice(0, 8)}`

/** The whole URL of a file, from its path in `publicDir`. */
export function urlOf({ base, servedAt = '', url }: SiteLayout, path: string): string {
  return new URL(base + servedAt + encodeURI(path), url?.replace(/[?#].*/, '').replace(/\/?$/, '/')).href
}

/** Where in the project the file of an address would be, if the site served it. */
export function placeFor(address: Address, { publicDir, base, servedAt = '' }: SiteLayout): string {
  const path = posix.join('/', pathIn(address))
  const prefix = [base + servedAt, `/${servedAt}`].find((each) => path.startsWith(each)) ?? '/'
  return publicDir + path.slice(prefix.length)
}

/** Whether an address that names no file is answered all the same: by a route, or by a file that a build makes. */
export function isGenerated(
  { project, layout, inventory }: Pick<SiteWiring, 'project' | 'layout' | 'inventory'>,
  reference: Reference,
): boolean {
  if (reference.path || (isForeign(reference, layout) && !reference.text.startsWith('/'))) return false
  if (isMadeByPlugin(project, reference)) return true
  const name = posix.basename(pathIn(reference))
  const isRoute = (path: string) =>
    path.includes(`/${name}.`) ||
    path.includes(`/${name}/`) ||
    (reference.role === 'manifest' && /manifest\.[^/]+$/.test(path))
  return project.bytes(placeFor(reference, layout)).length > 0 || inventory.sources.files.some(isRoute)
}

/** Whether an address leads anywhere: to a file, to another host, or to something that is made for it. */
export const isAnswered = (wiring: SiteWiring, reference: Reference): boolean =>
  Boolean(reference.path) || isForeign(reference, wiring.layout) || isGenerated(wiring, reference)

/** Changes an address where it stands. Returns whether that was done. */
export function respell({ stage, framework }: SiteWiring, { file, line, text }: Address, spelling: string): boolean {
  if (text === spelling) return true
  if ((framework.overrideOf?.(file) ?? file) !== file) return false
  const edit = (source: string) => {
    const lines = source.split('\n')
    const own = lines[line - 1] ?? ''
    if (!own.includes(text) && !own.includes(spelling)) throw new UnsafeEdit(`line ${line} could not be found`)
    return own.includes(spelling) && spelling.includes(text)
      ? source
      : lines
          .with(
            line - 1,
            own.replaceAll(text, () => spelling),
          )
          .join('\n')
  }
  return stage.edit(file, edit, { message: `Change ${text} to ${spelling} in it.` })
}

/** As `respell`, for a word that may mean something else elsewhere in its line, as in a minified page. Then it stays. */
export function respellWord(wiring: SiteWiring, word: Address, spelling: string): boolean {
  const line = wiring.inventory.sources.code(word.file).split('\n')[word.line - 1] ?? ''
  return line.split(word.text).length === 2 && respell(wiring, word, spelling)
}

/** An address with another file's name, in the same folder. */
export const withName = ({ text }: Address, name: string): string => text.replace(/[^/]*?(\?.*)?$/, name)

/** A path beside another under a name, or under a numbered one where someone else's file has it. */
export function freePath({ project, art, stage }: SiteWiring, folder: string, name: string): string {
  for (let count = 1; ; count++) {
    const path = posix.join(folder, count > 1 ? name.replace('.', `-${count}.`) : name)
    if (!stage.isSource(path) && (!project.bytes(path).length || art.rules.isOurs(path))) return path
  }
}
