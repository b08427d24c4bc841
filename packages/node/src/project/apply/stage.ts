import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { UnsafeEdit } from '../../edit/splice.ts'
import { openText } from '../../edit/text-file.ts'
import { isInside, readIfPresent } from '../../io/files.ts'
import type { Change, Step } from './types.ts'

/** Changes to a project that are planned and not yet made. */
export class Stage {
  readonly steps: Step[] = []
  readonly planned = new Map<string, Buffer | undefined>()
  /** A card that a setting names, which no scan of the source would find. */
  card?: string
  private readonly refused = new Set<string>()
  private readonly root: string
  private readonly sources: string[]

  /** `sources` are the absolute paths of the brand's own files, which are never changed. */
  constructor(root: string, sources: string[]) {
    this.root = root
    this.sources = sources.map((path) => realpathSync(path))
  }

  get isEmpty(): boolean {
    return !this.planned.size && !this.steps.length
  }

  read(path: string): Buffer | undefined {
    return this.planned.has(path) ? this.planned.get(path) : readIfPresent(join(this.root, path))
  }

  private leavesProject(path: string): boolean {
    let present = join(this.root, path)
    while (!existsSync(present)) present = dirname(present)
    return !isInside(realpathSync(this.root), realpathSync(present))
  }

  has(path: string): boolean {
    return this.planned.get(path) !== undefined
  }

  isRefused(path: string): boolean {
    return this.refused.has(path)
  }

  /** Whether a path is one of the brand's own files, or a link to one. */
  isSource(path: string): boolean {
    const whole = join(this.root, path)
    return existsSync(whole) && this.sources.includes(realpathSync(whole))
  }

  /** Without content, the file is removed. Returns whether that may be done. */
  put(given: string, content: Uint8Array | string | undefined): boolean {
    const path = posix.normalize(given)
    const why = this.leavesProject(path)
      ? 'leads out of the project'
      : this.isSource(path) && 'is a source of the brand'
    if (why) {
      this.ask(`${path} ${why}, so it was left alone.`)
      this.refused.add(path)
    } else this.planned.set(path, content === undefined ? undefined : Buffer.from(content))
    return !why
  }

  ask(message: string, snippet?: string): void {
    if (!this.steps.some((step) => step.message === message)) this.steps.push({ message, snippet })
  }

  /** Edits a text file in its own encoding. Where that is not safe the file stays, and `instead` becomes a step. Returns whether it was. */
  edit(path: string, change: (source: string) => string, instead: Step): boolean {
    const bytes = this.read(path)
    try {
      if (!bytes) throw new UnsafeEdit('it is not there')
      const file = openText(bytes)
      const changed = change(file.text)
      return changed === file.text || this.put(path, file.encode(changed))
    } catch (error) {
      if (!(error instanceof UnsafeEdit)) throw error
      this.ask(`${path} was left alone, since ${error.message}. ${instead.message}`, instead.snippet)
      return false
    }
  }

  changes(): Change[] {
    const all = [...this.planned].map(([path, after]) => ({
      path,
      after,
      before: readIfPresent(join(this.root, path)),
    }))
    // Git may have turned the line ends of a text file that we wrote into CRLF.
    const isSame = ({ before, after }: Change) =>
      before && after
        ? before.equals(after) ||
          (!before.includes(0) && before.toString().replaceAll('\r\n', '\n') === after.toString())
        : before === after
    return all.filter((change) => !isSame(change)).sort((a, b) => (a.path < b.path ? -1 : 1))
  }
}
