import type { Reading } from '../../brand/mark/read.ts'
import { deriveTileArt } from '../../brand/mark/tile-art.ts'
import type { Pixels } from '../../graphics/pixels/pixels.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import { drawShape } from '../../graphics/svg/shapes.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import { place } from './place.ts'

/** A very small copy of a picture, and of its foreground if it is a tile. */
export type Thumbnail = Pixels[]

const SIDE = 16
/** A background that logos seldom have, so that both black and white show on it. */
const BACKGROUND = '#7f8c7f'
/** Levels by which two pixels may differ, and the share of pixels that may differ by more. */
const [NEAR, SLACK] = [56, 0.1]

export function thumbnailOf(reading: Reading, renderer: Renderer): Promise<Thumbnail> {
  const area = { x: 0, y: 0, width: SIDE, height: SIDE, radius: 0 }
  const marks = [reading.mark, deriveTileArt(reading)?.mark].flatMap((mark) => mark ?? [])
  return Promise.all(
    marks.map((mark) => {
      const content = place({ ...mark, grid: undefined }, { body: area, safe: area, padding: 0 })
      return renderer.draw(svgDocument(area, [drawShape(area, BACKGROUND), ...content]))
    }),
  )
}

function isSame({ data }: Pixels, { data: other }: Pixels): boolean {
  let apart = 0
  for (let at = 0; at < data.length; at += 4)
    if ([0, 1, 2].some((channel) => Math.abs((data[at + channel] ?? 0) - (other[at + channel] ?? 0)) > NEAR)) apart++
  return apart <= SIDE * SIDE * SLACK
}

/** Whether two files show one logo in the same colours, whatever their sizes and margins. */
export const looksAlike = (a: Thumbnail, b: Thumbnail): boolean =>
  a.some((one) => b.some((other) => isSame(one, other)))
