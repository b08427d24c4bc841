import * as v from 'valibot'
import { CATEGORIES, MOODS } from '../color/palettes/brief.ts'
import { brandColor, flag, listOf, overwrite, path, settings, text, url, wholeNumber } from './fields.ts'
import { appOptions } from './options/apps.ts'
import { customOptions } from './options/custom.ts'
import { fontOptions } from './options/fonts.ts'
import { background, badge } from './options/icon-style.ts'
import { logosOptions } from './options/lockups.ts'
import { type LogoSettings, logoSettings } from './options/logo.ts'
import { socialOptions } from './options/social.ts'
import { themeOptions } from './options/theme.ts'
import { webOptions } from './options/web.ts'

export const TARGET_NAMES = [
  'web',
  'social',
  'theme',
  'logos',
  'ios',
  'android',
  'macos',
  'windows',
  'linux',
  'tauri',
  'electron',
  'expo',
  'extension',
  'splash',
  'react',
  'custom',
  'guide',
] as const
export type TargetName = (typeof TARGET_NAMES)[number]

const DEFAULT_TARGETS: readonly TargetName[] = ['web', 'social', 'theme', 'logos', 'guide']

const CONFIG_VERSION = 1

export const configSchema = settings({
  $schema: v.optional(v.string()),
  /** The version of this format. Default: 1. */
  version: v.optional(v.literal(CONFIG_VERSION, 'This config is for a newer brandkit: upgrade it.')),
  /** Default: the name in `package.json`, else the logo's file name. */
  name: v.optional(text),
  tagline: v.optional(text),
  /** The site's address. */
  url: v.optional(url),
  logo: v.optional(v.union([path, logoSettings])),
  /** Any CSS colour. Default: the logo's main colour. */
  color: v.optional(brandColor),
  /** These steer the guide's tone of voice. */
  category: v.optional(v.picklist(CATEGORIES)),
  moods: v.optional(v.pipe(listOf(v.picklist(MOODS)), v.maxLength(2, 'Give one or two.'))),
  /** Why the logo looks as it does, for the guide. */
  rationale: v.optional(text),
  /** A bundled pair's name, or fonts by role. Default: Inter with JetBrains Mono. */
  fonts: v.optional(fontOptions),
  /** Behind the mark in every icon: a colour, `transparent` or `auto`. Default: `auto`. */
  background: v.optional(background),
  /** Marks app icons, and in the adapters the icons of development and preview builds. */
  badge: v.optional(badge),
  targets: v.optional(v.pipe(listOf(v.picklist([...TARGET_NAMES, 'all'])), v.nonEmpty('Name at least one target.'))),
  /** The kit's folder. Default: `brand`. */
  out: v.optional(path),
  /** Adds `brand.zip`, which holds the rest of the kit. Default: false. */
  zip: v.optional(flag),
  /** For a file in the way that is not ours, or was edited: refuse, replace it with a warning, or replace it. Default: `error`. */
  overwrite: v.optional(overwrite),
  /** Rules for `brandkit validate`. */
  validate: v.optional(
    settings({
      /** The fewest pixels that a raster logo may have on its short side. */
      minSize: v.optional(wholeNumber(1, 100_000)),
      /** Whether the logo must have a see-through ground. */
      requireTransparency: v.optional(flag),
    }),
  ),
  web: v.optional(webOptions),
  social: v.optional(socialOptions),
  theme: v.optional(themeOptions),
  logos: v.optional(logosOptions),
  ...appOptions,
  custom: v.optional(customOptions),
})

/** A config as the user writes it. */
export type UserConfig = v.InferInput<typeof configSchema>

/** A config that has been checked. */
export type Config = v.InferOutput<typeof configSchema>

export function customSettingsOf({ custom = {} }: Config): Exclude<Config['custom'], unknown[] | undefined> {
  return Array.isArray(custom) ? { variants: custom } : custom
}

export function logoSettingsOf({ logo }: Config): LogoSettings {
  return typeof logo === 'string' ? { src: logo } : (logo ?? {})
}

/** The targets to make, in the one order that they are always made in. */
export function targetsOf({ targets, custom }: Config): TargetName[] {
  const wanted = targets ?? [...DEFAULT_TARGETS, custom && 'custom']
  return TARGET_NAMES.filter((name) => wanted.some((entry) => entry === name || entry === 'all'))
}

export const statedColor = ({ color, theme }: Config): string | undefined =>
  color ?? theme?.colors?.primary ?? theme?.seeds?.primary
