import type { Brand, BrandTools } from '../brand.ts'
import { contrast } from '../color/contrast.ts'
import { type Config, logoSettingsOf } from '../config/schema.ts'
import { vanishesOn } from '../ink/visibility.ts'
import { lockupsOf, setName } from '../lockups/lockups.ts'
import { inTone } from '../lockups/tones.ts'
import { inColor, onDark, onLight } from '../mark/derive.ts'
import { loadMark } from '../mark/load.ts'
import { formsOf } from '../mark/logo.ts'
import { drawMark, type Mark, type MarkForms } from '../mark/mark.ts'
import { thickenFor } from '../mark/thicken.ts'
import { BrandkitError } from '../problems.ts'
import type { Backdrop } from './backdrop.ts'
import type { Block } from './block.ts'

/** The logo above the brand's name, and the one that heads a page. They are the same if it holds the name. */
export interface CardLogos {
  symbol: MarkForms
  header: MarkForms
  holdsName: boolean
}

/** A logo may style the name: "kite." is still Kite. */
const lettersOf = (text: string) => text.toLowerCase().replace(/[\p{P}\p{S}\s]/gu, '')

export async function loadCardLogos(brand: Brand, config: Config, tools: BrandTools): Promise<CardLogos | undefined> {
  const given = config.social?.logo
  if (given === false) return undefined
  const { src = logoSettingsOf(config).src, id, text } = typeof given === 'string' ? { src: given } : (given ?? {})
  if (text) {
    const { forms } = (await setName(brand, { wordmark: { text } })).line
    return { symbol: forms, header: forms, holdsName: lettersOf(text) === lettersOf(brand.name) }
  }
  if (given === undefined) {
    const { mark, horizontal, wordmark } = await lockupsOf(brand, config.logos)
    return {
      symbol: wordmark === horizontal ? horizontal : mark,
      header: horizontal,
      holdsName: wordmark === horizontal,
    }
  }
  if (!src) throw new BrandkitError('invalid-config', 'social.logo names no file.', 'Give it src or text.')
  const file = src.startsWith('<') ? { name: 'social.logo', bytes: new TextEncoder().encode(src) } : tools.file(src)
  const forms = formsOf(await loadMark(file, tools, { id }))
  return { symbol: forms, header: forms, holdsName: forms.mark.width > forms.mark.height * 2.2 }
}

/** The logo in its own colours if they show, or else in the text's. */
export function formOn(forms: MarkForms, { surfaces, isDark, colors }: Backdrop): Mark {
  const mark = isDark ? onDark(forms) : onLight(forms)
  const { ink } = mark
  const edge = ink.colors.filter(({ rim }) => rim > 0.2)
  const isColoured = contrast(colors.background, isDark ? '#000000' : '#ffffff') > 1.35
  const melts = (surface: string) =>
    isColoured && (vanishesOn(ink, surface) || edge.some(({ hex }) => contrast(hex, surface) < 2))
  return surfaces.some(melts) ? inColor(inTone(forms, 'black'), colors.text) : mark
}

const blocks = new WeakMap<Mark, Map<string, Block>>()

/** A logo within a box. A wide one is given less height, so that it weighs about as much as a square one. */
export function logoBlock(mark: Mark, height: number, maxWidth: number, isLockup: boolean): Block {
  const known = blocks.get(mark) ?? new Map<string, Block>()
  const key = [height, maxWidth, isLockup].join()
  const block = known.get(key) ?? fitLogo(mark, height, maxWidth, isLockup)
  blocks.set(mark, known.set(key, block))
  return block
}

function fitLogo(mark: Mark, height: number, maxWidth: number, isLockup: boolean): Block {
  const shape = mark.width / mark.height
  const scale = Math.min((height * (isLockup ? 1 : Math.min(1.15, shape ** -0.3))) / mark.height, maxWidth / mark.width)
  const shown = thickenFor(mark, height / 2)
  const content = [drawMark(shown, { x: 0, y: 0, scale: (scale * mark.width) / shown.width })]
  return { width: mark.width * scale, height: mark.height * scale, content: () => content, bleed: 2 }
}
