import * as v from 'valibot'
import { drawIcon } from '../../artwork/icon/icon.ts'
import type { Warn } from '../../base/problems.ts'
import type { Brand } from '../../brand/brand.ts'
import { onDark } from '../../brand/mark/mark.ts'
import { flag, type Schema, settings, wholeNumber } from '../../config/fields.ts'
import { MAX_SIDE } from '../../config/options/custom.ts'
import { iconStyleEntries, mergeStyles } from '../../config/options/icon-style.ts'
import { parseWith } from '../../config/parse.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import { KINDS } from '../apps/kinds.ts'
import { WEB_KINDS } from '../web/kinds.ts'
import type { IconOptions } from './drawable.ts'

const APP_SHAPES = { circle: KINDS.androidRound, macos: KINDS.macos }

const iconOptions: Schema<IconOptions> = settings({
  ...iconStyleEntries,
  size: v.optional(wholeNumber(1, MAX_SIDE)),
  shape: v.optional(v.picklist(['plain', 'favicon', 'apple', 'maskable', 'monochrome', 'circle', 'macos'])),
  dark: v.optional(flag),
})

function lookOf({ config }: Brand, shape: NonNullable<IconOptions['shape']>) {
  const shared = { background: config.background }
  if (shape === 'circle' || shape === 'macos') return { kind: APP_SHAPES[shape], defaults: shared }
  const name = shape === 'plain' ? 'icon' : shape
  return { kind: WEB_KINDS[name], defaults: mergeStyles(shared, config.web, config.web?.[name]) }
}

export function drawOneIcon(brand: Brand, options: IconOptions, warn: Warn): string {
  const { size = 512, shape = 'plain', dark, ...own } = parseWith(iconOptions, options, 'iconToSvg: ')
  const { kind, defaults } = lookOf(brand, shape)
  const style = mergeStyles(defaults, own)
  const { emblem } = brand.logo
  // On a chosen background the kit keeps a logo's colours, unless it has a dark form of its own.
  const isToned = dark && (style.background ?? 'auto') !== 'auto'
  const logo = isToned ? { ...brand.logo, emblem: { ...emblem, dark: onDark(emblem) } } : brand.logo
  const content = drawIcon({ ...brand, logo }, { kind, size, dark, style }, warn)
  return svgDocument({ width: size, height: size }, content)
}
