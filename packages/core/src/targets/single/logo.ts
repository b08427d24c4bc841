import * as v from 'valibot'
import type { Brand } from '../../brand/brand.ts'
import { type Schema, settings } from '../../config/fields.ts'
import { LAYOUTS, TONES, wordmarkOptions } from '../../config/options/lockups.ts'
import { parseWith } from '../../config/parse.ts'
import { drawLockup } from '../logos/plan.ts'
import type { LogoOptions } from './drawable.ts'

const logoOptions: Schema<LogoOptions> = settings({
  layout: v.optional(v.picklist(LAYOUTS)),
  tone: v.optional(v.picklist(TONES)),
  wordmark: v.optional(wordmarkOptions),
})

export async function drawOneLogo(brand: Brand, options: LogoOptions): Promise<string> {
  const { layout = 'horizontal', tone = 'color', wordmark } = parseWith(logoOptions, options, 'logoToSvg: ')
  const { logos } = brand.config
  return drawLockup(
    brand,
    { ...logos, wordmark: wordmark ? { ...logos?.wordmark, ...wordmark } : logos?.wordmark },
    layout,
    tone,
  )
}
