import * as v from 'valibot'
import { webOptions } from '../targets/web/options.ts'
import { themeOptions } from '../theme/options.ts'
import { color, flag, listOf, path, settings, text, url, wholeNumber } from './fields.ts'
import { background } from './icon-style.ts'

export const TARGET_NAMES = ['web', 'theme'] as const
export type TargetName = (typeof TARGET_NAMES)[number]

const DEFAULT_TARGETS: readonly TargetName[] = ['web', 'theme']

export const CONFIG_VERSION = 1

const logoSettings = settings({
  src: path,
  /** For dark surfaces. */
  dark: v.optional(path),
  /** A simpler mark for 32 px and under. */
  small: v.optional(path),
  /** The shape of one-colour icons. */
  monochrome: v.optional(path),
})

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
  color: v.optional(color),
  /** Behind the mark in every icon: a colour, `transparent` or `auto`. Default: `auto`. */
  background: v.optional(background),
  targets: v.optional(v.pipe(listOf(v.picklist([...TARGET_NAMES, 'all'])), v.nonEmpty('Name at least one target.'))),
  /** The kit's folder. Default: `brand`. */
  out: v.optional(path),
  /** For a file in the way that is not ours, or was edited: refuse, replace it with a warning, or replace it. Default: `error`. */
  overwrite: v.optional(v.picklist(['error', 'warn', 'allow'])),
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
  theme: v.optional(themeOptions),
})

/** A config as the user writes it. */
export type UserConfig = v.InferInput<typeof configSchema>

/** A config that has been checked. */
export type Config = v.InferOutput<typeof configSchema>

export function logoFiles({ logo }: Config): Partial<v.InferOutput<typeof logoSettings>> {
  return typeof logo === 'string' ? { src: logo } : (logo ?? {})
}

/** The targets to make, in the one order that they are always made in. */
export function targetsOf({ targets }: Config): TargetName[] {
  const wanted = targets ?? DEFAULT_TARGETS
  return TARGET_NAMES.filter((name) => wanted.some((entry) => entry === name || entry === 'all'))
}
