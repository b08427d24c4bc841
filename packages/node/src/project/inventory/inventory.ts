import { posix } from 'node:path'
import { isRecord } from '@brandkit/core/internal/config'
import type { Project } from '../project.ts'
import { isWebManifest } from '../web-manifest.ts'
import { type Address, addressesIn, followValue, resolveAddress, type Serving } from './addresses.ts'
import { type Declaration, findDeclarations, MAY_DECLARE, type Role } from './declarations.ts'
import { ICON_NAME, isPageFile, readName, WEB_ICON } from './names.ts'
import { Sources } from './sources.ts'
import { lineAt, recordAround } from './syntax.ts'

/** An address, with what it is for and the file that it means. */
export interface Reference extends Address {
  role: Role
  /** Not there, if no file of the project has that address. */
  path?: string
  isDark?: boolean
  side?: number
  /** What it is the value of. Not there, where only its name or a manifest says what it is for. */
  declaration?: Declared
}

export interface Declared extends Declaration {
  /** Whether it is one page's own. */
  isPages: boolean
  /** None, if code works its value out. */
  references: Reference[]
}

/** An icon, a manifest or a card that is in the project. */
export interface Item {
  path: string
  role: Role
  isDark?: boolean
  side?: number
  references: Reference[]
  /** Whether the framework or the browser takes it by its name. */
  isPickedUp?: boolean
}

/** Every icon, manifest and card that a site has, and every place that refers to one. */
export interface Inventory {
  sources: Sources
  declarations: Declared[]
  references: Reference[]
  items: Item[]
}

/** A site's place, with the files that its framework links by their names. */
export interface Stocked extends Serving {
  pickedUp?: [RegExp, Role][]
  heads?: string[]
}

const NAMED = new RegExp(`(?:${ICON_NAME})[\\w.@-]*\\.(?:png|ico|svg|webp|jpe?g)`, 'i')
const WORTH_READING = new RegExp(`${MAY_DECLARE.source}|${NAMED.source}`, 'i')

function iconsOfManifest(project: Project, file: string): Omit<Reference, 'path'>[] {
  const [{ icons }, text] = [project.json(file), project.text(file)]
  return (Array.isArray(icons) ? icons : []).filter(isRecord).flatMap(({ src, purpose, sizes }) => {
    if (typeof src !== 'string' || src.startsWith('data:')) return []
    const role = /maskable/.test(String(purpose)) ? 'maskable' : purpose === 'monochrome' ? purpose : 'install'
    const side = Number(String(sizes).match(/(\d+)x\d+$/)?.[1]) || undefined
    return { file, line: lineAt(text, text.indexOf(src)), text: src, role, side }
  })
}

