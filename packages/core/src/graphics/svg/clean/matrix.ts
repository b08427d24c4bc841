import { type Box, boxAround, type Point } from '../../../base/geometry.ts'
import { formatNumber } from '../tree.ts'
import { numbersIn } from './css-values.ts'

/** In the order of SVG's `matrix()`. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export const radians = (degrees: number): number => (degrees * Math.PI) / 180
export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y]
export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0]

/** As in a transform list, the last one applies first. */
export function multiply(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  )
}

export const determinant = ([a, b, c, d]: Matrix): number => a * d - b * c

export function invert(matrix: Matrix): Matrix {
  const [a, b, c, d, e, f] = matrix
  return multiply(scaling(1 / determinant(matrix)), [d, -b, -c, a, c * f - d * e, b * e - a * f])
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ]
}

export function transformBox(box: Box, [a, b, c, d, e, f]: Matrix): Box {
  return boxAround(cornersOf(box).map(({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f })))
}

export const formatMatrix = (matrix: Matrix): string => `matrix(${matrix.map(formatNumber).join(' ')})`

function matrixOf(name: string, numbers: number[]): Matrix {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers
  const [cos, sin] = [Math.cos(radians(a)), Math.sin(radians(a))]
  if (name === 'translate') return translation(a, b)
  if (name === 'scale') return scaling(a, numbers[1])
  if (name === 'rotate') return multiply(translation(b, c), [cos, sin, -sin, cos, 0, 0], translation(-b, -c))
  if (name === 'skewX') return [1, 0, sin / cos, 1, 0, 0]
  if (name === 'skewY') return [1, sin / cos, 0, 1, 0, 0]
  return name === 'matrix' ? [a, b, c, d, e, f] : IDENTITY
}

/** Reads a `transform` attribute. */
export function parseTransform(list = ''): Matrix {
  let matrix = IDENTITY
  for (const [, name = '', body] of list.matchAll(/([a-zA-Z]{5,9})\s*\(([^()]*)\)/g)) {
    matrix = multiply(matrix, matrixOf(name, numbersIn(body)))
  }
  return matrix
}

/** From a viewBox to the area that shows it, by `preserveAspectRatio`. */
export function fitView(view: Box, area: Box, alignment = ''): Matrix {
  const stretch = [area.width / view.width, area.height / view.height]
  const even = alignment.includes('slice') ? Math.max(...stretch) : Math.min(...stretch)
  const [x = even, y = even] = alignment.includes('none') ? stretch : []
  const share = (axis: string) => (alignment.includes(`${axis}Min`) ? 0 : alignment.includes(`${axis}Max`) ? 1 : 0.5)
  const left = area.x + (area.width - view.width * x) * share('x') - view.x * x
  return [x, 0, 0, y, left, area.y + (area.height - view.height * y) * share('Y') - view.y * y]
}
