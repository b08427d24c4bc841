import * as v from 'valibot'
import { between, color, flag, listOf, path, settings } from '../fields.ts'
import { background, badge } from './icon-style.ts'

const platformEntries = {
  /** A logo for this platform alone. */
  source: v.optional(path),
  /** A colour, `transparent`, `auto`, a gradient or an image. Default: the top-level `background`. */
  background: v.optional(
    v.union([
      background,
      v.pipe(
        settings({
          gradient: v.optional(v.pipe(listOf(color), v.minLength(2, 'Give two colours or more.'))),
          /** As in CSS. Default: 180, downwards. */
          angle: v.optional(between(-360, 360)),
          image: v.optional(path),
        }),
        v.check(({ gradient, image }) => !gradient !== !image, 'Give either gradient or image.'),
      ),
    ]),
  ),
  /** Clear space on each side, as a share of the safe shape. */
  padding: v.optional(between(0, 0.45)),
  /** Default: the top-level `badge`. */
  badge: v.optional(badge),
}

const platform = settings(platformEntries)
export type PlatformSettings = v.InferOutput<typeof platform>

const ID_HINT = 'Use the name in the desktop file’s Icon key, such as "org.example.Kite".'

export const appOptions = {
  /** `legacy` lists every size, for Xcode 13 and earlier. */
  ios: v.optional(settings({ ...platformEntries, legacy: v.optional(flag) })),
  android: v.optional(platform),
  macos: v.optional(platform),
  /** `msix` adds the tiles of a packaged app. */
  windows: v.optional(settings({ ...platformEntries, msix: v.optional(flag) })),
  /** `id` names the files. Default: from the name. */
  linux: v.optional(
    settings({ ...platformEntries, id: v.optional(v.pipe(v.string(ID_HINT), v.regex(/^\w[\w.-]*$/, ID_HINT))) }),
  ),
  extension: v.optional(platform),
  tauri: v.optional(platform),
  electron: v.optional(platform),
  expo: v.optional(platform),
  /** `dark` is the colour behind the dark splash. */
  splash: v.optional(settings({ ...platformEntries, dark: v.optional(color) })),
}

export type PlatformName = keyof typeof appOptions
