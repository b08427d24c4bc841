import type { Box, Point } from '../../../base/geometry.ts'
import { sum } from '../../../base/math.ts'
import { tableOf } from '../../../base/records.ts'
import { stripUnits } from '../units.ts'
import { callsIn, splitArguments, splitWords, toPixels } from './css-values.ts'
import { type Matrix, radians } from './matrix.ts'

/** Four by four, column by column, as in `matrix3d()`. Turns in depth add up before they are flattened. */
type Matrix3d = number[]

/** Reads a length or a number; percentages are of `whole`. */
export type ReadLength = (value: string | undefined, whole: number) => number

const AXES = [0, 1, 2, 3]
const build = (cell: (row: number, column: number) => number): Matrix3d =>
  AXES.flatMap((column) => AXES.map((row) => cell(row, column)))
const deepen = ([a, b, c, d, e, f]: Matrix): Matrix3d => [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1]
const UNMOVED = build((row, column) => Number(row === column))

const compose = (left: Matrix3d, right: Matrix3d): Matrix3d =>
  build((row, column) => sum(AXES.map((k) => (left[k * 4 + row] ?? 0) * (right[column * 4 + k] ?? 0))))

/** Rodrigues' rotation formula. */
function rotation(axis: number[], degrees: number): Matrix3d {
  const length = Math.hypot(...axis)
  if (!length) return UNMOVED
  const unit = axis.map((part) => part / length)
  const [x = 0, y = 0, z = 0] = unit
  const cross = [0, z, -y, -z, 0, x, y, -x, 0]
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))]
  return build((row, column) => {
    if (row === 3 || column === 3) return Number(row === column)
    const along = (unit[row] ?? 0) * (unit[column] ?? 0)
    return Number(row === column) * cos + (cross[column * 3 + row] ?? 0) * sin + along * (1 - cos)
  })
}

function matrixOf(name: string, values: string[], box: Box, read: ReadLength): Matrix3d | undefined {
  const [, kind, axis = ''] = name.match(/^(translate|scale|rotate|skew|matrix|perspective)(x|y|z|3d)?$/) ?? []
  const only = 'xyz'.indexOf(axis || '-')
  const valueFor = (index: number) => (only < 0 ? values[index] : only === index ? values[0] : undefined)
  const numbers = values.map((value) => read(value, 1))
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers
  if (kind === 'matrix') return axis ? numbers : deepen([a, b, c, d, e, f])
  if (kind === 'perspective') return UNMOVED.with(11, a ? -1 / a : 0)
  if (kind === 'rotate') {
    return axis === '3d'
      ? rotation([a, b, c], d)
      : rotation(
          [...'xyz'].map((key) => Number(key === (axis || 'z'))),
          a,
        )
  }
  if (kind === 'skew') {
    const [x = 0, y = 0] = [0, 1].map((index) => Math.tan(radians(read(valueFor(index), 1))))
    return deepen([1, y, x, 1, 0, 0])
  }
  if (kind === 'translate') {
    return UNMOVED.toSpliced(12, 3, ...[box.width, box.height, 0].map((whole, index) => read(valueFor(index), whole)))
  }
  if (kind !== 'scale') return undefined
  const factor = (index: number) => read(valueFor(index) ?? (index === 1 && !axis ? values[0] : '1'), 1)
  return build((row, column) => (row === column ? factor(row) : 0))
}

function rotateCall(value: string): [name: string, values: string[]] {
  const words = splitWords(value)
  const angle = words.find((word) => /deg|rad|turn/i.test(word)) ?? '0'
  const axis = words.filter((word) => word !== angle)
  return axis.length === 3 ? ['rotate3d', [...axis, angle]] : [`rotate${axis[0] ?? ''}`, [angle]]
}

export interface CssTransform {
  translate?: string
  rotate?: string
  scale?: string
  /** A list in CSS, or the attribute's matrix. */
  transform: string | Matrix
}

/** The four properties as one flat matrix. `isExact` is false where perspective had to be left out. */
export function flatten({ translate, rotate, scale, transform }: CssTransform, box: Box, read: ReadLength) {
  const isSet = (value?: string): value is string => Boolean(value) && value !== 'none'
  const calls: [name: string, values: string[]][] = []
  if (isSet(translate)) calls.push(['translate', splitWords(translate)])
  if (isSet(rotate)) calls.push(rotateCall(rotate))
  if (isSet(scale)) calls.push(['scale', splitWords(scale)])
  if (typeof transform !== 'string') calls.push(['matrix', transform.map(String)])
  else for (const { name, body } of callsIn(transform) ?? []) calls.push([name, splitArguments(body)])
  const whole = calls.map(([name, values]) => matrixOf(name, values, box, read) ?? UNMOVED).reduce(compose, UNMOVED)
  const at = (index: number) => (whole[index] ?? 0) / (whole[15] || 1)
  const matrix: Matrix = [at(0), at(1), at(4), at(5), at(12), at(13)]
  return { matrix, isExact: Math.abs(at(3)) + Math.abs(at(7)) < 1e-9 }
}

const EDGES = tableOf<string>({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' })

/** A `transform-origin`, or another CSS position, in a box. */
export function positionIn(value: string, box: Box, read: ReadLength): Point {
  const [first = '0', second = 'center'] = splitWords(value)
  const swapped = /top|bottom/.test(first) || /left|right/.test(second)
  const [x, y] = swapped ? [second, first] : [first, second]
  return { x: box.x + read(EDGES[x] ?? x, box.width), y: box.y + read(EDGES[y] ?? y, box.height) }
}

export const readPlainLength: ReadLength = (value = '', whole) => toPixels(stripUnits(value), whole)
