import { grow, type RoundedBox } from '../../base/geometry.ts'
import { maxBy, round } from '../../base/math.ts'
import type { Brand } from '../../brand/brand.ts'
import type { Mark } from '../../brand/mark/mark.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import { deltaE, toBytes, toHex } from '../../color/color.ts'
import { inkOn } from '../../color/ink-on.ts'
import type { BadgeSetting } from '../../config/options/icon-style.ts'
import { define } from '../../graphics/svg/ids.ts'
import { drawShape } from '../../graphics/svg/shapes.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import { place } from './place.ts'

export interface Badge {
  style: 'ribbon' | 'tint'
  color: string
  label: Mark
}

/** Amber, violet and green: whichever is least like the logo. */
const COLORS = ['#ffc400', '#7c3aed', '#00b86b']
/** Under this size the ribbon has no room for letters. */
const LETTERED_FROM = 40

export async function resolveBadge(
  setting: BadgeSetting | undefined,
  { fonts, color: brand, logoColors }: Brand,
): Promise<Badge | undefined> {
  if (!setting) return undefined
  const {
    text = 'DEV',
    color,
    style = 'ribbon',
  } = typeof setting === 'object' ? setting : setting === true ? {} : { text: setting }
  const { setLettering } = await import('../../brand/type/lettering.ts')
  const label = await setLettering(
    text.toUpperCase(),
    { families: ['Inter'], weight: 800, tracking: 0.04 },
    await fonts.files(),
  )
  const unlike = (option: string) => Math.min(0.22, ...[brand, ...logoColors].map((own) => deltaE(own, option)))
  return { style, label, color: toHex(color ?? maxBy(COLORS, unlike)) }
}

/** An icon with a badge over it, wholly inside the safe shape. */
export function withBadge(icon: SvgNode[], { style, color, label }: Badge, safe: RoundedBox, size: number): SvgNode[] {
  if (style === 'tint') {
    const region = {
      filterUnits: 'userSpaceOnUse',
      x: 0,
      y: 0,
      width: size,
      height: size,
      'color-interpolation-filters': 'sRGB',
    }
    // Black becomes a deep form of the colour, and white stays white.
    const rows = toBytes(color).map((byte) => {
      const floor = (byte / 255) * 0.72
      return [0.2126 * (1 - floor), 0.7152 * (1 - floor), 0.0722 * (1 - floor), 0, floor]
        .map((value) => round(value, 3))
        .join(' ')
    })
    const { definition, url } = define(
      el('filter', region, el('feColorMatrix', { values: `${rows.join(' ')} 0 0 0 1 0` })),
    )
    return [definition, el('g', { filter: url }, ...icon)]
  }
  const side = safe.width
  if (size < LETTERED_FROM && safe.radius < side / 4) {
    const height = Math.round(side * 0.375)
    return [
      ...icon,
      drawShape(
        { x: safe.x, y: safe.y + side - height, width: side, height, radius: Math.max(side / 16, safe.radius) },
        color,
      ),
    ]
  }
  // The rounder the safe shape, the narrower and higher the ribbon must be.
  const roundness = safe.radius / side
  const [width, height] = [side * (0.92 - roundness * 0.54), side * 0.24]
  const ribbon = {
    x: safe.x + (side - width) / 2,
    y: safe.y + side * (0.74 - roundness * 0.26),
    width,
    height,
    radius: height * 0.4,
  }
  const room = { ...grow(ribbon, -height * 0.24), radius: 0 }
  return [
    ...icon,
    ...place(inColor(label, inkOn(color)), {
      body: ribbon,
      safe: room,
      padding: 0,
      background: color,
      density: Infinity,
    }),
  ]
}
