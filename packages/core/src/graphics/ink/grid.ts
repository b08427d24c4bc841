import { type Box, longSide } from '../../base/geometry.ts'
import { channelGap, type Pixels } from '../pixels/pixels.ts'
import { FLAT } from './image-colors.ts'

/** The pixel grid that some art was drawn on. */
export interface Grid {
  /** A cell's side, in the mark's units. The ink starts on a cell's corner. */
  cell: number
  /** Whether it is pixel art, which is enlarged by whole steps at every size. */
  isStrict?: boolean
}

/** Icons are drawn on at most this many cells a side. */
const MAX_CELLS = 32

function liesOn({ data, width, height }: Pixels, cell: number): boolean {
  const [columns, rows] = [Math.round(width / cell), Math.round(height / cell)]
  if (Math.abs(columns * cell - width) > 1.5 || Math.abs(rows * cell - height) > 1.5) return false
  const offsetAt = (x: number, y: number) => (Math.floor(y * cell) * width + Math.floor(x * cell)) * 4
  let mixed = 0
  for (let index = 0; index < columns * rows; index++) {
    const [x, y] = [index % columns, Math.floor(index / columns)]
    const middle = offsetAt(x + 0.5, y + 0.5)
    const differs = (at: number) =>
      Math.abs((data[at + 3] ?? 0) - (data[middle + 3] ?? 0)) >= FLAT || channelGap(data, at, middle) >= FLAT
    if ([0.12, 0.88].some((across) => [0.12, 0.88].some((down) => differs(offsetAt(x + across, y + down))))) mixed++
  }
  // A few rounded corners do not take it off the grid.
  return mixed <= columns * rows * 0.06
}

/** The grid of an SVG whose `unit` is one cell, or of one that is a 16 px icon enlarged. `pixels` are trimmed to the ink. */
export function findGrid(pixels: Pixels, canvas: Box, unit: number): Grid | undefined {
  const enlarged = longSide(canvas) / 16
  const cells = [longSide(canvas) / unit <= MAX_CELLS && unit, longSide(pixels) / enlarged > 12.5 && enlarged]
  const cell = cells.find((side) => side && liesOn(pixels, side))
  return cell ? { cell } : undefined
}
