import type { HeadTag } from '@brandkit/core'
import type { Config, TargetName } from '@brandkit/core/internal/config'
import type { Project } from '../../project/project.ts'
import type { Stage } from '../stage.ts'

export interface Wiring {
  project: Project
  stage: Stage
  config: Config
  /** The kit's files under a folder, by their paths from there. */
  filesIn(folder: string): Map<string, Uint8Array>
}

/** Where a site keeps its static files, and the path that it is served under. */
export interface SitePlace {
  /** Ends in `/`, or is empty for the project's own folder. */
  publicDir: string
  base?: string
  /** Where icons go inside `publicDir`, if the project has none yet. */
  iconDir?: string
  /** The global stylesheet, where the framework's config names it. */
  stylesheet?: string
  /** No bundler follows a stylesheet's `url()`, so fonts must be among the static files. */
  servesFonts?: boolean
}

export interface WebFramework {
  name: string
  detect(project: Project): unknown
  place(project: Project): SitePlace
  /** Puts the tags in the head. Each `href` is relative to `publicDir`; `base` goes before it. */
  wire(wiring: Wiring, tags: HeadTag[], base: string): void
}

export interface AppFramework {
  name: string
  detect(project: Project): unknown
  targets: TargetName[]
  wire(wiring: Wiring): void
}

export function copyFiles({ stage, filesIn }: Wiring, from: string, to: string): void {
  for (const [path, bytes] of filesIn(from)) stage.put(`${to}/${path}`, bytes)
}
