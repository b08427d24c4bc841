import { initialsOf } from '../../../brand/tile/sign.ts'
import { define } from '../../../graphics/svg/ids.ts'
import { el, type SvgNode } from '../../../graphics/svg/tree.ts'
import { STROKE_LETTERS } from './alphabet.ts'
import { type Family, holding, ringing, standingFree, withArticle } from './family.ts'
import { figureAt } from './figure.ts'
import { shapeOf } from './holders.ts'

/** The widths of the stroke alphabet's letters. All others are narrow. */
const WIDTHS = { W: 13, M: 11, AGOQV: 10, CDNTUXY: 8.7 }
const NARROW = 7.6

function masked(shape: SvgNode, ...cuts: SvgNode[]): SvgNode[] {
  const area = { x: -20, y: -20, width: 140, height: 140 }
  const { definition, url } = define(
    el('mask', { maskUnits: 'userSpaceOnUse', ...area }, el('rect', { ...area, fill: '#ffffff' }), ...cuts),
  )
  return [definition, el('g', { mask: url }, shape)]
}

/** Initials that stand for something else, which nobody wants on a door. */
const UNWANTED_PAIRS = /^(SS|SA|HH|HJ|KZ|NS|KK|BS|BJ|FU|WC|VD|PP|BO|OD|ED|KY|HR|LA|PR|TB)$/

/** The initials of a name's first two words that matter, or else its first letter. */
export function monogramOf(name: string): string {
  const words = name.replace(/\b(the|and|of|co|inc|ltd|llc)\b/gi, ' ').trim() || name
  const pair = initialsOf(words, 2)
  return UNWANTED_PAIRS.test(pair) ? initialsOf(words) : pair
}

export const initialOf = (name: string): string => initialsOf(name.replace(/^the\s+(?=\S)/i, ''))

export const monogram: Family = async (materials) => {
  const { name, holder, letters } = materials
  const text = monogramOf(name)
  const [full, first, hold] = [await letters(text), await letters(initialOf(name)), holding(materials)]
  return {
    rationale: `${text} in the brand’s own type, held in ${withArticle(holder)}`,
    draw: (simple) => (simple ? hold(first, 1.08) : hold(full, text === initialOf(name) ? 0.88 : 1.12)),
  }
}

export const seal: Family = async (materials) => {
  const letter = initialOf(materials.name)
  const [sign, ring] = [await materials.letters(letter), ringing(materials, 45)]
  return { rationale: `${letter} in a ring, like a seal`, draw: (simple) => ring(sign, simple) }
}

/** A wordmark needs no mark, but its icons do. */
export const wordmark: Family = async (materials) => {
  const letter = materials.isLower ? initialOf(materials.name).toLowerCase() : initialOf(materials.name)
  const [sign, hold] = [await materials.letters(letter), holding(materials)]
  return {
    rationale: `The name is the logo, and its ${letter} is the icon`,
    draw: (simple) => hold(sign, simple ? 1.08 : 0.92),
  }
}

export const hasStrokes = (name: string): boolean => Object.hasOwn(STROKE_LETTERS, initialOf(name))

export const geometric: Family = ({ name, tones, random }) => {
  const letter = initialOf(name)
  const strokes = STROKE_LETTERS[letter]?.split('|') ?? []
  const width = Object.entries(WIDTHS).find(([letters]) => letters.includes(letter))?.[1] ?? NARROW
  const [main, light, beside] = tones
  const others = random.shuffle([light, beside])
  const weight = random.between(2.7, 3.5) * (/[BESW]/.test(letter) ? 0.88 : 1)
  const slant = random.pick([0, 0, -1]) * random.between(7, 12)
  const scale = 98 / (Math.max(width + (slant ? 2 : 0), 10) + weight * 1.1)
  const transform = `translate(50 50) scale(${scale.toFixed(2)}) skewX(${slant.toFixed(1)}) translate(${-width / 2} -5)`
  const pen = {
    transform,
    fill: 'none',
    'stroke-width': weight.toFixed(2),
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  }
  return {
    rationale: `${letter} built from ${strokes.length === 2 ? 'two' : 'three'} overlapping strokes`,
    draw: (simple) => [
      el(
        'g',
        pen,
        ...strokes.map((d, index) =>
          el('path', { d, stroke: simple || index === strokes.length - 1 ? main : others[index] }),
        ),
      ),
    ],
  }
}

/** Letters that stand on legs, and can run out of the bottom of a block. A round one would look cropped. */
export const hasLegs = (name: string): boolean => /^[AFHKNPRTXY]$/.test(initialOf(name))

export const negativeSpace: Family = async ({ name, isRound, tones, random, letters }) => {
  const letter = initialOf(name)
  const sign = await letters(letter)
  const { width, height } = sign
  const shape = isRound ? 'arch' : 'square'
  const block = el('path', { d: shapeOf(shape).path(random), fill: tones[0] })
  const size = Math.min(random.between(66, 74), (isRound ? 58 : 68) * Math.max(1, height / width))
  const foot = ((sign.y + height - sign.center.y) * size) / Math.max(width, height)
  const cut = hasLegs(name) ? figureAt(sign, '#000000', size, { x: 50, y: 101 - foot }) : figureAt(sign, '#000000', 54)
  return {
    rationale: `${letter} is not drawn: it is cut out of a solid ${isRound ? 'arch' : 'block'}`,
    draw: () => masked(block, cut),
  }
}

export const sliced: Family = async ({ name, tones, random, letters }) => {
  const letter = initialOf(name)
  const whole = standingFree(await letters(letter), tones[0])
  const [count, top] = [random.pick([3, 4, 5]), random.between(40, 56)]
  const cuts = Array.from({ length: count }, (_, index) =>
    el('rect', {
      x: -20,
      y: top + (index * (94 - top)) / count,
      width: 140,
      height: 1.8 + (index * 4) / count,
      fill: '#000000',
    }),
  )
  return {
    rationale: `${letter} breaking into lines, like a signal or a sunset`,
    draw: (simple) => (simple ? [whole] : masked(whole, ...cuts)),
  }
}
