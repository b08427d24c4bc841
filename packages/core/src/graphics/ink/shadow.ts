import { longSide, type Point } from '../../base/geometry.ts'
import { isGrey, toLch } from '../../color/color.ts'
import type { InkSurvey } from './measure.ts'

/** A shadow lies at most this many hundredths of the long side from what casts it. */
const REACH = 13
const SAMPLES_A_SIDE = 36
/** The share of samples that may disagree, as those on an edge do. */
const SLACK = 0.08

/** The index of the dark colour that is only the other colours' shape again, a little to one side. Else -1. */
export function findShadow({ ink, pixels, imageColors }: InkSurvey): number {
  const isDark = (hex: string) => isGrey(hex) && toLch(hex).l < 0.4
  const shadow = ink.colors.findIndex(({ hex, area, rim }) => isDark(hex) && area < 0.4 && rim > 0.2 && rim < 0.7)
  if (shadow < 0 || ink.tile) return -1
  const { width, height, data } = pixels
  const partAt = (x: number, y: number) => {
    const at = (Math.floor(y) * width + Math.floor(x)) * 4
    if (x < 0 || y < 0 || x >= width || y >= height || (data[at + 3] ?? 0) < 128) return 'clear'
    return imageColors.indexAt(at) === shadow ? 'shadow' : 'body'
  }
  const samples: Record<ReturnType<typeof partAt>, Point[]> = { clear: [], shadow: [], body: [] }
  const step = longSide(pixels) / SAMPLES_A_SIDE
  for (let y = step / 2; y < height; y += step)
    for (let x = step / 2; x < width; x += step) samples[partAt(x, y)].push({ x, y })
  if (samples.shadow.length < 10) return -1

  const holds = (points: Point[], test: (point: Point) => boolean) => {
    let misses = 0
    return points.every((point) => test(point) || ++misses <= points.length * SLACK)
  }
  const isCastBy = (dx: number, dy: number) =>
    holds(samples.shadow, ({ x, y }) => partAt(x - dx, y - dy) === 'body') &&
    holds(samples.body, ({ x, y }) => partAt(x + dx, y + dy) !== 'clear')
  const unit = longSide(pixels) / 100
  for (let dy = -REACH; dy <= REACH; dy++)
    for (let dx = -REACH; dx <= REACH; dx++) if (isCastBy(dx * unit, dy * unit)) return shadow
  return -1
}
