import { deltaE } from '../color/color.ts'
import { labelAreas } from '../ink/flat-backdrop.ts'
import { surveyInk } from '../ink/measure.ts'
import { channelGap, type Pixels } from '../pixels/pixels.ts'
import { shrink } from '../pixels/shrink.ts'
import type { Size } from '../util/geometry.ts'
import { sum } from '../util/math.ts'
import { clearShare, findEdges } from './edges.ts'

/** In the order in which they are mended. `question` is for those that pixels cannot settle. */
export const CRITERIA = {
  silhouette: {
    title: 'Silhouette',
    fix: 'Make the subject one solid shape, in strong contrast with the backdrop, that fills about 60% of the frame.',
  },
  concept: {
    title: 'Single concept',
    question: 'Does it show one idea only?',
    fix: 'Show the one concept alone, and remove every second object.',
  },
  readable: {
    title: 'Readable at 48 px',
    fix: 'Remove fine detail: no part may be thinner than a sixteenth of the frame.',
  },
  palette: { title: 'Palette', fix: 'Use exactly the listed colours, and no others.' },
  shapes: {
    title: 'Shape consistency',
    question: 'Do its corners, curves and line weights match each other?',
    fix: 'Give all parts one corner radius and one line weight.',
  },
  depth: {
    title: 'Depth',
    question: 'Is its depth as the brief asks, with one light source?',
    fix: 'Keep to the stated depth, with one light from the top.',
  },
  differentiation: {
    title: 'Differentiation',
    question: 'Could it be told from its rivals at a glance?',
    fix: 'Change the subject’s outline, so that it is unlike those of the rivals.',
  },
  artefacts: {
    title: 'Artefacts',
    question: 'Is it free of text, smears and broken shapes?',
    fix: 'Fill the whole square to its sharp corners, with no text, border, smear or stray mark.',
  },
} satisfies Record<string, { title: string; question?: string; fix: string }>

export type Criterion = keyof typeof CRITERIA

export interface Verdict {
  /** Not there while nobody has judged it. */
  passes?: boolean
  evidence: string
}

const percent = (share: number) => `${Math.round(share * 100)}%`
const resized = (pixels: Pixels, side: number) =>
  shrink(pixels, { x: 0, y: 0, width: pixels.width, height: pixels.height }, { width: side, height: side })

/** The subject is whatever cannot be reached from the border without crossing an edge. */
function judgeSilhouette(pixels: Pixels): Verdict {
  const { width } = pixels
  const edges = findEdges(pixels)
  const { labels } = labelAreas(edges, width)
  const subject = edges.map((_, at) => Number(labels[at] !== labels[0]))
  const pieces = labelAreas(subject, width)
  const sizes = pieces.sizes.filter((_, label) => label !== pieces.labels[0])
  const [cover, largest] = [sum(sizes) / subject.length, Math.max(0, ...sizes) / (sum(sizes) || 1)]
  return {
    passes: cover >= 0.12 && cover <= 0.8 && largest >= 0.6,
    evidence: `The subject covers ${percent(cover)} (12 to 80% passes), and its largest piece is ${percent(largest)} of it (60% passes).`,
  }
}

function judgeReadable(pixels: Pixels): Verdict {
  const small = resized(pixels, 48)
  const ratio = pixels.width / 48
  let lost = 0
  for (let at = 0; at < pixels.width ** 2; at++) {
    const from = (Math.floor(at / pixels.width / ratio) * 48 + Math.floor((at % pixels.width) / ratio)) * 4
    const gaps = [0, 1, 2].map((channel) =>
      Math.abs((pixels.data[at * 4 + channel] ?? 0) - (small.data[from + channel] ?? 0)),
    )
    if (Math.max(...gaps) > 32) lost++
  }
  const share = lost / pixels.width ** 2
  const standing = small.data.filter((_, at) => at % 4 === 0 && channelGap(small.data, at, 0) > 70).length / 48 ** 2
  return {
    passes: share <= 0.13 && standing >= 0.05,
    evidence: `At 48 px, ${percent(share)} of the picture blurs away (13% passes), and ${percent(standing)} stands out from the corner’s colour (5% passes).`,
  }
}

function judgePalette(pixels: Pixels, wanted: readonly string[]): Verdict {
  const found = surveyInk(pixels).ink.colors.filter(({ area }) => area >= 0.02)
  // Shading within one colour is not another colour.
  const distinct = found.filter(({ hex }, index) =>
    found.slice(0, index).every((earlier) => deltaE(earlier.hex, hex) > 0.14),
  )
  const miss = Math.max(0, ...wanted.map((color) => Math.min(1, ...found.map(({ hex }) => deltaE(color, hex)))))
  const fit = wanted.length
    ? ` The brief’s colours are missed by at most ${miss.toFixed(2)} in OKLab (0.10 passes).`
    : ''
  return {
    passes: distinct.length <= 5 && miss <= 0.1,
    evidence: `${distinct.length} main colours (5 passes): ${distinct.map(({ hex }) => hex).join(', ')}.${fit}`,
  }
}

/** What an icon's pixels can show. `size` is that of its file. */
export function measureIcon(whole: Pixels, size: Size, colors: readonly string[]): Partial<Record<Criterion, Verdict>> {
  const pixels = resized(whole, 192)
  const faults = [
    size.width !== size.height && `It is ${size.width}×${size.height}, not square.`,
    clearShare(whole) > 0.002 && 'It does not fill the square.',
  ]
  const fault = faults.filter(Boolean).join(' ')
  return {
    silhouette: judgeSilhouette(pixels),
    readable: judgeReadable(pixels),
    palette: judgePalette(pixels, colors),
    ...(fault && { artefacts: { passes: false, evidence: fault } }),
  }
}
