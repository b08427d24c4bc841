import { clamp } from '../../base/math.ts'
import { remember } from '../../base/memo.ts'
import type { Brand } from '../../brand/brand.ts'
import { composeForms } from '../../brand/mark/compose.ts'
import { type Logo, type MarkForms, onLight } from '../../brand/mark/mark.ts'
import type { Layout, LockupSettings } from '../../config/options/lockups.ts'
import { type Line, type SetName, setName } from './name.ts'

export type Lockups = Record<Layout, MarkForms>

type Proportions = Pick<LockupSettings, 'spacing' | 'markScale'>

/** The symbol's height in a lockup. */
const UNIT = 128

/** In capitals: lettering that is taller has several lines. */
const BLOCK_HEIGHT = 1.6

/** A layout's `mark` is its form for light surfaces. */
const forLight = (forms: MarkForms): MarkForms => ({ ...forms, mark: onLight(forms) })

const arrange = (...placed: Parameters<typeof composeForms>) => forLight(composeForms(...placed))

const symbolAt = (forms: MarkForms) => ({ forms, at: { x: 0, y: 0, scale: UNIT / forms.mark.height } })

function horizontal(
  symbol: MarkForms,
  { line, mirrored }: SetName,
  { spacing = 1, markScale = 1 }: Proportions,
): MarkForms {
  const { forms, baseline, capHeight, weight = 0 } = line
  const width = (symbol.mark.width / symbol.mark.height) * UNIT
  // A long name is set smaller, so that it does not drown the symbol.
  const usual = clamp(0.56 - (forms.mark.width / capHeight) * 0.011, 0.42, 0.52)
  // A name that was drawn larger than its symbol stays the larger.
  const cap = (UNIT * (weight > 1 ? Math.min(weight, 1.1) : usual)) / markScale
  // Lettering in several lines is centred as a block, and stays within the symbol's height.
  const isBlock = forms.mark.height > capHeight * BLOCK_HEIGHT
  const scale = Math.min(cap / capHeight, isBlock ? (UNIT * 0.86) / markScale / forms.mark.height : Infinity)
  const y = isBlock ? (UNIT - forms.mark.height * scale) / 2 : (UNIT + Math.min(cap, UNIT)) / 2 - baseline * scale
  const gap = UNIT * (symbol.mark.ink.tile ? 0.27 : 0.22) * spacing
  const x = mirrored ? -gap - forms.mark.width * scale : width + gap
  return arrange(symbolAt(symbol), { forms, at: { x, y, scale } })
}

function stacked(symbol: MarkForms, lines: Line[], { spacing = 1, markScale = 1 }: Proportions): MarkForms {
  const width = (symbol.mark.width / symbol.mark.height) * UNIT
  const longest = Math.max(...lines.map(({ forms, capHeight }) => forms.mark.width / capHeight))
  const cap = clamp((Math.max(width, UNIT) * 1.4) / longest, UNIT * 0.15, UNIT * 0.38) / markScale
  const rows = lines.map(({ forms, baseline, capHeight }, index) => {
    const scale = cap / capHeight
    const y = UNIT * (1 + 0.14 * spacing) + Math.max(cap * 0.15, cap * (1.25 + index * 1.6) - baseline * scale)
    return { forms, at: { x: (width - forms.mark.width * scale) / 2, y, scale } }
  })
  return arrange(symbolAt(symbol), ...rows)
}

/** Joins a symbol and a name that has been set. */
function joinLockups(symbol: MarkForms, name: SetName, proportions: Proportions): Lockups {
  return {
    mark: symbol,
    horizontal: horizontal(symbol, name, proportions),
    stacked: stacked(symbol, name.lines, proportions),
    wordmark: name.line.forms,
  }
}

/** The layouts of a logo that holds the name already, from its own parts. */
function fromOwnLettering(logo: Logo, { spacing, markScale }: Proportions): Lockups {
  const { parts, emblem } = logo
  const whole = forLight(logo)
  if (!parts) {
    const mark =
      emblem.mark === logo.mark || logo.kind === 'exact' ? (emblem.small ?? whole) : forLight(emblem.small ?? emblem)
    return { mark, horizontal: whole, stacked: whole, wordmark: whole }
  }
  const line = { ...parts.type, forms: forLight(parts.lettering) }
  const joined = joinLockups(parts.symbol, { line, lines: [line], mirrored: parts.isNameFirst }, { spacing, markScale })
  const isAsDrawn = spacing === undefined && markScale === undefined
  return isAsDrawn ? { ...joined, [parts.isStacked ? 'stacked' : 'horizontal']: whole } : joined
}

const made = new WeakMap<Brand, Map<string, Promise<Lockups>>>()

async function layOut(brand: Brand, settings: LockupSettings): Promise<Lockups> {
  const { logo } = brand
  const holdsName = settings.lockup ?? logo.holdsName
  if (holdsName && !settings.wordmark) return fromOwnLettering(logo, settings)
  const symbol = holdsName ? (logo.parts?.symbol ?? logo.emblem.small) : logo
  const name = await setName(brand, settings)
  return symbol
    ? joinLockups(symbol, name, settings)
    : { ...fromOwnLettering(logo, settings), wordmark: name.line.forms }
}

async function create(brand: Brand, settings: LockupSettings): Promise<Lockups> {
  const lockups = await layOut(brand, settings)
  return settings.nameOnly ? { ...lockups, horizontal: lockups.wordmark, stacked: lockups.wordmark } : lockups
}

/** The four layouts of a brand. They are made once for each choice of settings, however many targets use them. */
export function lockupsOf(brand: Brand, settings: LockupSettings = {}): Promise<Lockups> {
  const own = remember(made, brand, () => new Map<string, Promise<Lockups>>())
  return remember(own, JSON.stringify(settings), () => create(brand, settings))
}
