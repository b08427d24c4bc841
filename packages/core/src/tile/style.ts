import { toHex } from '../color/color.ts'
import { inkOn } from '../icon/backdrop.ts'
import type { LogoSettings } from '../mark/options.ts'
import { TEMPLATES, type Template } from './templates.ts'

/** Colours are hex; effects run from 0 to 1. */
export interface TileStyle extends Omit<Template, 'brand'> {
  radius: number
  shadow: number
  highlight: number
  innerGlow: number
  noise: number
}

export const NO_EFFECTS = { shadow: 0, highlight: 0, innerGlow: 0, noise: 0 }

export function resolveTileStyle(settings: LogoSettings, brandColor?: string): TileStyle {
  const name = settings.template ?? (brandColor || settings.colors ? undefined : 'modern')
  const template: Template | undefined = name && TEMPLATES[name]
  const [from = '', to = from] = (settings.colors ?? template?.colors ?? [brandColor ?? '']).map(toHex)
  const defaults = template ? { ...NO_EFFECTS, shadow: 0.4, highlight: 0.25 } : NO_EFFECTS
  return {
    colors: [from, to],
    foreground: toHex(settings.foreground ?? (template && !settings.colors ? template.foreground : inkOn(from, to))),
    glow: template?.glow,
    radius: settings.radius ?? 0.22,
    shadow: settings.shadow ?? defaults.shadow,
    highlight: settings.highlight ?? defaults.highlight,
    innerGlow: settings.innerGlow ?? 0,
    noise: settings.noise ?? 0,
  }
}
