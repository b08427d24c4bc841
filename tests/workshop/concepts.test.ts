import { oklch } from 'culori'
import { expect, test } from 'vitest'
import {
  createRandom,
  FACES,
  findSubject,
  parseConceptReply,
  proposeConcepts,
  readSigns,
  refineConcepts,
  TRADES,
} from '../../packages/core/dist/entries/internal.js'
import { quietTools } from '../../packages/node/dist/entries/internal.js'
import { validate } from '../../packages/node/dist/index.js'
import { measureInk, readPixels } from '../support/pixels.ts'
import { createProject, makeKit, svgOf } from '../support/project.ts'

const tools = quietTools()
const shapeOf = ({ svg }) => svg.replace(/<title>.*<\/title>|#[\da-f]{6}/g, '')

test.each([
  ['Pawse', 'Sitting by people you trust', 'paw-print', 'pets'],
  ['Northgate', 'Gentle family dentistry', 'tooth', 'health'],
  ['Tally', 'Bookkeeping for freelancers', 'calculator', 'finance'],
  ['Prickle', 'Rare cactuses by post', 'cactus', undefined],
  ['Open Shelf', 'A neighbourhood food bank', 'hand-heart', 'community'],
  ['Quorix', 'The best way to manage your work', undefined, undefined],
])('%s, "%s", calls for the sign %s', async (name, tagline, icon, category) => {
  const subject = await findSubject({ name, tagline }, tools.data)
  expect([subject.signs[0]?.icon, subject.category]).toEqual([icon, category])
})

test('every sign of the table, and every face, is bundled', async () => {
  const [signs, fonts] = [await readSigns(tools.data), await tools.fonts()]
  expect(TRADES.flatMap((trade) => trade.signs).filter((icon) => !signs.has(icon))).toEqual([])
  expect(FACES.filter(({ family }) => !fonts.some((font) => font.family === family && font.licence))).toEqual([])
})

test('names with one initial and one brief share no abstract mark, and none is cut by its canvas', async () => {
  const names = ['Sola', 'Sumo', 'Quip', 'Sally Soames', 'Wm', 'Мост', 'Łódź', '37', 'Ava', 'Syx']
  const rounds = await Promise.all(
    names.map((name, at) => proposeConcepts({ name, moods: [at % 2 ? 'technical' : 'warm'] }, tools)),
  )
  const figures = rounds.flat().filter(({ idea }) => /name$|from the name/.test(idea))
  expect(figures).toHaveLength(names.length * 2)
  expect(new Set(figures.map(shapeOf)).size).toBe(figures.length)
  expect(rounds.flat().filter(({ idea, recipe }) => /^SS|^[QS] is not drawn/.test(idea) || recipe.sign)).toEqual([])
  for (const { svg, family } of rounds.flat()) {
    const picture = await readPixels(Buffer.from(svg.replace('viewBox="-2 -2 104 104"', 'viewBox="-20 -20 140 140"')))
    const { left, top, right, bottom } = measureInk(picture)
    expect(Math.min(left, top, picture.width - right, picture.height - bottom) / picture.width, family).toBeGreaterThan(
      17 / 140,
    )
  }
})

const brief = { name: 'Verdict', tagline: 'Contract review', moods: ['serious'] }
const round = await proposeConcepts(brief, tools)
const refine = (words) => refineConcepts(round, parseConceptReply(words, 6), brief, tools)
const partsOf = (concept) => ({
  shape: shapeOf(concept),
  color: concept.look.seeds.primary,
  font: concept.look.font,
  case: concept.look.wordmark.case,
  icon: concept.recipe.sign?.icon,
})

test.each([
  ['2 but green', 1, ['color']],
  ['more like 1 but cooler', 0, ['color']],
  ['2 with the type of 5', 1, ['font', 'case']],
  ['1 with 6’s colours', 0, ['color']],
  ['2 lowercase', 1, ['case']],
  ['2 with a leaf', 1, ['shape', 'icon']],
  ['2 but rounder', 1, ['shape', 'font']],
  ['2 in a hexagon', 1, ['shape']],
])('"%s" changes what it names, and keeps the rest', async (words, index, named) => {
  const before = partsOf(round[index])
  for (const after of (await refine(words)).map(partsOf)) {
    const changed = Object.keys(before).filter((part) => before[part] !== after[part])
    expect(changed).toContain(named[0])
    expect(named).toEqual(expect.arrayContaining(changed))
  }
})

test('a change with no number is made to each, and "more like" keeps the kind and the colour', async () => {
  expect((await refine('lowercase')).map(partsOf)).toEqual(
    // A letter in the mark follows the name's case.
    round
      .map(partsOf)
      .map((parts, index) => ({ ...parts, case: 'lower', ...(index === 3 && { shape: expect.any(String) }) })),
  )
  for (const { look } of await refine('more purple'))
    expect(Math.abs(oklch(look.seeds.primary).h - 305)).toBeLessThan(15)
  const like = await refine('more like 6')
  expect(new Set(like.map(shapeOf)).size).toBe(6)
  expect(like.map(({ family, look }) => [family, look.seeds])).toEqual(
    Array(6).fill([round[5].family, round[5].look.seeds]),
  )
})

test.each([
  '4 in sparkly',
  'not lowercase',
  '2 with the type of 9',
  'lowercase uppercase',
  '3 but less green',
  'rounder and cuter',
  '1 or 2 with a leaf',
])('"%s" asks back', (words) => expect(parseConceptReply(words, 6).kind).toBe('unclear'))

test('any jumble of words gives a reply, and no number outside the round', () => {
  const words =
    '1 3 7 0 -1 #3 #fff but with a the type of more like not green leaf in circle 5’s rounder ( \\ $& 😀 no dot constructor'.split(
      ' ',
    )
  const random = createRandom('replies')
  for (let run = 0; run < 1500; run++) {
    const text = Array.from({ length: random.between(0, 8) }, () => random.pick(words)).join(' ')
    const { index = 0, wish: { typeOf = 0 } = {} } = parseConceptReply(text, 6)
    expect([0, 1, 2, 3, 4, 5], text).toEqual(expect.arrayContaining([index, typeOf]))
  }
})

const dots = Array.from(
  { length: 81 },
  (_, n) => `<circle cx="${4 + (n % 9) * 7}" cy="${4 + Math.floor(n / 9) * 7}" r="2.8" fill="#27e"/>`,
)
const stripes = ['e11', 'f80', 'fd0', '2b4', '24e', 'f5a'].map(
  (color, n) => `<rect x="${n * 11}" width="9" height="64" fill="#${color}"/>`,
)

test.each([
  [[], '<path d="M8 2 62 32 8 62Z" fill="#27e"/>'],
  [['thin-strokes'], '<circle cx="32" cy="32" r="30" fill="none" stroke="#27e"/>'],
  [['too-detailed'], dots.join('')],
  [['too-many-colors'], stripes.join('')],
  [['lost-on-dark'], '<path d="M32 2 60 30 32 62 4 30Z" fill="#111"/>'],
  [
    ['lost-in-one-color'],
    '<path d="M2 2h30v30H2zM32 32h30v30H32z" fill="#e44"/><path d="M32 2h30v30H32zM2 32h30v30H2z" fill="#38e"/>',
  ],
  [['off-center'], '<rect width="64" height="64" rx="14" fill="#27e"/><circle cx="18" cy="18" r="10" fill="#fff"/>'],
  [['off-center'], '<circle cx="14" cy="14" r="12" fill="#27e"/>'],
])('the findings are %j', async (codes, content) => {
  const { findings } = await validate({ targets: ['web'] }, { cwd: createProject({ 'logo.svg': svgOf(content) }).root })
  expect(findings.map(({ code }) => code)).toEqual(codes)
})

test('a name can be two-tone or end in a dot, and is still one colour in black', async () => {
  const wordmark = { highlight: 'gate', flourish: 'dot', case: 'upper' }
  const { text, read } = await makeKit(undefined, {
    name: 'Northgate',
    color: '#0f766e',
    targets: ['logos'],
    fonts: { heading: 'Young Serif' },
    logos: { wordmark },
  })
  const fillsOf = (tone) => text(`logos/wordmark-${tone}.svg`).match(/#[\da-f]{6}/g)
  expect(fillsOf('color')[1]).toBe('#0f766e')
  expect(new Set(fillsOf('black'))).toEqual(new Set(['#000000']))
  expect(fillsOf('dark')[0]).toBe('#ffffff')
  const picture = await readPixels(read('logos/wordmark-color.svg'))
  const columns = Array.from({ length: picture.width }, (_, x) => x).filter(
    (x) => picture.hexAt(x, picture.height >> 1) === '#0f766e',
  )
  expect(columns[0] / picture.width).toBeCloseTo(0.55, 1)
  await expect(makeKit(undefined, { targets: ['logos'], logos: { wordmark } })).rejects.toMatchObject({
    message: expect.stringContaining('highlight'),
  })
})

test('the gap and the mark’s size beside the name can be set', async () => {
  const widthOf = async (logos) =>
    Number(
      (await makeKit('plain.svg', { targets: ['logos'], logos }))
        .text('logos/horizontal-color.svg')
        .match(/width="([\d.]+)"/)[1],
    )
  const [usual, touching] = [await widthOf({}), await widthOf({ spacing: 0 })]
  expect((await widthOf({ spacing: 2 })) - usual).toBeCloseTo(usual - touching, 1)
  expect(usual).toBeGreaterThan(touching)
  expect(await widthOf({ markScale: 2 })).toBeLessThan(usual * 0.75)
})

test('brand.md names the logo files, and calls readers developers only for a tool', async () => {
  const guideOf = async (category) =>
    (await makeKit('plain.svg', { targets: ['logos', 'guide'], category })).text('guide/brand.md')
  expect(await guideOf()).toContain('`logos/horizontal-color.svg`')
  expect(await guideOf()).not.toContain('developers')
  expect(await guideOf('devtools')).toContain('developers')
  expect(await guideOf('fintech')).toContain('money')
})
