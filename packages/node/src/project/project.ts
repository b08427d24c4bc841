import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs'
import { join, posix } from 'node:path'
import { decodeText, isRecord } from '@brandkit/core/internal/config'
import { parse } from 'jsonc-parser'
import { dependenciesOf } from './dependencies.ts'
import { isIgnored, ruleOf, rulesAbove } from './ignored.ts'

/** Folders of tools and of built output, ignored or not. */
const SKIPPED =
  /^(node_modules|dist|out|target|vendor|Pods|coverage|_site|obj|bin|logo-concepts|\.(?!vitepress$|github$).*)$/
/** Folders that are source in most projects, and the built site in one that has any of these files. The frameworks cannot be asked, since they are detected from this scan. */
const BUILT_INTO: Record<string, string[]> = {
  'public/': [
    '{,config/_default/}hugo.{toml,yaml,yml,json}',
    '.hugo_build.lock',
    'archetypes',
    'gatsby-config.{js,mjs,ts}',
  ],
  'site/': ['site/assets/javascripts', 'site/search/search_index.json'],
  'build/': ['docusaurus.config.{js,mjs,ts}'],
}
const MAX_FILES = 60_000
const MAX_DEPTH = 9

function isReadable(folder: string): boolean {
  try {
    accessSync(folder, constants.R_OK | constants.X_OK)
    return true
  } catch {
    return false
  }
}

const SHARED = Buffer.allocUnsafe(1 << 19)

/** A file in one read, into memory that the next call writes over. Empty, if it has `most` bytes or more. */
function readSmall(path: string, most: number): Buffer {
  let file: number | undefined
  try {
    file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK)
    const length = readSync(file, SHARED, 0, Math.min(most, SHARED.length), 0)
    return SHARED.subarray(0, length < most ? length : 0)
  } catch {
    // A file that is gone, or is another user's, tells us nothing.
    return SHARED.subarray(0, 0)
  } finally {
    if (file !== undefined) closeSync(file)
  }
}

/** A project's folder, for reading. Paths are relative to it, with `/` between folders. */
export class Project {
  readonly root: string
  readonly dependencies: Record<string, unknown>
  private scanned?: string[]
  private byName?: Map<string, string[]>
  private peeked = new Map<string, string>()
  private misses = new Map<RegExp, Set<string>>()
  private planned: ReadonlyMap<string, Buffer | undefined> = new Map()

  constructor(root: string) {
    this.root = root
    this.dependencies = dependenciesOf(root)
  }

  /** The project as it would be with some files written, or removed where they have no content. */
  after(planned: ReadonlyMap<string, Buffer | undefined>): Project {
    const later = new Project(this.root)
    const paths = new Set([...this.find(/./), ...planned.keys()])
    later.scanned = [...paths].filter((path) => !planned.has(path) || planned.get(path))
    later.planned = planned
    later.peeked = this.peeked
    later.misses = this.misses
    return later
  }

  /** Empty, if there is no such file, or it is larger than `most` bytes. */
  bytes(path: string | undefined, most = 2e7): Buffer {
    if (path !== undefined && this.planned.has(path)) return this.planned.get(path) ?? Buffer.alloc(0)
    try {
      const stats = path ? statSync(join(this.root, path), { throwIfNoEntry: false }) : undefined
      return path && stats?.isFile() && stats.size <= most ? readFileSync(join(this.root, path)) : Buffer.alloc(0)
    } catch {
      // A file that is another user's tells us nothing.
      return Buffer.alloc(0)
    }
  }

  /** A file's ASCII, which is quicker to get than its text, and is kept. For searching many files. */
  peek(path: string, most: number): string {
    const known = this.planned.has(path) ? undefined : this.peeked.get(path)
    if (known !== undefined) return known
    const bytes = this.planned.has(path) ? this.bytes(path) : readSmall(`${this.root}/${path}`, most)
    const text = bytes.subarray(0, 4).includes(0) ? decodeText(bytes).text : bytes.toString('latin1')
    if (!this.planned.has(path)) this.peeked.set(path, text)
    return text
  }

  /** Whether a file's ASCII has a pattern. A miss is remembered, since the inventory is taken more than once. */
  matches(path: string, pattern: RegExp, most: number): boolean {
    const misses = this.misses.get(pattern) ?? new Set()
    this.misses.set(pattern, misses)
    if (this.planned.has(path)) return pattern.test(this.peek(path, most))
    if (!misses.has(path) && !pattern.test(this.peek(path, most))) misses.add(path)
    return !misses.has(path)
  }

  /** The files that have a name, shallowest first. */
  named(name: string): string[] {
    if (!this.byName) {
      this.byName = new Map()
      for (const path of this.find(/\.(png|ico|icns|svg|jpe?g|webp|avif|gif|webmanifest|json)$/i))
        this.byName.set(posix.basename(path), [...(this.byName.get(posix.basename(path)) ?? []).slice(0, 200), path])
    }
    return this.byName.get(name) ?? []
  }

  /** The first of some paths that is there. A path may list choices in braces: `a.{ts,js}`. */
  first(...patterns: string[]): string | undefined {
    const expand = (pattern: string): string[] => {
      const [, before = '', choices, after = ''] = pattern.match(/^(.*?)\{(.*?)\}(.*)$/) ?? []
      return choices === undefined ? [pattern] : choices.split(',').flatMap((choice) => expand(before + choice + after))
    }
    return patterns.flatMap(expand).find((path) => existsSync(join(this.root, path)))
  }

  has(...patterns: string[]): boolean {
    return this.first(...patterns) !== undefined
  }

  uses(...names: string[]): boolean {
    return names.some((name) => name in this.dependencies)
  }

  /** Empty, if there is no such file. */
  text(path: string | undefined): string {
    return decodeText(this.bytes(path, 5e6)).text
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

  /** A built site, a kit, or another company's logos from `fetch`. */
  private isOutput(folder: string): boolean {
    if (this.has(...(BUILT_INTO[folder] ?? []))) return true
    if (existsSync(join(this.root, folder, 'brandkit.lock.json'))) return true
    return folder.endsWith('-assets/') && 'notFound' in this.json(`${folder}manifest.json`)
  }

  private scan(): string[] {
    const files: string[] = []
    const queue = [{ folder: '', rules: rulesAbove(this.root, (path) => this.text(path)) }]
    for (const { folder, rules: outer } of queue) {
      if (files.length > MAX_FILES || folder.split('/').length > MAX_DEPTH) break
      // A folder that cannot be read is another user's.
      if (folder && (!isReadable(join(this.root, folder)) || this.isOutput(folder))) continue
      const own = this.text(`${folder}.gitignore`)
      const rules = own ? [...outer, ruleOf(own, (path) => path.slice(folder.length))] : outer
      for (const entry of readdirSync(join(this.root, folder), { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      )) {
        const path = folder + entry.name + (entry.isDirectory() ? '/' : '')
        if (isIgnored(rules, path)) continue
        if (entry.isFile() || entry.isSymbolicLink()) files.push(path)
        // A rule that was overruled for a folder would still ignore all that is in it.
        else if (entry.isDirectory() && !SKIPPED.test(entry.name))
          queue.push({ folder: path, rules: rules.filter((rule) => !rule(path)) })
      }
    }
    return files
  }
}
