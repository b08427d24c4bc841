import { cpSync, existsSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { type Config, formatOf, isRecord, mapSourcePaths } from '@brandkit/core/internal/config'
import { readIfPresent, readJsonObject, sha256, writeWhole } from '../../io/files.ts'
import { installedFontPackages } from '../../kit/sources/font-packages.ts'
import { readInputs } from '../../kit/sources/inputs.ts'

/** A renderer in one folder of plain files. Paths are relative to that folder. */
export interface PortableRenderer {
  /** The file to import `createCardRenderer` from. */
  engine: string
  /** The config to give it, with the folder as `cwd`. */
  config: Config
}

/** These read config files, run batches and fetch URLs, which drawing one card never does. */
const NOT_NEEDED = ['jiti', 'jsonc-parser', 'tinypool', 'undici', 'yaml']
/** 11 MB, which is deployed only with a source that needs it. */
const PDF_READER = '@hyzyla/pdfium'

function findUp(from: string, path: string): string | undefined {
  if (existsSync(join(from, path))) return from
  return dirname(from) === from ? undefined : findUp(dirname(from), path)
}

/** Where each package that `start` needs goes in a `node_modules` without links, and where it is now. */
function layOutPackages(start: string, without: string[]): Map<string, string> {
  const places = new Map([[`node_modules/${readJsonObject(join(start, 'package.json'))?.name}`, start]])
  for (const [place, folder] of places) {
    const { dependencies, optionalDependencies } = readJsonObject(join(folder, 'package.json')) ?? {}
    for (const name of [dependencies, optionalDependencies].filter(isRecord).flatMap(Object.keys)) {
      const top = `node_modules/${name}`
      // Other platforms' binaries are not installed.
      const holder = without.includes(name) ? undefined : findUp(folder, top)
      const source = holder && realpathSync(join(holder, top))
      if (source && places.get(top) !== source) places.set(places.has(top) ? `${place}/${top}` : top, source)
    }
  }
  return places
}

/**
 * Copies `@brandkit/node` (whose main file is `engine`), its libraries, and a project's fonts and logos into `folder`.
 * A bundler cannot follow what native code and fonts need, but it can be told to deploy a folder.
 */
export function packRenderer(folder: string, engine: string, site: Config, root: string): PortableRenderer {
  const own = findUp(dirname(engine), 'package.json') ?? dirname(engine)
  const { config, files } = readInputs(site, root)
  const hasPdf = [...files.values()].some(({ bytes }) => formatOf(bytes) === 'pdf')
  const packages = layOutPackages(own, hasPdf ? NOT_NEEDED : [...NOT_NEEDED, PDF_READER])
  const [ownPlace = ''] = packages.keys()
  for (const font of installedFontPackages(root)) packages.set(`node_modules/${font.name}`, realpathSync(font.folder))
  const versions = [...packages].map(([place, source]) => [place, statSync(join(source, 'package.json')).mtimeMs])
  const stamp = sha256(JSON.stringify(versions) + readFileSync(engine))
  if (readIfPresent(join(folder, 'stamp'))?.toString() !== stamp) {
    rmSync(folder, { recursive: true, force: true })
    for (const [place, source] of packages) {
      const filter = (path: string) => path === source || !/^node_modules$|\.(map|woff|[cm]?ts)$/.test(basename(path))
      cpSync(source, join(folder, place), { recursive: true, filter })
    }
    writeWhole(join(folder, 'stamp'), stamp)
  }

  rmSync(join(folder, 'sources'), { recursive: true, force: true })
  const portable = mapSourcePaths({ ...config, out: undefined, targets: undefined }, (path) => {
    const copy = `sources/${[...files.keys()].indexOf(path)}/${basename(path)}`
    writeWhole(join(folder, copy), files.get(path)?.bytes ?? '')
    return copy
  })
  return { engine: `${ownPlace}/${relative(own, engine).replaceAll('\\', '/')}`, config: portable }
}
