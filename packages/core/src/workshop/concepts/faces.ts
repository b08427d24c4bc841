import type { Random } from '../../base/random.ts'
import type { Mood } from '../../color/palettes/brief.ts'
import type { WordmarkOptions } from '../../config/options/lockups.ts'
import { belongsTo, type FontFile, mayCover } from '../../graphics/text/font.ts'
import type { PairName } from '../../graphics/text/pairs.ts'

export const FACE_KINDS = [
  'sans',
  'serif',
  'rounded',
  'heavy',
  'wide',
  'condensed',
  'light',
  'slab',
  'script',
  'mono',
] as const
export type FaceKind = (typeof FACE_KINDS)[number]
export type LetterCase = NonNullable<WordmarkOptions['case']>

/** A typeface as a wordmark uses it. */
export interface Face {
  family: string
  kind: FaceKind
  /** The pair whose text and code fonts go with it. */
  pair: PairName
  /** For a variable font. */
  weights: number[]
  /** The cases that suit it, each with its tracking in em. */
  cases: Partial<Record<LetterCase, number>>
  /** The first is the strongest. */
  moods: Mood[]
  note: string
}

const face = (
  family: string,
  kind: FaceKind,
  pair: PairName,
  weights: number[],
  cases: Face['cases'],
  moods: Mood[],
  note: string,
): Face => ({ family, kind, pair, weights, cases, moods, note })

// biome-ignore format: a table reads best with one row to a line
export const FACES: Face[] = [
  face('DM Serif Display', 'serif', 'fraunces', [], { original: -0.01 }, ['premium', 'serious', 'warm', 'bold'], 'a serif of strong contrast'),
  face('Young Serif', 'serif', 'fraunces', [], { original: -0.02, lower: -0.02 }, ['warm', 'calm', 'playful'], 'a sturdy, old-fashioned serif'),
  face('Fraunces', 'serif', 'fraunces', [560, 680], { original: -0.02, lower: -0.02 }, ['warm', 'premium', 'calm'], 'a soft serif'),
  face('Source Serif 4', 'serif', 'editorial', [560, 660], { original: -0.015 }, ['serious', 'calm'], 'a book serif'),
  face('Cormorant Garamond', 'light', 'editorial', [], { upper: 0.16 }, ['premium', 'serious', 'calm'], 'a fine classical serif'),
  face('Josefin Sans', 'light', 'outfit', [], { upper: 0.2 }, ['calm', 'premium', 'minimal'], 'a slender geometric sans'),
  face('Fredoka', 'rounded', 'nunito', [], { lower: -0.005, original: -0.005 }, ['playful', 'warm'], 'a round, full face'),
  face('Baloo 2', 'rounded', 'nunito', [], { original: -0.015, lower: -0.015 }, ['playful', 'bold', 'warm'], 'a bouncy rounded face'),
  face('Nunito', 'rounded', 'nunito', [760, 860], { lower: -0.02, original: -0.02 }, ['warm', 'calm', 'playful'], 'a sans with soft ends'),
  face('Archivo Black', 'heavy', 'inter', [], { upper: 0, original: -0.03 }, ['bold', 'serious'], 'a very heavy grotesque'),
  face('Bricolage Grotesque', 'heavy', 'jakarta', [], { original: -0.03, lower: -0.03 }, ['bold', 'playful', 'warm'], 'a grotesque with quirks'),
  face('Unbounded', 'wide', 'manrope', [], { original: -0.03, lower: -0.03, upper: 0.01 }, ['bold', 'technical', 'playful'], 'a wide, loud sans'),
  face('Barlow Condensed', 'condensed', 'inter', [], { upper: 0.03 }, ['bold', 'serious'], 'a narrow poster face'),
  face('Zilla Slab', 'slab', 'editorial', [], { original: -0.01, lower: -0.01 }, ['serious', 'warm', 'technical'], 'a working slab serif'),
  face('Pacifico', 'script', 'nunito', [], { original: 0 }, ['playful'], 'a brush script'),
  face('JetBrains Mono', 'mono', 'inter', [560, 700], { lower: -0.04 }, ['technical'], 'a programmer’s face'),
  face('Space Grotesk', 'sans', 'grotesk', [560, 700], { original: -0.035, lower: -0.035 }, ['technical', 'bold', 'minimal'], 'a technical sans with odd corners'),
  face('Outfit', 'sans', 'outfit', [500, 660], { lower: -0.02, original: -0.02, upper: 0.12 }, ['minimal', 'playful', 'calm'], 'a round geometric sans'),
  face('Manrope', 'sans', 'manrope', [620, 780], { original: -0.03, lower: -0.03, upper: 0.12 }, ['calm', 'minimal', 'premium', 'serious'], 'an open, even sans'),
  face('Plus Jakarta Sans', 'sans', 'jakarta', [660, 780], { original: -0.03, lower: -0.03 }, ['minimal', 'warm', 'serious'], 'a well-groomed sans'),
  face('Geist', 'sans', 'geist', [560, 700], { original: -0.04 }, ['technical', 'minimal', 'serious'], 'a crisp, engineered sans'),
]

