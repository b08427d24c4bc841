import type { Size } from '../../base/geometry.ts'
import { clamp, sum } from '../../base/math.ts'
import { deltaE } from '../../color/color.ts'
import { distinctColors, surveyInk } from '../../graphics/ink/measure.ts'
import { labelAreas } from '../../graphics/pixels/areas.ts'
import { channelGap, type Pixels } from '../../graphics/pixels/pixels.ts'
import { shrink } from '../../graphics/pixels/shrink.ts'
import { clearShare, findEdges } from './edges.ts'

/** In the order in which they are mended. `question` is for those that pixels cannot settle. */
export const CRITERIA = {
  silhouette: {
    title: 'Silhouette',
    fix: 'Make the subject one solid shape, in strong contrast with the background, that fills about 60% of the frame.',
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
  /** What a judge saw, where it says more than yes or no. */
  reason?: string
}

const percent = (share: number) => `${Math.round(share * 100)}%`
const resized = (pixels: Pixels, side: number) =>
  shrink(pixels, { x: 0, y: 0, width: pixels.width, height: pixels.height }, { width: side, height: side })

/** Parts this near, in pixels of 192, read as one shape, as those of Slack's or Flutter's mark do. */
const NEAR = 5

/** 1 for whatever is parted by an edge from the area that holds most of the border. */
function findSubject(pixels: Pixels): Uint8Array {
  const { width } = pixels
  const found = findEdges(pixels)
  const inward = (place: number) => clamp(place, 1, width - 2)
  // Edges run on to the border, so that a subject which the frame cuts is still closed.
  const edges = found.map((_, at) => found[inward(Math.floor(at / width)) * width + inward(at % width)] ?? 0)
  const { labels, sizes } = labelAreas(edges, width)
  const onBorder = sizes.map(() => 0)
  for (let step = 0; step < width; step++)
    for (const at of [step, step * width, step * width + width - 1, edges.length - 1 - step])
      onBorder[labels[at] ?? 0] = (onBorder[labels[at] ?? 0] ?? 0) + 1
  const background = onBorder.indexOf(Math.max(...onBorder))
  return edges.map((_, at) => Number(labels[at] !== background))
}

function widen(mask: Uint8Array, width: number): Uint8Array {
  let grown = mask
  for (let step = 0; step < NEAR; step++)
    grown = grown.map((own, at, all) => own || all[at - 1] || all[at + 1] || all[at - width] || all[at + width] || 0)
  return grown
}

/** The share of the subject that lies in the fullest area of `mask`. */
function largestShare(subject: Uint8Array, mask: Uint8Array, width: number): number {
  const { labels, sizes } = labelAreas(mask, width)
  const pieces = sizes.map(() => 0)
  for (const [at, label] of labels.entries()) pieces[label] = (pieces[label] ?? 0) + (subject[at] ?? 0)
  return Math.max(...pieces) / (sum(pieces) || 1)
}

function judgeSilhouette(subject: Uint8Array, width: number): Verdict {
  const cover = subject.filter(Boolean).length / subject.length
  const group = largestShare(subject, widen(subject, width), width)
  // Confetti is one group too, but has no piece of any size.
  const piece = largestShare(subject, subject, width)
  return {
    passes: cover >= 0.1 && cover <= 0.8 && group >= 0.6 && piece >= 0.15,
    evidence: `The subject covers ${percent(cover)} (10 to 80% passes). ${percent(group)} of it is in one close group (60% passes), and ${percent(piece)} in one piece (15% passes).`,
  }
}

/** Detail is weighed against the subject, or a small busy one would pass. A subject counts up to a third of the picture. */
function judgeReadable(pixels: Pixels, subject: Uint8Array): Verdict {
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
  const share = Math.min(1, lost / clamp(subject.filter(Boolean).length, 1, subject.length / 3))
  const standing = small.data.filter((_, at) => at % 4 === 0 && channelGap(small.data, at, 0) > 70).length / 48 ** 2
  const grain = findEdges(small).filter(Boolean).length / 48 ** 2
  return {
    passes: share <= 0.36 && standing >= 0.05 && grain <= 0.45,
    evidence: `At 48 px, ${percent(share)} of the subject blurs away (36% passes), ${percent(grain)} of the picture is edges (45% passes), and ${percent(standing)} stands out from the corner’s colour (5% passes).`,
  }
}

function judgePalette(pixels: Pixels, wanted: readonly string[]): Verdict {
  const { ink } = surveyInk(pixels)
  const [found, distinct] = [ink.colors.filter(({ area }) => area >= 0.02), distinctColors(ink)]
  const miss = Math.max(0, ...wanted.map((color) => Math.min(1, ...found.map(({ hex }) => deltaE(color, hex)))))
  const fit = wanted.length
    ? ` The brief’s colours are missed by at most ${miss.toFixed(2)} in OKLab (0.10 passes).`
    : ''
  return {
    passes: distinct.length <= 5 && miss <= 0.1,
    evidence: `${distinct.length} main colours (5 passes): ${distinct.join(', ')}.${fit}`,
  }
}

/** The verdicts that can be measured from an icon's pixels. `size` is that of its file. */
export function measureIcon(whole: Pixels, size: Size, colors: readonly string[]): Partial<Record<Criterion, Verdict>> {
  const pixels = resized(whole, 192)
  const subject = findSubject(pixels)
  const faults = [
    size.width !== size.height && `It is ${size.width}×${size.height}, not square.`,
    clearShare(whole) > 0.002 && 'It does not fill the square.',
  ]
  const fault = faults.filter(Boolean).join(' ')
  return {
    silhouette: judgeSilhouette(subject, pixels.width),
    readable: judgeReadable(pixels, subject),
    palette: judgePalette(pixels, colors),
    ...(fault && { artefacts: { passes: false, evidence: fault } }),
  }
}
