import { longSide } from '../../base/geometry.ts'
import { BrandkitError } from '../../base/problems.ts'
import { readAnatomy } from '../../brand/anatomy/anatomy.ts'
import type { Brand } from '../../brand/brand.ts'
import { loadMark } from '../../brand/mark/load.ts'
import { assembleLogo } from '../../brand/mark/logo.ts'
import { drawMark, type Mark, type MarkForms, onDark, onLight } from '../../brand/mark/mark.ts'
import type { Reading } from '../../brand/mark/read.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import { thickenFor } from '../../brand/mark/thicken.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { contrast } from '../../color/contrast.ts'
import { logoSettingsOf } from '../../config/schema.ts'
import type { Config } from '../../config/types.ts'
import { vanishesOn } from '../../graphics/ink/visibility.ts'
import { lockupsOf } from '../lockups/lockups.ts'
import { setName } from '../lockups/name.ts'
import { inTone } from '../lockups/tones.ts'
import type { CardBackground } from './background.ts'
import type { Block } from './block.ts'

/** The logo that the brand's own card is about, and the one that heads a page's. */
export interface CardLogos {
  subject: MarkForms
  header: MarkForms
  /** For a watermark. */
  symbol?: MarkForms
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
    return { subject: forms, header: forms, holdsName: lettersOf(text) === lettersOf(brand.name) }
  }
  if (given === undefined) {
    const { mark, horizontal, stacked } = await lockupsOf(brand, config.logos)
    const { nameOnly, wordmark = {}, lockup = brand.logo.holdsName } = config.logos ?? {}
    // A name that is styled must not be typed again as a plain title.
    const holdsName = Boolean(nameOnly || lockup || wordmark.highlight || wordmark.flourish || wordmark.case)
    // As its designer laid it out.
    const own = brand.logo.parts?.isStacked ? stacked : horizontal
    return { subject: holdsName ? own : mark, header: horizontal, symbol: mark, holdsName }
  }
  if (!src) throw new BrandkitError('invalid-config', 'social.logo names no file.', 'Give it src or text.')
  const file = src.startsWith('<') ? { name: 'social.logo', bytes: new TextEncoder().encode(src) } : tools.file(src)
  const loaded = await loadMark(file, tools, { id })
  const read = (reading: Reading) => readAnatomy(reading, { name: brand.name }, tools.renderer)
  const anatomy = await read(loaded)
  const forms = assembleLogo(anatomy, loaded.dark && (await read(loaded.dark)))
  return { subject: forms, header: forms, holdsName: anatomy.kind !== 'symbol' }
}

/** The logo in its own colours if they show, or else in the text's. */
export function formOn(forms: MarkForms, { surfaces, isDark, colors }: CardBackground): Mark {
  const mark = isDark ? onDark(forms) : onLight(forms)
  const isColoured = contrast(colors.background, isDark ? '#000000' : '#ffffff') > 1.35
  const melts = (surface: string, { ink, pieces }: Mark): boolean =>
    pieces?.some((piece) => melts(surface, piece.mark)) ??
    (vanishesOn(ink, surface) || ink.colors.some(({ hex, rim }) => rim > 0.2 && contrast(hex, surface) < 2))
  return isColoured && !mark.isExact && surfaces.some((surface) => melts(surface, mark))
    ? inColor(inTone(forms, 'black'), colors.text)
    : mark
}

const blocks = new WeakMap<Mark, Map<string, Block>>()

/** A logo within a box. */
export function logoBlock(mark: Mark, height: number, maxWidth: number): Block {
  const known = blocks.get(mark) ?? new Map<string, Block>()
  const key = [height, maxWidth].join()
  const block = known.get(key) ?? fitLogo(mark, height, maxWidth)
  blocks.set(mark, known.set(key, block))
  return block
}

function fitLogo(mark: Mark, height: number, maxWidth: number): Block {
  const scale = Math.min(height / mark.height, maxWidth / mark.width)
  const shown = thickenFor(mark, (longSide(mark) * scale) / 2)
  const content = [drawMark(shown, { x: 0, y: 0, scale: (scale * mark.width) / shown.width })]
  return { width: mark.width * scale, height: mark.height * scale, content: () => content, bleed: 2 }
}
