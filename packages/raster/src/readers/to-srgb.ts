import { type Pixels, packedView, runAt } from '@brandkit/core/internal/config'
import { type Chromaticities, type ColorSpace, SRGB } from './png-space.ts'

type Vector = [number, number, number]
/** By columns. */
type Matrix = [Vector, Vector, Vector]

/** From XYZ to the responses in which one white is adapted to another, as ICC profiles do. */
const BRADFORD: Matrix = [
  [0.8951, -0.7502, 0.0389],
  [0.2664, 1.7135, -0.0685],
  [-0.1614, 0.0367, 1.0296],
]

const each = <T>(make: (index: 0 | 1 | 2) => T): [T, T, T] => [make(0), make(1), make(2)]
const apply = ([a, b, c]: Matrix, [x, y, z]: Vector) => each((row) => a[row] * x + b[row] * y + c[row] * z)

const determinant = ([[a, b, c], [d, e, f], [g, h, i]]: Matrix) =>
  a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)

/** The vector that `matrix` takes to `result`, by Cramer's rule. */
const solve = (matrix: Matrix, result: Vector) =>
  each((row) => determinant(each((column) => (column === row ? result : matrix[column]))) / determinant(matrix))

/** From linear RGB to Bradford's responses, in which the space's own white is 1, 1, 1. */
function toAdapted(chromaticities: Chromaticities): Matrix {
  const responseTo = (index: number) => {
    const [x = 0, y = 0] = chromaticities.slice(index * 2)
    return apply(BRADFORD, [x, y, 1 - x - y])
  }
  const white = responseTo(0)
  const primaries = each((index) => responseTo(index + 1))
  const shares = solve(primaries, white)
  return each((column) => each((row) => (primaries[column][row] * shares[column]) / white[row]))
}

const encode = (light: number) => 255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055)

/** Changes the pixels. Colours outside sRGB are clipped, and a space whose primaries make no sense is ignored. */
export function convertToSrgb(pixels: Pixels, { toLinear, chromaticities }: ColorSpace): void {
  const [from, to] = [toAdapted(chromaticities), toAdapted(SRGB)]
  const matrix = each((column) => solve(to, from[column]))
  if (!matrix.flat().every(Number.isFinite)) return
  const linear = Array.from({ length: 256 }, (_, value) => toLinear(value / 255))
  const { data } = pixels
  const packed = packedView(pixels)
  for (let at = 0; at < packed.length; ) {
    const end = at + runAt(packed, at, packed.length - at)
    const light = each((channel) => linear[data[at * 4 + channel] ?? 0] ?? 0)
    const [red, green, blue] = apply(matrix, light)
    const color: Vector = [encode(red), encode(green), encode(blue)]
    for (; at < end; at++) {
      data[at * 4] = color[0]
      data[at * 4 + 1] = color[1]
      data[at * 4 + 2] = color[2]
    }
  }
}