/** The addresses that are an icon's by the file's name alone, as in a list that code turns into tags or a manifest. */
function findNamedIcons(file: string, code: string): Omit<Reference, 'path'>[] {
  return [...code.matchAll(new RegExp(NAMED, 'gi'))].flatMap(({ index }) => {
    const start = index - (code.slice(Math.max(0, index - 200), index).match(/[^\s"'`(]*$/)?.[0].length ?? 0)
    const end = index + (code.slice(index, index + 200).match(/^[^\s"'`)]*/)?.[0].length ?? 0)
    const record = recordAround(file, code, index)
    const isMaskable = /purpose\W+[\w ]*maskable/.test(code.slice(record.start, record.end))
    return addressesIn(file, code, { start, end })
      .filter(({ text }) => WEB_ICON.test(text.replace(/\?.*/, '')))
      .map((address) => ({ ...address, ...readName(address.text), ...(isMaskable && { role: 'maskable' as const }) }))
  })
}

function readDeclarations(project: Project, sources: Sources, files: string[], site: Stocked): Declared[] {
  return files
    .flatMap((file) => findDeclarations(file, sources.code(file)))
    .map((found) => {
      const { file, role, value, scheme, side } = found
      const isPlainPage =
        /\.html?$/.test(file) &&
        file.startsWith(site.publicDir) &&
        !/(^|\/)_|[{<]%|\{\{/.test(file + sources.code(file))
      const isPages = isPlainPage ? file !== `${site.publicDir}index.html` : isPageFile(file)
      const declaration: Declared = { ...found, isPages, references: [] }
      const addresses = role ? followValue(sources, file, value) : []
      declaration.references = addresses.flatMap((address) => {
        const path = resolveAddress(project, address, site)
        const isFit = role && /\.(webmanifest|json)\b/.test(address.text) === (role === 'manifest')
        const isDark = scheme ? scheme === 'dark' : readName(address.text).isDark
        return isFit ? { ...address, role, path, isDark, side, declaration } : []
      })
      return declaration
    })
}

export function takeInventory(project: Project, site: Stocked): Inventory {
  const sources = new Sources(project, site.publicDir, site.heads)
  const manifestFiles = project
    .find(/(\.webmanifest|(^|\/)manifest\.json)$/)
    .filter((path) => sources.owns(path) && isWebManifest(project.json(path)))
  const files = sources.matching(WORTH_READING).filter((path) => !manifestFiles.includes(path))
  const declarations = readDeclarations(project, sources, files, site)
  const declared = declarations.flatMap(({ references }) => references)
  const isDeclared = ({ file, line, text }: Address) =>
    declared.some((other) => other.file === file && other.line === line && other.text === text)
  const named = [...files, ...project.find(/(^|\/)browserconfig\.xml$/)]
    .flatMap((file) => findNamedIcons(file, sources.code(file)))
    .filter((address) => !isDeclared(address))
    .map((address) => ({ ...address, path: resolveAddress(project, address, site) }))
  const listed = manifestFiles
    .flatMap((file) => iconsOfManifest(project, file))
    .map((icon) => ({ ...icon, path: resolveAddress(project, icon, site) }))
  const references: Reference[] = [...declared, ...listed, ...named.filter(({ path }) => path)]

  const items = new Map<string, Item>()
  const add = (path: string, rest: Omit<Item, 'path' | 'references'>) => {
    const item = items.get(path) ?? { path, ...rest, references: [] }
    return items.set(path, { ...item, isPickedUp: item.isPickedUp ?? rest.isPickedUp }).get(path)
  }
  // An icon that has several uses is drawn for the strictest. A card that is an icon too stays an icon.
  const order: Role[] = ['maskable', 'apple', 'mask', 'tab']
  const rank = ({ role, declaration }: Reference) => {
    if (role === 'card') return order.length + 1
    const isStated = declaration !== undefined || role === 'maskable'
    return isStated && order.includes(role) ? order.indexOf(role) : order.length
  }
  for (const reference of references.toSorted((a, b) => rank(a) - rank(b))) {
    const { path, role, isDark, side, declaration } = reference
    if (path && !(role === 'card' && declaration?.isPages && !items.has(path)))
      add(path, { role, isDark, side })?.references.push(reference)
  }
  for (const [pattern, role] of site.pickedUp ?? [])
    for (const path of project.find(pattern)) add(path, { role, isPickedUp: true })
  for (const path of project.find(WEB_ICON).filter((each) => each.startsWith(site.publicDir) && sources.owns(each))) {
    const isAtRoot = /^(favicon\.ico|apple-touch-icon(-precomposed)?\.png)$/.test(posix.relative(site.publicDir, path))
    add(path, { ...readName(path), isPickedUp: isAtRoot || undefined })
  }
  for (const path of manifestFiles) add(path, { role: 'manifest' })
  return { sources, declarations, references, items: [...items.values()] }
}

export const isIcon = ({ role }: { role?: Role }): boolean =>
  role !== undefined && role !== 'card' && role !== 'manifest' && role !== 'splash'

export const isUsed = ({ references, isPickedUp }: Item): boolean => Boolean(isPickedUp) || references.length > 0

export const placeOf = ({ file, line }: { file: string; line?: number }): string => (line ? `${file}:${line}` : file)
