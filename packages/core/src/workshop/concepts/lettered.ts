import { initialsOf } from '../../brand/tile/sign.ts'
import { define } from '../../graphics/svg/ids.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import { STROKE_LETTERS } from './alphabet.ts'
import { type Container, container, type Family, signAt } from './family.ts'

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

/** The strokes of the name's first letter, centred on the origin, if our alphabet has it. */
function skeletonOf(name: string): { letter: string; strokes: string[]; width: number } | undefined {
  const letter = initialsOf(name)
  const strokes = STROKE_LETTERS[letter]?.split('|')
  return (
    strokes && {
      letter,
      strokes,
      width: Object.entries(WIDTHS).find(([letters]) => letters.includes(letter))?.[1] ?? NARROW,
    }
  )
}

export const monogram: Family = async ({ name, soft, tones, ink, random, letters }) => {
  const text = initialsOf(name, 2)
  const [full, first] = [await letters(text), await letters(initialsOf(name))]
  const shape = random.pick<Container>(
    soft ? ['circle', 'drop', 'leaf', 'squircle', 'arch'] : ['hexagon', 'square', 'circle', 'leaf', 'arch'],
  )
  const isPair = text !== initialsOf(name)
  const size = (isPair ? 60 : 46) * random.between(0.92, 1.06) * (shape === 'hexagon' || shape === 'arch' ? 0.93 : 1)
  const centre = { x: 50, y: shape === 'arch' ? 55 : 50 }
  return {
    rationale: `${text} in the brand’s own type, held in ${shape === 'arch' ? 'an' : 'a'} ${shape}: plain, and never mistaken`,
    draw: (simple) => [
      container(shape, tones[0]),
      simple ? signAt(first, ink, 55, centre) : signAt(full, ink, size, centre),
    ],
  }
}

export const geometric: Family = ({ name, tones, random }) => {
  const skeleton = skeletonOf(name)
  if (!skeleton) return undefined
  const { letter, strokes, width } = skeleton
  const [main, light, beside] = tones
  const others = random.shuffle([light, beside])
  const weight = random.between(2.7, 3.5) * (/[BESW]/.test(letter) ? 0.88 : 1)
  const transform = `translate(50 50) scale(5.6) skewX(${random.pick([0, 0, -10])}) translate(${-width / 2} -5)`
  const pen = { transform, fill: 'none', 'stroke-width': weight, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }
  return {
    rationale: `${letter} built from ${strokes.length === 2 ? 'two' : 'three'} overlapping strokes: parts that make one whole`,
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

/** The side on which a letter is open, and can run out of its block. Any other is cropped by a corner. */
const OPENINGS = [
  { letters: 'AFHIKMNPRTXY', cut: 'doorway cut into', x: 0, y: 1, turn: 0 },
  { letters: 'JLUVW', cut: 'channel cut into', x: 0, y: -1, turn: 180 },
  { letters: 'CEZ', cut: 'notch cut into', x: 1, y: 0, turn: 270 },
]
const CORNER = { cut: 'corner carved out of', x: 1, y: 1, turn: 0 }

export const negativeSpace: Family = async ({ name, soft, tones, random, letters }) => {
  const letter = initialsOf(name)
  const sign = await letters(letter)
  const { width, height } = sign.mark
  const opening = OPENINGS.find((each) => each.letters.includes(letter))
  const { cut, x, y, turn } = opening ?? CORNER
  const shape = opening ? random.pick<Container>([soft ? 'arch' : 'square', 'square', 'arch']) : 'square'
  const size = opening ? random.between(60, shape === 'arch' ? 68 : 76) : random.between(72, 88)
  const scale = size / Math.max(width, height)
  // The middle arm of an E is short, and must reach the edge too.
  const overhang = opening ? (x ? 4 : 1.5) : random.between(2, 7)
  /** The optical centre on one axis: over an edge, or else in the middle or flush with a margin. */
  const along = (side: number, length: number, center: number) => {
    if (side) return side > 0 ? 100 + overhang - (length - center) * scale : center * scale - overhang
    const spare = shape === 'square' ? Math.max(0, 36 - (length * scale) / 2) : 0
    return 50 + random.pick([0, 0, spare, -spare])
  }
  const on = { x: along(x, width, sign.center.x), y: along(y, height, sign.center.y) }
  const block = el('g', { transform: `rotate(${turn} 50 50)` }, container(shape, tones[0]))
  return {
    rationale: `${letter} is not drawn: it is the ${cut} a solid ${shape === 'arch' ? 'arch' : 'block'}`,
    draw: (simple) =>
      masked(block, opening || !simple ? signAt(sign, '#000000', size, on) : signAt(sign, '#000000', 64)),
  }
}

export const sliced: Family = async ({ name, tones, random, letters }) => {
  const letter = initialsOf(name)
  const sign = await letters(letter)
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
    draw: (simple) => (simple ? [signAt(sign, tones[0], 90)] : masked(signAt(sign, tones[0], 90), ...cuts)),
  }
}
