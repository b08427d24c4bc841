import type { Mood } from '../color/palettes/brief.ts'
import type { CategoryWord } from '../color/palettes/categories.ts'
import type { PairName } from '../graphics/text/pairs.ts'
import type { Overwrite } from './fields.ts'
import type { AppSettings } from './options/apps.ts'
import type { CustomSettings, Variant } from './options/custom.ts'
import type { FontSettings } from './options/fonts.ts'
import type { BadgeSetting } from './options/icon-style.ts'
import type { LockupSettings } from './options/lockups.ts'
import type { LogoSettings } from './options/logo.ts'
import type { SocialSettings, WithDateAsText } from './options/social.ts'
import type { TargetChoice } from './options/targets.ts'
import type { ThemeSettings } from './options/theme.ts'
import type { WebOptions } from './options/web.ts'

/** Rules for `brandkit validate`. */
export interface ValidationRules {
  /** The fewest pixels that a raster logo may have on its short side. Default: any. */
  minSize?: number
  /** Whether the logo must have a see-through background. Default: false. */
  requireTransparency?: boolean
}

/** A config as the user writes it. A logo alone, or a name alone, is enough. Paths are relative to the config's folder. */
export interface UserConfig extends AppSettings {
  /** The JSON Schema, for editors. Default: none. */
  $schema?: string
  /** The version of this format. Default: 1. */
  version?: 1
  /** Default: the name in `package.json`, else the logo's file name. */
  name?: string
  /** One line about the brand. Default: none. */
  tagline?: string
  /** The site's address, which link previews need. Default: none. */
  url?: string
  /** A file, or settings. Default: `logo.*` in the project, else the name's first letter. */
  logo?: string | LogoSettings
  /** Any CSS colour. Default: the logo's main colour. */
  color?: string
  /** Steers logo concepts, and the guide's tone of voice. Default: none. */
  category?: CategoryWord
  /** One or two, which steer logo concepts and the guide's tone of voice. Default: `minimal`. */
  moods?: Mood[]
  /** Why the logo looks as it does, for the guide. Default: a line about its colour and type. */
  rationale?: string
  /** A bundled pair's name, or fonts by role. Default: Inter with JetBrains Mono. */
  fonts?: PairName | FontSettings
  /** Behind the mark in every icon: a CSS colour, `transparent` or `auto`. Default: `auto`. */
  background?: string
  /** Marks app icons, and in the adapters the icons of development and preview builds. Default: none. */
  badge?: BadgeSetting
  /** What to make: names, `all`, and targets from `defineTarget`. Default: `web`, `social`, `theme`, `logos` and `guide`. */
  targets?: TargetChoice[]
  /** The kit's folder. Default: `brand`. */
  out?: string
  /** Puts each target's files straight into `out`, with no folder of the target's name. Default: false. */
  flat?: boolean
  /** Adds `brand.zip`, which holds the rest of the kit. Default: false. */
  zip?: boolean
  /** For a file in the way that is not ours, or was edited: refuse, replace it with a warning, or replace it. Default: `error`. */
  overwrite?: Overwrite
  /** Rules for `brandkit validate`. Default: none. */
  validate?: ValidationRules
  /** The options of the `web` target. Default: none. */
  web?: WebOptions
  /** The options of the `social` target. Default: none. */
  social?: SocialSettings
  /** The options of the `theme` target. Default: none. */
  theme?: ThemeSettings
  /** The options of the `logos` target. Default: none. */
  logos?: LockupSettings
  /** Files of your own sizes and formats. Default: none. */
  custom?: Variant[] | CustomSettings
}

/** A config that has been checked. */
export interface Config extends UserConfig {
  /** The options of the `social` target. Default: none. */
  social?: WithDateAsText<SocialSettings>
}
