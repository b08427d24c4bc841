import * as v from 'valibot'
import { between, color, flag, listOf, path, type Schema, settings } from '../fields.ts'
import { type BadgeSetting, background, badge } from './icon-style.ts'

/** A background that is more than a colour. Give `gradient` or `image`. */
export interface RichBackground {
  /** Two CSS colours or more. Default: none. */
  gradient?: string[]
  /** In degrees, as in CSS. Default: 180, downwards. */
  angle?: number
  /** An image file. Default: none. */
  image?: string
}

/** The options that every app target has. */
export interface PlatformSettings {
  /** A file with a logo for this platform alone. Default: the logo. */
  source?: string
  /** A CSS colour, `transparent`, `auto`, a gradient or an image. Default: the top-level `background`. */
  background?: string | RichBackground
  /** Clear space on each side, as a share of the safe shape, from 0 to 0.45. Default: what suits the icon. */
  padding?: number
  /** Default: the top-level `badge`. */
  badge?: BadgeSetting
}

/** The options of the `ios` target. */
export interface IosSettings extends PlatformSettings {
  /** Lists every size, for Xcode 13 and earlier. Default: false. */
  legacy?: boolean
}

/** The options of the `windows` target. */
export interface WindowsSettings extends PlatformSettings {
  /** Adds the tiles of a packaged app. Default: false. */
  msix?: boolean
}

/** The options of the `linux` target. */
export interface LinuxSettings extends PlatformSettings {
  /** The files' name, as in the desktop file's `Icon` key. Default: from the name. */
  id?: string
}

/** The options of the `splash` target. */
export interface SplashSettings extends PlatformSettings {
  /** The colour behind the dark splash. Default: near-black. */
  dark?: string
}

/** Each app target's options, under its name. */
export interface AppSettings {
  /** The options of the `ios` target. Default: none. */
  ios?: IosSettings
  /** The options of the `android` target. Default: none. */
  android?: PlatformSettings
  /** The options of the `macos` target. Default: none. */
  macos?: PlatformSettings
  /** The options of the `windows` target. Default: none. */
  windows?: WindowsSettings
  /** The options of the `linux` target. Default: none. */
  linux?: LinuxSettings
  /** The options of the `extension` target. Default: none. */
  extension?: PlatformSettings
  /** The options of the `tauri` target. Default: none. */
  tauri?: PlatformSettings
  /** The options of the `electron` target. Default: none. */
  electron?: PlatformSettings
  /** The options of the `expo` target. Default: none. */
  expo?: PlatformSettings
  /** The options of the `splash` target. Default: none. */
  splash?: SplashSettings
}

const platformEntries = {
  source: v.optional(path),
  background: v.optional(
    v.union([
      background,
      v.pipe(
        settings({
          gradient: v.optional(v.pipe(listOf(color), v.minLength(2, 'Give two colours or more.'))),
          angle: v.optional(between(-360, 360)),
          image: v.optional(path),
        }),
        v.check(({ gradient, image }) => !gradient !== !image, 'Give either gradient or image.'),
      ),
    ]),
  ),
  padding: v.optional(between(0, 0.45)),
  badge: v.optional(badge),
}

const platform = settings(platformEntries)

const ID_HINT = 'Use the name in the desktop file’s Icon key, such as "org.example.Kite".'

export const appOptions: { [Name in PlatformName]: Schema<AppSettings[Name]> } = {
  ios: v.optional(settings({ ...platformEntries, legacy: v.optional(flag) })),
  android: v.optional(platform),
  macos: v.optional(platform),
  windows: v.optional(settings({ ...platformEntries, msix: v.optional(flag) })),
  linux: v.optional(
    settings({ ...platformEntries, id: v.optional(v.pipe(v.string(ID_HINT), v.regex(/^\w[\w.-]*$/, ID_HINT))) }),
  ),
  extension: v.optional(platform),
  tauri: v.optional(platform),
  electron: v.optional(platform),
  expo: v.optional(platform),
  splash: v.optional(settings({ ...platformEntries, dark: v.optional(color) })),
}

export type PlatformName = keyof AppSettings
