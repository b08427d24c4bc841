import { toHex } from '../../color/color.ts'
import { inkOn } from '../../color/ink-on.ts'
import type { LogoSettings } from '../../config/options/logo.ts'
import { TILE_LOOKS, type TileLook } from '../../config/tile-looks.ts'

/** Colours are hex; effects run from 0 to 1. */
export interface TileStyle extends Omit<TileLook, 'brand'> {
  radius: number
  shadow: number
  highlight: number
  innerGlow: number
  noise: number
}

export const NO_EFFECTS = { shadow: 0, highlight: 0, innerGlow: 0, noise: 0 }

export function resolveTileStyle(settings: LogoSettings, brandColor?: string): TileStyle {
  const name = settings.template ?? (brandColor || settings.colors ? undefined : 'modern')
  const look: TileLook | undefined = name && TILE_LOOKS[name]
  const [from = '', to = from] = (settings.colors ?? look?.colors ?? [brandColor ?? '']).map(toHex)
  const defaults = look ? { ...NO_EFFECTS, shadow: 0.4, highlight: 0.25 } : NO_EFFECTS
  return {
    colors: [from, to],
    foreground: toHex(settings.foreground ?? (look && !settings.colors ? look.foreground : inkOn(from, to))),
    glow: look?.glow,
    radius: settings.radius ?? 0.22,
    shadow: settings.shadow ?? defaults.shadow,
    highlight: settings.highlight ?? defaults.highlight,
    innerGlow: settings.innerGlow ?? 0,
    noise: settings.noise ?? 0,
  }
}
