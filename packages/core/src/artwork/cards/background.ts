import type { Size } from '../../base/geometry.ts'
import { bisect, round } from '../../base/math.ts'
import { over, type Rgba, readColor, toHex, toLch } from '../../color/color.ts'
import { contrastOf } from '../../color/contrast.ts'
import { shade } from '../../color/gamut.ts'
import { neighbourOf } from '../../color/gradients.ts'
import { readableOn } from '../../color/theme/solve.ts'
import type { Preset, TemplateProps } from '../../config/options/social.ts'
import { linearGradient } from '../../graphics/svg/gradient.ts'
import { define } from '../../graphics/svg/ids.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'

/** A little over 4.5:1, since encoding may move a colour by a level or two. */
const TEXT_CONTRAST = 4.7
const [WHITE, BLACK] = [readColor('#ffffff'), readColor('#000000')]

export interface CardBackground {
  content: SvgNode[]
  /** As hex. `text`, `dim` and `accent` can be read on every part of the background. */
  colors: TemplateProps['colors']
  /** The lightest and darkest colours that it holds. */
  surfaces: string[]
  isDark: boolean
}

/** A decoration's settings, or nothing if it is off. */
const settingsOf = <T extends object>(given: boolean | T | undefined): Partial<T> | undefined =>
  given === true ? {} : given || undefined

function backgroundColor({ ground: kind = 'dark', colors }: Preset, brand: string): Rgba {
  if (colors?.background) return over(colors.background, WHITE)
  const { c, h } = toLch(brand)
  if (kind === 'light') return shade(0.992, Math.min(0.003, c), h)
  if (kind === 'dark') return shade(0.16, Math.min(0.01, c / 10), h)
  // White suits a mid colour better than black does, so such a colour is deepened to carry it.
  const color = readColor(brand)
  return readableOn(color, [contrastOf(WHITE, color) >= 3 ? WHITE : BLACK], 5)
}

function glowOver(
  { width, height }: Size,
  color: string,
  opacity: number,
  x: number,
  y: number,
  size: number,
): SvgNode[] {
  // A raised cosine has no edge or peak for the eye to catch.
  const stops = Array.from({ length: 11 }, (_, index) =>
    el('stop', {
      offset: index / 10,
      'stop-color': color,
      'stop-opacity': round(opacity * Math.cos((index * Math.PI) / 20) ** 2.6, 4) || 0,
    }),
  )
  const circle = { cx: x * width, cy: y * height, r: size * Math.max(width, height) }
  const { definition, url } = define(el('radialGradient', { gradientUnits: 'userSpaceOnUse', ...circle }, ...stops))
  return [definition, el('rect', { width, height, fill: url })]
}

function bracketsPath({ width, height }: Size, size: number, inset: number): string {
  const corner = (x: number, y: number, across: number, down: number) =>
    `M${x} ${y + down * size}V${y}h${across * size}`
  return (
    corner(inset, inset, 1, 1) +
    corner(width - inset, inset, -1, 1) +
    corner(inset, height - inset, 1, -1) +
    corner(width - inset, height - inset, -1, -1)
  )
}

/** Everything behind the text, and the colours that go with it. `unit` scales the preset's lengths. */
export function drawCardBackground(
  preset: Preset,
  brand: string,
  size: Size,
  unit: number,
  centred: boolean,
): CardBackground {
  const { width, height } = size
  const background = backgroundColor(preset, brand)
  const isDark = contrastOf(WHITE, background) > contrastOf(BLACK, background)
  const extreme = isDark ? WHITE : BLACK
  const accent = readableOn(readColor(preset.colors?.accent ?? brand), [background], isDark ? 3.5 : 1.3)
  const [glow, gradient, scanlines] = [
    settingsOf(preset.glow),
    settingsOf(preset.gradient),
    settingsOf(preset.scanlines),
  ]
  const [brackets, bar] = [settingsOf(preset.brackets), settingsOf(preset.bar)]
  // No decoration may take away the contrast that text needs.
  const needed = Math.min(5, contrastOf(extreme, background))
  const surfaces = [background]
  const content = [el('rect', { width, height, fill: toHex(background) })]

  if (gradient) {
    const to = readableOn(
      readColor(gradient.to ?? neighbourOf(toHex(background), isDark && toLch(background).h < 70 ? -34 : 34)),
      [extreme],
      needed,
    )
    const { definition, url } = define(linearGradient([background, to].map(toHex), { angle: gradient.angle ?? 135 }))
    content.push(definition, el('rect', { width, height, fill: url }))
    surfaces.push(to, over({ ...to, alpha: 0.5 }, background))
  }
  if (glow) {
    const color = glow.color ? readColor(glow.color) : accent
    const lit = (alpha: number) => surfaces.map((surface) => over({ ...color, alpha }, surface))
    // A pale colour lights a dark card far more than a deep one.
    const wanted = glow.opacity ?? (isDark ? 0.95 - toLch(color).l * 0.75 : 0.2)
    const opacity = bisect(0, wanted, (alpha) => lit(alpha).every((peak) => contrastOf(extreme, peak) >= needed - 0.01))
    content.push(
      ...glowOver(size, toHex(color), opacity, glow.x ?? (centred ? 0.5 : 0.95), glow.y ?? -0.12, glow.size ?? 0.72),
    )
    surfaces.push(...lit(opacity))
  }
  if (scanlines) {
    const spacing = Math.max(2, Math.round((scanlines.spacing ?? 6) * unit))
    const d = Array.from(
      { length: Math.ceil(height / spacing) },
      (_, row) => `M0 ${row * spacing}h${width}v${Math.ceil(spacing / 3)}H0z`,
    ).join('')
    content.push(el('path', { d, fill: isDark ? '#000000' : '#ffffff', 'fill-opacity': scanlines.opacity ?? 0.3 }))
  }
  if (brackets) {
    const d = bracketsPath(size, Math.round((brackets.size ?? 36) * unit), Math.round((brackets.inset ?? 34) * unit))
    content.push(
      el('path', {
        d,
        fill: 'none',
        stroke: toHex(brackets.color ?? accent),
        'stroke-width': (brackets.width ?? 4) * unit,
      }),
    )
  }
  if (bar) {
    const thickness = Math.round((bar.height ?? 26) * unit)
    content.push(el('rect', { y: height - thickness, width, height: thickness, fill: toHex(bar.color ?? accent) }))
  }

  const { c, h } = toLch(background)
  const readable = (color: string | Rgba) => toHex(readableOn(over(color, background), surfaces, TEXT_CONTRAST))
  const colors = {
    background: toHex(background),
    accent: readable(accent),
    text: readable(preset.colors?.text ?? (isDark ? WHITE : shade(0.19, Math.min(c, 0.03), h))),
    dim: readable(preset.colors?.dim ?? shade(isDark ? (c > 0.05 ? 0.97 : 0.78) : 0.46, Math.min(c, 0.02), h)),
  }
  return { content, colors, surfaces: surfaces.map(toHex), isDark }
}