/** For a font of the user's own, of which nothing is known. */
export const faceOf = (family: string): Face =>
  FACES.find((each) => each.family === family) ??
  face(family, 'sans', 'inter', [600, 750], { original: -0.015, lower: -0.015, upper: 0.08 }, [], '')

/** The faces that have every letter of a name, or else Inter, which falls back on any font at hand. */
export function facesFor(name: string, files: readonly FontFile[]): Face[] {
  const codes = [...`${name}${name.toUpperCase()}${name.toLowerCase()}`.matchAll(/\p{L}/gu)].map(
    ([letter]) => letter.codePointAt(0) ?? 0,
  )
  const covers = ({ family }: Face) =>
    codes.every((code) => files.some((file) => belongsTo(file, family) && mayCover(file, code)))
  const found = FACES.filter(covers)
  return found.length ? found : [faceOf('Inter')]
}

/** The end of a name that can take a second colour: its last word, or the second half of a compound. */
export const tailOf = (name: string): string | undefined =>
  name.match(/^.{2,}?(?:[ .-]|(?<=\p{Ll})(?=\p{Lu}))(\p{L}[^ ]+)$/u)?.[1]

/** In em, for a case that a face does not list. */
const USUAL_TRACKING = { original: -0.01, title: -0.01, lower: -0.01, upper: 0.06 }
/** In letters. A longer name in spaced capitals would be a thin ribbon. */
export const LONG_NAME = 13

export function inCase(face: Face, letterCase: LetterCase, name: string): WordmarkOptions {
  const tracking = face.cases[letterCase] ?? (face.kind === 'script' ? 0 : USUAL_TRACKING[letterCase])
  return { case: letterCase, tracking: name.length > LONG_NAME && tracking > 0.06 ? tracking / 2 : tracking }
}

function flourishFor({ kind }: Face, letterCase: LetterCase): WordmarkOptions['flourish'] {
  if (kind === 'mono') return 'cursor'
  return letterCase === 'upper' ? 'rule' : 'dot'
}

/** A way to set a name in a face. One that `leads`, with no mark beside it, always has an accent. */
export function treatmentFor(
  face: Face,
  name: string,
  { leads, isFormal }: { leads: boolean; isFormal: boolean },
  random: Random,
): WordmarkOptions {
  const listed = (['original', 'original', 'lower', 'upper'] as const).filter((each) => each in face.cases)
  // Lower case suits a word or two, and neither initials nor a law firm.
  const suitable = listed.filter(
    (each) => each !== 'lower' || (!isFormal && name.split(' ').length < 3 && /\p{Ll}/u.test(name)),
  )
  const letterCase = random.pick(suitable.length ? suitable : listed)
  const tail = random.between(0, 1) < (leads ? 0.7 : 0.35) ? tailOf(name) : undefined
  const isFinished = /[^\p{L}\p{N}]$/u.test(name)
  return {
    ...inCase(face, letterCase, name),
    ...(face.weights.length > 0 && { weight: random.pick(face.weights) }),
    ...(tail && { highlight: tail }),
    ...(leads && !tail && { flourish: isFinished ? 'rule' : flourishFor(face, letterCase) }),
  }
}
