import { keysOf } from '../base/records.ts'

export interface TileLook {
  colors: [string, string]
  foreground: string
  /** The brand colour, when nothing else gives one. */
  brand: string
  /** The glyph's shadow is a light of this colour. */
  glow?: string
}

export const TILE_LOOKS = {
  modern: { colors: ['#5458f0', '#a24df2'], foreground: '#ffffff', brand: '#5458f0' },
  vibrant: { colors: ['#ec3f93', '#fa8a26'], foreground: '#ffffff', brand: '#e0307f' },
  minimal: { colors: ['#27272c', '#0f0f12'], foreground: '#ffffff', brand: '#18181b' },
  glass: { colors: ['#2f6df3', '#12bfdd'], foreground: '#ffffff', brand: '#2563eb' },
  neon: { colors: ['#141a33', '#06070f'], foreground: '#5ff4ff', brand: '#22d3ee', glow: '#00d9ff' },
  warm: { colors: ['#f7a313', '#e73535'], foreground: '#ffffff', brand: '#ea580c' },
  forest: { colors: ['#25b556', '#0a8586'], foreground: '#ffffff', brand: '#0b8457' },
  mono: { colors: ['#ffffff', '#ffffff'], foreground: '#000000', brand: '#000000' },
} satisfies Record<string, TileLook>

export const TILE_LOOK_NAMES = keysOf(TILE_LOOKS)
