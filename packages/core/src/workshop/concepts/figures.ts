import { el } from '../../graphics/svg/tree.ts'
import { container, type Family, signAt } from './family.ts'
import { iconsFor } from './icon-words.ts'

const NUMBERS = ['', '', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven', 'Eight']

export const pictogram: Family = async ({ name, tagline, category, tones, ink, random, icon }) => {
  const choice = random.pick(iconsFor(`${tagline ?? ''} ${name}`, category))
  const [line, bold] = [await icon(choice.icon, 2.2), await icon(choice.icon, 2.7)]
  const shape = random.pick(['squircle', 'circle', 'square'] as const)
  const size = (shape === 'circle' ? 50 : 56) * random.between(0.94, 1.05)
  const picture = choice.icon.replace(/-(\d|text)$/, '').replaceAll('-', ' ')
  return {
    rationale: choice.word
      ? `The ${picture} sign, for “${choice.word}”: it says what you do at a glance`
      : `The ${picture} sign, a familiar one among ${category} brands`,
    draw: (simple) => [container(shape, tones[0]), simple ? signAt(bold, ink, size * 1.2) : signAt(line, ink, size)],
  }
}

/** Each is drawn upwards from the centre of the figure, with the counts at which its copies do not touch. */
const PETALS: { noun: string; soft: boolean; counts: number[]; d: string }[] = [
  { noun: 'leaves', soft: true, counts: [4], d: 'M3-3V-25A22 22 0 0 1 25-47H47V-25A22 22 0 0 1 25-3Z' },
  { noun: 'arcs', soft: true, counts: [3], d: 'M-39-28A48 48 0 0 1 39-28L18-15.5A24 24 0 0 0-18-15.5Z' },
  { noun: 'beads', soft: true, counts: [6], d: 'M0-48a15 15 0 1 0 0 30 15 15 0 0 0 0-30Z' },
  { noun: 'rays', soft: true, counts: [6, 8], d: 'M-6.5-24V-43a6.5 6.5 0 0 1 13 0v19a6.5 6.5 0 0 1-13 0Z' },
  { noun: 'facets', soft: false, counts: [3], d: 'M0-4.5-38-26.5 0-48.5 38-26.5Z' },
  { noun: 'blades', soft: false, counts: [6], d: 'M-22.5-43.5H22L.5-6.5-9-20Z' },
  { noun: 'arrows', soft: false, counts: [4], d: 'M0-9 24-33 12-45 0-33-12-45-24-33Z' },
  { noun: 'diamonds', soft: false, counts: [6], d: 'M0-6 12.5-28 0-50-12.5-28Z' },
]

export const rosette: Family = ({ soft, tones, random }) => {
  const { noun, counts, d } = random.pick([...PETALS, ...PETALS.filter((petal) => petal.soft === soft)])
  const count = random.pick(counts)
  const second = random.pick([tones[1], tones[2]])
  const turn = random.pick(noun === 'arrows' ? [0] : [0, 180 / count])
  // Leaves fill the corners of a square, which would leave the canvas when turned.
  const scale = noun === 'leaves' && turn ? ' scale(.75)' : ''
  const fillOf = (index: number) => {
    if (count === 3) return tones[index]
    // An odd number of parts cannot alternate, so one alone stands out.
    const standsOut = count % 2 ? index === 0 : index % 2 === 1
    return standsOut ? second : tones[0]
  }
  return {
    rationale: `${NUMBERS[count]} ${noun} turning about one centre: many parts, one motion`,
    draw: (simple) =>
      Array.from({ length: count }, (_, index) =>
        el('path', {
          d,
          fill: simple ? tones[0] : fillOf(index),
          transform: `translate(50 50) rotate(${turn + (index * 360) / count})${scale}`,
        }),
      ),
  }
}

/** In a cell 47 units square, about its centre. */
const BLOCKS = {
  quarter: 'M-23.5 23.5v-47a47 47 0 0 1 47 47Z',
  disc: 'M0-23.5a23.5 23.5 0 1 0 0 47 23.5 23.5 0 0 0 0-47Z',
  arch: 'M-23.5 23.5V0a23.5 23.5 0 0 1 47 0v23.5Z',
  wedge: 'M-23.5 23.5v-47l47 47Z',
  drop: 'M-23.5 23.5V0A23.5 23.5 0 1 1 0 23.5Z',
}

const pluralOf = (noun: string) => (noun.endsWith('ch') ? `${noun}es` : `${noun}s`)

export const blocks: Family = ({ soft, tones, random }) => {
  const [first = 'quarter', second = 'disc'] = random.pick<(keyof typeof BLOCKS)[]>([
    ['quarter', 'disc'],
    ['arch', 'disc'],
    ['quarter', 'drop'],
    soft ? ['drop', 'disc'] : ['wedge', 'disc'],
    soft ? ['drop', 'quarter'] : ['quarter', 'wedge'],
  ])
  const turns = [random.pick([0, 90, 180, 270]), random.pick([0, 180])]
  const accent = random.pick([tones[1], tones[2]])
  // The far cell of each diagonal is the near one turned half round.
  const cells = [
    [0, 0, 0],
    [1, 0, 1],
    [0, 1, 1],
    [1, 1, 0],
  ] as const
  return {
    rationale: `Two ${pluralOf(first)} and two ${pluralOf(second)} on a grid, the same upside down: built from simple parts`,
    draw: (simple) =>
      cells.map(([column, row, kind]) =>
        el('path', {
          d: BLOCKS[kind ? second : first],
          fill: kind && !simple ? accent : tones[0],
          transform: `translate(${25 + column * 50} ${25 + row * 50}) rotate(${(turns[kind] ?? 0) + row * 180})`,
        }),
      ),
  }
}
