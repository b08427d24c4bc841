import { type Box, elongation } from '../../base/geometry.ts'
import { BrandkitError } from '../../base/problems.ts'
import { toLch } from '../../color/color.ts'
import type { LogoKind } from '../../config/options/logo.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import type { Reading } from '../mark/read.ts'
import type { Part } from './cut.ts'
import { isCompact } from './initial.ts'
import type { Parting } from './parting.ts'
import type { Parts } from './separate.ts'
import { spellingOf } from './spelling.ts'
import { DOUBTFUL, isPlain, looksWritten, SQUARISH, type Study, SURE, study } from './study.ts'

/** A logo's kind and its parts. Its background, if it had one, is in the `ink` of the whole and of each part. */
export interface Anatomy {
  kind: Exclude<LogoKind, 'exact'>
  sure: boolean
  whole: Reading
  /** The symbol and the lettering of a lockup, or of a badge whose letters stand free of its picture. */
  parts?: Parts
  /** The first letter of a wordmark that is too long for a square, or `joined` if that cannot be cut from the next. */
  initial?: Part | 'joined'
}

/** The user's overrides for how a logo is read. */
export interface Hints {
  name?: string
  kind?: Anatomy['kind']
  /** The symbol's box, in shares of the source. */
  symbol?: Box
}

const loadCutter = () => import('./separate.ts')

function bestParting({ partings }: Study, hints: Hints): Parting | undefined {
  const wanted = partings.filter(({ kind, belief }) => (hints.kind ? kind === hints.kind : belief >= SURE))
  // A lockup that is to stay whole is still toned part by part.
  const plain = hints.kind === 'badge' && partings.find(({ belief }) => belief >= SURE)
  if (plain && plain.kind === 'lockup' && !plain.isTangled) return { ...plain, kind: 'badge' }
  const [first] = wanted
  if (!first?.isTangled) return first
  // A picture that is tangled in the letters may be one of them.
  return wanted.find(({ kind, score }) => kind === 'wordmark' && score > first.score - 1) ?? first
}

async function takeApart(studied: Study, parting: Parting, renderer: Renderer): Promise<Anatomy> {
  const read = { kind: parting.kind, sure: true, whole: studied.reading }
  if (parting.isInlaid || (parting.kind === 'wordmark' && isCompact(parting))) return read
  const { separate, separateInitial } = await loadCutter()
  try {
    if (parting.kind !== 'wordmark') return { ...read, parts: await separate(studied, parting, renderer) }
    const initial = await separateInitial(studied, parting, renderer)
    return { ...read, initial: initial ?? (elongation(read.whole.mark) > 1.9 ? 'joined' : undefined) }
  } catch (error) {
    // A part that is drawn only through another, as by a blend, is blank on its own.
    if (error instanceof BrandkitError && error.code === 'blank-image') return { ...read, kind: 'badge', sure: false }
    throw error
  }
}

/** The logo without a background that may be part of its design, if the background turns out to be only a banner. */
async function readOffBanner(whole: Reading, hints: Hints, renderer: Renderer): Promise<Anatomy | undefined> {
  if (!whole.lifted) return undefined
  const bare = await readAnatomy(await whole.lifted(), hints, renderer)
  if (bare.kind === 'lockup' && bare.sure) return bare
  if (!bare.initial || (!hints.kind && elongation(whole.mark) <= SQUARISH)) return undefined
  // A word on a strong colour is a label, and keeps it.
  const isLabel = toLch(bare.whole.mark.ink.background ?? '#000000').c > 0.09
  return isLabel ? { ...bare, whole } : bare
}

/** The reading of a logo in which no lettering could be told apart. */
function readWhole(studied: Study, { kind }: Hints): Anatomy {
  const whole = studied.reading
  if (kind === 'wordmark')
    return { kind, sure: true, whole, initial: elongation(whole.mark) > SQUARISH ? 'joined' : undefined }
  if (kind || looksWritten(studied)) return { kind: 'badge', sure: kind === 'badge', whole }
  const mayHoldName = studied.partings.some(({ belief, isInlaid }) => belief > DOUBTFUL && !isInlaid)
  return { kind: 'symbol', sure: !mayHoldName, whole }
}

/** Reads a logo into its parts. It is the only place that decides what a logo is. */
export async function readAnatomy(whole: Reading, hints: Hints, renderer: Renderer): Promise<Anatomy> {
  const isSymbol = hints.kind ? hints.kind === 'symbol' : isPlain(whole)
  if (isSymbol && !hints.symbol) return { kind: 'symbol', sure: true, whole }
  const isGuided = Boolean(hints.kind ?? hints.symbol)
  const studied = await study(whole, spellingOf(hints.name), renderer, isGuided)
  const best = bestParting(studied, hints)

  const mayBeBanner = hints.kind !== 'badge' && (isGuided || best || elongation(whole.mark) > SQUARISH)
  const bare = mayBeBanner && (await readOffBanner(whole, hints, renderer))
  if (bare) return bare
  if (hints.symbol) {
    const parts = await (await loadCutter()).separateByBox(studied, hints.symbol, renderer)
    return { kind: parts ? 'lockup' : 'symbol', sure: true, whole, parts }
  }
  if (best?.isTangled && !hints.kind) return { kind: 'badge', sure: false, whole }
  return best ? takeApart(studied, best, renderer) : readWhole(studied, hints)
}
