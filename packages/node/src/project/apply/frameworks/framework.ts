import type { HeadTag } from '@brandkit/core'
import type { Slot } from '@brandkit/core/internal'
import type { Config, TargetName, Warn } from '@brandkit/core/internal/config'
import type { Role } from '../../inventory/declarations.ts'
import type { Declared, Inventory } from '../../inventory/inventory.ts'
import type { Project } from '../../project.ts'
import type { Art } from '../art.ts'
import type { Stage } from '../stage.ts'
import type { Framework } from './define.ts'

export interface Wiring {
  project: Project
  stage: Stage
  config: Config
  art: Art
  note: Warn
  /** The tags of the `web` target. */
  webTags: HeadTag[]
  /** The kit's files under a folder, by their paths from there. */
  filesIn(folder: string): Map<string, Uint8Array>
}

export interface SiteWiring extends Wiring {
  framework: WebFramework
  layout: SiteLayout
  inventory: Inventory
}

/** Where a site keeps its static files, and the path that it is served under. */
export interface SitePlace {
  /** Ends in `/`, or is empty for the project's own folder. */
  publicDir: string
  /** Templates that are read whatever their extension. */
  heads?: string[]
  base?: string
  /** What comes between the base and a static file's path, such as `static/`. */
  servedAt?: string
  /** Where icons go inside `publicDir`, if the project has none yet. */
  iconDir?: string
  /** The files that the framework links by their names. */
  pickedUp?: [RegExp, Role][]
  /** Whether its templates are other sites' too, as a theme's are, so that no tag may be added to them. */
  isShared?: boolean
  /** The global stylesheet, where the framework's config names it. */
  stylesheet?: string
  /** No bundler follows a stylesheet's `url()`, so fonts must be among the static files. */
  servesFonts?: boolean
}

/** Adds tags to the head. Each `href` is relative to `publicDir`; `base` goes before it. */
export type Wire = (wiring: SiteWiring, tags: HeadTag[], base: string) => void

/** A `Framework`, with what the built-in ones need where a folder and a template do not tell enough. */
export interface WebFramework extends Pick<Framework, 'name'>, Partial<Pick<Framework, 'publicDir' | 'head'>> {
  detect(project: Project): unknown
  /** Adds to `publicDir`, or takes its place. */
  place?(project: Project): Partial<SitePlace>
  /** For a generator of static pages: the folder that it usually builds them into. */
  builtInto?: string
  /** The address that its build makes every absolute URL from, even if that is still a placeholder. */
  urlIn?(project: Project): string | undefined
  /** Takes the place of `head`. */
  wire?: Wire
  /** Where the kit's web files go, by name, to be linked without a tag. */
  conventions?(wiring: SiteWiring): Record<string, string>
  /** Whether a page's own card takes the place of the site's. Elsewhere the page would get both. */
  mergesCards?(project: Project): boolean
  /** Adds tags to the start page alone. Returns whether it could. */
  wireHome?(wiring: SiteWiring, tags: HeadTag[]): boolean
  /** Names a card, by its path in `publicDir`, in the setting that the site's templates read. Returns whether there is one. */
  setCard?(wiring: SiteWiring, path: string, computed: Declared[]): boolean
  /** Called once the icons are planned, for any more that it needs. */
  finishIcons?(wiring: SiteWiring): void
  /** The path of the site's own version of a file that it may not change, such as a theme's. */
  overrideOf?(path: string): string
}

export interface AppFramework {
  name: string
  detect(project: Project): unknown
  targets: TargetName[]
  /** The icon files that the app has or names. */
  icons(project: Project): Slot[]
  hasStockIcons?(project: Project): boolean
  /** Replaces the icons, and adds those that are missing. */
  wire(wiring: Wiring): Promise<void>
}

export interface SiteLayout extends SitePlace {
  /** Ends in `/`. */
  base: string
  /** Inside `publicDir`: empty, or ending in `/`. */
  iconDir: string
  url?: string
  /** Whether the pages show in a desktop app's window, where nothing is installed or shared. */
  isInWindow?: boolean
}
