import { existsSync, readdirSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { type FontFile, isRecord, type ReadData, readBundledFonts } from '@brandkit/core/internal/config'
import { readJsonObject } from '../../io/files.ts'
import { installedFontPackages } from './font-packages.ts'

export const readData: ReadData = (path) => readFile(createRequire(import.meta.url).resolve(`@brandkit/fonts/${path}`))

/** A Fontsource package names its files `<id>-<subset>-<weight or axis>-<style>.woff2`. */
function fontsInPackage(folder: string): FontFile[] {
  const { id, family, license } = readJsonObject(join(folder, 'metadata.json')) ?? {}
  const files = join(folder, 'files')
  if (typeof id !== 'string' || typeof family !== 'string' || !existsSync(files)) return []
  const licenceFile = join(folder, 'LICENSE')
  const licenceName = isRecord(license) ? String(license.type) : 'See its licence file'
  const licence = existsSync(licenceFile) ? { name: licenceName, read: () => readFile(licenceFile) } : undefined
  const ranges = readJsonObject(join(folder, 'unicode.json')) ?? {}
  const fonts = readdirSync(files)
    .sort()
    .flatMap((name): (FontFile & { subset: string }) | [] => {
      const [, subset, weight, style] = name.slice(id.length).match(/^-(.+)-(\d+|wght)-(normal|italic)\.woff2$/) ?? []
      const unicodeRange = ranges[subset ?? ''] ?? ranges[`[${subset}]`]
      // CJK packages also hold each language whole, with no range: the numbered slices are far quicker to open.
      if (!subset || (typeof unicodeRange !== 'string' && Object.keys(ranges).length)) return []
      return {
        family,
        subset,
        weight: weight === 'wght' ? [100, 900] : [Number(weight), Number(weight)],
        italic: style === 'italic',
        unicodeRange: typeof unicodeRange === 'string' ? unicodeRange : undefined,
        read: () => readFile(join(files, name)),
        fileName: name,
        licence,
      }
    })
  // Subsets overlap, and only letters from one file are kerned together.
  return fonts.sort((a, b) => Number(b.subset === 'latin') - Number(a.subset === 'latin'))
}

/** The fonts that brandkit ships, then those installed in the project. The host's own are never used. */
export async function findFonts(root: string): Promise<FontFile[]> {
  return [
    ...(await readBundledFonts(readData)),
    ...installedFontPackages(resolve(root)).flatMap(({ folder }) => fontsInPackage(folder)),
  ]
}
