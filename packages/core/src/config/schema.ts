import * as v from 'valibot'
import { MOODS } from '../color/palettes/brief.ts'
import { CATEGORY_WORDS } from '../color/palettes/categories.ts'
import { brandColor, flag, listOf, overwrite, path, type Schema, settings, text, url, wholeNumber } from './fields.ts'
import { appOptions } from './options/apps.ts'
import { type CustomSettings, customOptions } from './options/custom.ts'
import { fontOptions } from './options/fonts.ts'
import { background, badge } from './options/icon-style.ts'
import { logosOptions } from './options/lockups.ts'
import { type LogoSettings, logoSettings } from './options/logo.ts'
import { socialOptions } from './options/social.ts'
import { isOwnTarget, type OwnTarget, TARGET_NAMES, type TargetName, targetsOption } from './options/targets.ts'
import { themeOptions } from './options/theme.ts'
import { webOptions } from './options/web.ts'
import type { Config } from './types.ts'

const DEFAULT_TARGETS: readonly TargetName[] = ['web', 'social', 'theme', 'logos', 'guide']

const CONFIG_VERSION = 1

export const configSchema: Schema<Config> = settings({
  $schema: v.optional(v.string()),
  version: v.optional(v.literal(CONFIG_VERSION, 'This config is for a newer brandkit: upgrade it.')),
  name: v.optional(text),
  tagline: v.optional(text),
  url: v.optional(url),
  logo: v.optional(v.union([path, logoSettings])),
  color: v.optional(brandColor),
  category: v.optional(v.picklist(CATEGORY_WORDS)),
  moods: v.optional(v.pipe(listOf(v.picklist(MOODS)), v.maxLength(2, 'Give one or two.'))),
  rationale: v.optional(text),
  fonts: v.optional(fontOptions),
  background: v.optional(background),
  badge: v.optional(badge),
  targets: v.optional(targetsOption),
  out: v.optional(path),
  flat: v.optional(flag),
  zip: v.optional(flag),
  overwrite: v.optional(overwrite),
  validate: v.optional(
    settings({
      minSize: v.optional(wholeNumber(1, 100_000)),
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

export function customSettingsOf({ custom = {} }: Config): CustomSettings {
  return Array.isArray(custom) ? { variants: custom } : custom
}

export function logoSettingsOf({ logo }: Pick<Config, 'logo'>): LogoSettings {
  return typeof logo === 'string' ? { src: logo } : (logo ?? {})
}

/** The built-in targets to make, in the one order that they are always made in. */
export function targetsOf({ targets, custom }: Config): TargetName[] {
  const hasVariants = Boolean(customSettingsOf({ custom }).variants?.length)
  const wanted = [...(targets ?? DEFAULT_TARGETS), hasVariants && 'custom']
  return TARGET_NAMES.filter((name) => wanted.some((entry) => entry === name || entry === 'all'))
}

export const statedColor = ({ color, theme }: Config): string | undefined =>
  color ?? theme?.colors?.primary ?? theme?.seeds?.primary

/** The user's own targets, each once. They are made after the built-in ones. */
export const ownTargetsOf = ({ targets = [] }: Config): OwnTarget[] => [...new Set(targets.filter(isOwnTarget))]

/** Whether a config has a function anywhere, and so can be neither written back nor told from another by its text. */
export const holdsCode = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'object' && value !== null && Object.values(value).some(holdsCode))
