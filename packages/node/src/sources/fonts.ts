import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { FontFile } from '@brandkit/core/internal'
import { readJsonObject } from '../files.ts'
import { installedFontPackages } from './font-packages.ts'

function bundledFonts(): FontFile[] {
  const index = createRequire(import.meta.url).resolve('@brandkit/fonts/index.json')
  const entries: (Omit<FontFile, 'read'> & { file: string })[] = JSON.parse(readFileSync(index, 'utf8'))
  return entries.map(({ file, ...font }) => ({ ...font, read: () => readFile(join(dirname(index), file)) }))
}

/** A Fontsource package names its files `<id>-<subset>-<weight or axis>-<style>.woff2`. */
function fontsInPackage(folder: string): FontFile[] {
  const { id, family } = readJsonObject(join(folder, 'metadata.json')) ?? {}
  const files = join(folder, 'files')
  if (typeof id !== 'string' || typeof family !== 'string' || !existsSync(files)) return []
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
      }
    })
  // Subsets overlap, and only letters from one file are kerned together.
  return fonts.sort((a, b) => Number(b.subset === 'latin') - Number(a.subset === 'latin'))
}

/** The fonts that brandkit ships, then those installed in the project. The host's own are never used. */
export function findFonts(root: string): FontFile[] {
  return [...bundledFonts(), ...installedFontPackages(root).flatMap(({ folder }) => fontsInPackage(folder))]
}
