import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText, isRecord } from '@brandkit/core/internal/config'
import ignore, { type Ignore } from 'ignore'
import { parse } from 'jsonc-parser'
import { dependenciesOf } from '../site/environment.ts'

/** Folders of tools and of built output, ignored or not. */
const SKIPPED =
  /^(node_modules|dist|out|target|vendor|Pods|coverage|_site|obj|bin|logo-concepts|\.(?!vitepress$|github$).*)$/
const MAX_FILES = 20_000
const MAX_DEPTH = 9

function isReadable(folder: string): boolean {
  try {
    accessSync(folder, constants.R_OK | constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** A project's folder, for reading. Paths are relative to it, with `/` between folders. */
export class Project {
  readonly root: string
  readonly dependencies: Record<string, unknown>
  private scanned?: string[]

  constructor(root: string) {
    this.root = root
    this.dependencies = dependenciesOf(root)
  }

  /** The first of some paths that is there. A path may list choices in braces: `a.{ts,js}`. */
  first(...patterns: string[]): string | undefined {
    const expand = (pattern: string): string[] => {
      const [, before = '', choices, after = ''] = pattern.match(/^(.*?)\{(.*?)\}(.*)$/) ?? []
      return choices === undefined ? [pattern] : choices.split(',').flatMap((choice) => expand(before + choice + after))
    }
    return patterns.flatMap(expand).find((path) => existsSync(join(this.root, path)))
  }

  uses(...names: string[]): boolean {
    return names.some((name) => name in this.dependencies)
  }

  /** Empty, if there is no such file. */
  text(path: string | undefined): string {
    const stats = path === undefined ? undefined : statSync(join(this.root, path), { throwIfNoEntry: false })
    return path && stats?.isFile() && stats.size < 5e6 ? decodeText(readFileSync(join(this.root, path))).text : ''
  }

  json(path: string | undefined): Record<string, unknown> {
    const value: unknown = parse(this.text(path), [], { allowTrailingComma: true })
    return isRecord(value) ? value : {}
  }

  /** The names in a folder. */
  list(folder: string): string[] {
    const path = join(this.root, folder)
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(path).sort() : []
  }

  /** The files whose paths match, shallowest first, leaving out what git ignores. */
  find(pattern: RegExp): string[] {
    this.scanned ??= this.scan()
    return this.scanned.filter((path) => pattern.test(path))
  }

  /** A kit, or another company's logos from `fetch`. */
  private isOutput(folder: string): boolean {
    if (existsSync(join(this.root, folder, 'brandkit.lock.json'))) return true
    return folder.endsWith('-assets/') && 'notFound' in this.json(`${folder}manifest.json`)
  }

  private scan(): string[] {
    const files: string[] = []
    const queue: { folder: string; rules: { base: string; ignored: Ignore }[] }[] = [{ folder: '', rules: [] }]
    for (const { folder, rules: outer } of queue) {
      if (files.length > MAX_FILES || folder.split('/').length > MAX_DEPTH) break
      // A folder that cannot be read is another user's.
      if (folder && (!isReadable(join(this.root, folder)) || this.isOutput(folder))) continue
      const own = this.text(`${folder}.gitignore`)
      const rules = own ? [...outer, { base: folder, ignored: ignore({ allowRelativePaths: true }).add(own) }] : outer
      for (const entry of readdirSync(join(this.root, folder), { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      )) {
        const path = folder + entry.name + (entry.isDirectory() ? '/' : '')
        if (rules.some(({ base, ignored }) => ignored.ignores(path.slice(base.length)))) continue
        if (entry.isFile()) files.push(path)
        else if (entry.isDirectory() && !SKIPPED.test(entry.name)) queue.push({ folder: path, rules })
      }
    }
    return files
  }
}

/** The value at a list of keys inside parsed data. */
export const dig = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value)

export function textAt(value: unknown, ...keys: string[]): string | undefined {
  const found = dig(value, ...keys)
  return (typeof found === 'string' && found.trim()) || undefined
}
