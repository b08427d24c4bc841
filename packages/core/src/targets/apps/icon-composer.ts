import { autoBackground } from '../../artwork/icon/background.ts'
import { round } from '../../base/math.ts'
import { readColor } from '../../color/color.ts'
import { type Asset, jsonText } from '../../graphics/asset.ts'
import { gradientLine } from '../../graphics/svg/gradient.ts'
import { KINDS } from './kinds.ts'
import type { Platform } from './platform.ts'

// Xcode 26's format has no published schema. The keys are those of files that it wrote or compiled.

function colorText(color: string): string {
  const { r, g, b } = readColor(color)
  return `extended-srgb:${[r, g, b, 1].map((channel) => round(channel, 5).toFixed(5)).join(',')}`
}

function gradientFill(colors: string[], angle: number) {
  const { x1, y1, x2, y2 } = gradientLine(angle)
  return { 'linear-gradient': colors.map(colorText), orientation: { start: { x: x1, y: y1 }, stop: { x: x2, y: y2 } } }
}

/** Icon Composer writes the plain key or its specialisations, never both. */
const imageOf = (name: string, hasDark: boolean) =>
  hasDark
    ? { 'image-name-specializations': [{ value: `${name}.png` }, { appearance: 'dark', value: `${name}-dark.png` }] }
    : { 'image-name': `${name}.png` }

const groupOf = (name: string, shadow: string, hasDark = false) => ({
  layers: [{ ...imageOf(name, hasDark), name }],
  shadow: { kind: shadow, opacity: 0.5 },
  translucency: { enabled: false, value: 0.5 },
})

/** A document of Icon Composer. A fill has one colour or two, so any other background is a layer under the mark. */
export function composerDocument({ brand, style, drawnBackground, png }: Platform): Asset[] {
  const { ink } = brand.logo.emblem.mark
  const asked = style.background && !/^(auto|transparent)$/.test(style.background) ? style.background : undefined
  const color = drawnBackground?.color ?? asked ?? ink.tile?.color ?? autoBackground(ink, brand.color)
  const gradient = drawnBackground?.gradient?.colors.length === 2 ? drawnBackground.gradient : undefined
  const hasLayer = drawnBackground && !gradient
  const mark = png('AppIcon.icon/Assets/mark.png', KINDS.ios, 1024, { layer: 'art' })
  const dark = png('AppIcon.icon/Assets/mark-dark.png', KINDS.ios, 1024, { layer: 'art', dark: true })
  // iOS darkens a fill, but not a layer, so on a backdrop the mark stays as it is.
  const hasDark = !hasLayer && dark.svg !== mark.svg
  const icon = {
    fill: gradient ? gradientFill(gradient.colors, gradient.angle) : { 'automatic-gradient': colorText(color) },
    // The frontmost comes first.
    groups: [groupOf('mark', 'neutral', hasDark), ...(hasLayer ? [groupOf('backdrop', 'none')] : [])],
    'supported-platforms': { circles: ['watchOS'], squares: 'shared' },
  }
  return [
    { path: 'AppIcon.icon/icon.json', text: jsonText(icon) },
    mark,
    ...(hasDark ? [dark] : []),
    ...(hasLayer ? [png('AppIcon.icon/Assets/backdrop.png', KINDS.ios, 1024, { layer: 'background' })] : []),
  ]
}
