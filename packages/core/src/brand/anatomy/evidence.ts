import {
  bottomOf,
  boxOfAll,
  centerOf,
  contains,
  distanceBetween,
  elongation,
  longSide,
  overlapAlong,
  type Point,
  rightOf,
} from '../../base/geometry.ts'
import { median, ramp, sum } from '../../base/math.ts'
import { outlineAround } from '../../graphics/ink/outline.ts'
import { type Blob, isSameInk, strokeOf, unite } from './blobs.ts'
import { fitsLine, gapsOf, isStranger, type Line } from './lines.ts'
import { blobsOf, type Sorting } from './sorting.ts'
import type { Spelling } from './spelling.ts'

/** For each SVG shape, the elements round it, outermost first and itself last. */
export type Ancestry = readonly (readonly object[])[]

/** How well the lines spell the name: 1 for its exact length. */
export function fitOf({ name, lines }: Pick<Sorting, 'name' | 'lines'>, { length, parts }: Spelling): number {
  const fit = (letters: number, letterforms: number) => {
    if (letters === length) return 1
    // Letters that touch are easily miscounted.
    if (letterforms === length || (letterforms < letters && Math.abs(letters - length) <= Math.max(1, length * 0.25)))
      return 0.7
    return parts.includes(letters) ? 0.5 : 0
  }
  const large = lines.filter(({ size }) => size > name.size * 0.7)
  return Math.max(
    fit(name.letters, name.letterforms.length),
    fit(sum(large.map(({ letters }) => letters)), sum(large.map(({ letterforms }) => letterforms.length))),
  )
}

function isInside(hull: Point[], { x, y }: Point): boolean {
  return hull.every((a, index) => {
    const b = hull[(index + 1) % hull.length] ?? a
    return (b.x - a.x) * (y - a.y) >= (b.y - a.y) * (x - a.x)
  })
}

/** The share of the name's width that the picture surrounds. */
export function enclosureOf({ name, picture }: Sorting): number {
  if (overlapAlong('y', name, boxOfAll(picture)) < name.size * 0.4) return 0
  const ends = picture.flatMap(({ stretches }) =>
    stretches.flatMap(({ y, from, to }) =>
      y % 4
        ? []
        : [
            { x: from, y },
            { x: to, y },
          ],
    ),
  )
  const { hull } = outlineAround(ends)
  const inside = hull.length < 3 ? [] : name.letterforms.filter((letterform) => isInside(hull, centerOf(letterform)))
  return sum(inside.map(({ width }) => width)) / sum(name.letterforms.map(({ width }) => width))
}

/** Whether the SVG has an element that holds all of the name and none of the picture. */
function isGroupedApart(name: Line, picture: Blob[], ancestry: Ancestry): boolean {
  const holds = (element: object) => (blob: Blob) => ancestry[blob.shape]?.includes(element)
  const shared = ancestry[name.letterforms[0]?.shape ?? 0]?.findLast((element) =>
    name.letterforms.every(holds(element)),
  )
  return shared !== undefined && !picture.some(holds(shared))
}

/**
 * How sure it is that a picture in line with the name is a symbol, and not its first or last letter.
 * Each kind of evidence adds up to about 1, and none decides alone.
 */
export function apartnessOf({ name, lines, picture }: Sorting, ancestry: Ancestry = []): number {
  const [sign, text] = [unite(picture), boxOfAll(lines)]
  const { letterforms, size } = name
  const gap = -overlapAlong('x', sign, name)
  const usualGap = Math.max(name.gap, size * 0.07)
  const baseline = median(letterforms.map(bottomOf))
  const [above, below] = [(text.y - sign.y) / size, (bottomOf(sign) - baseline) / size]
  const stroke = median(letterforms.map(strokeOf))
  const isOtherInk = (blob: Blob) => !letterforms.some((letterform) => isSameInk(letterform, blob))
  const inks = letterforms.filter(
    (letterform, at) => !letterforms.slice(0, at).some((other) => isSameInk(letterform, other)),
  ).length
  const strange = sum(picture.filter(isOtherInk).map(({ area }) => area)) / sign.area
  const large = picture.filter(({ area }) => area > sign.area * 0.03)
  return (
    1.1 * ramp(gap / usualGap, 1.3, 3) +
    0.4 * ramp(gap / Math.max(usualGap, ...gapsOf(letterforms)), 1, 1.6) +
    0.9 * ramp(Math.min(above, below), 0, 0.12) +
    0.7 * ramp(sign.height / name.height, 1.15, 1.7) +
    0.4 * ramp(Math.abs(below), 0.05, 0.15) +
    (inks > 2 ? 0.3 : 1) * ramp(strange, 0.1, 0.5) +
    0.8 * ramp(Math.abs(Math.log(strokeOf(sign) / stroke)), 0.3, 0.8) +
    0.6 * ramp(large.length, 1, 3) +
    0.6 * Number(isGroupedApart(name, picture, ancestry))
  )
}

/** How much a picture can stand alone in a square, from 0 to 1. An underline or a few sparks cannot. */
export function substanceOf({ name, picture }: Sorting): number {
  const sign = boxOfAll(picture)
  const isBeside =
    overlapAlong('y', sign, name) > Math.min(sign.height, name.height) * 0.5 &&
    (sign.x < name.x || rightOf(sign) > rightOf(name))
  return (
    ramp(elongation(sign), 4.8, 3.4) *
    (isBeside
      ? ramp(longSide(sign) / name.size, 0.6, 0.9)
      : ramp(Math.min(sign.width, sign.height) / name.size, 0.65, 1.05))
  )
}

/** How badly the line between picture and lettering is drawn: each letter or part on the wrong side adds about 1. */
export function faultsOf({ name, picture }: Sorting, others: Line[]): number {
  const large = picture.filter(({ height, width }) => Math.max(height, width) > name.size * 0.45)
  const isHeld = (blob: Blob) =>
    large.some((other) => other !== blob && contains(other, blob) && !contains(other, name))
  const free = large.filter((blob) => !isHeld(blob))
  // A symbol may reach round the first letter, which is still as near to the second as the others are.
  const isNextToName = (blob: Blob) => -overlapAlong('x', blob, name) < Math.max(name.gap, name.size * 0.07) * 1.5
  const loose = large.filter((blob) => free.includes(blob) || isNextToName(blob))
  const strays = loose.length > 1 ? loose.filter((blob) => fitsLine(blob, name)) : []
  // A name may change its weight or its size halfway, and its first half is then still no part of a large symbol.
  const clings = (blob: Blob) =>
    isNextToName(blob) &&
    overlapAlong('y', blob, name) > Math.min(blob.height, name.size) * 0.6 &&
    blob.height < name.size * 1.8 &&
    name.letterforms.some((letterform) => isSameInk(letterform, blob)) &&
    large.some((other) => other.area > blob.area * 6 && other.height > blob.height * 1.5)
  const ends = [name.letterforms[0], name.letterforms.at(-1)].filter(
    (letterform) => letterform && isStranger(letterform, name),
  )
  const isFree = new Set(picture.filter((blob) => !isHeld(blob)))
  const hasText = others.some(
    (line) => line.likeness > 0.7 && line.letterforms.length > 3 && blobsOf(line).every((blob) => isFree.has(blob)),
  )
  // A symbol holds together more closely than it holds to the name.
  const sign = boxOfAll(picture)
  const gaps = large
    .toSorted((a, b) => a.x - b.x)
    .map((blob, at, all) => (at ? blob.x - rightOf(boxOfAll(all.slice(0, at))) : 0))
  const looseness = !large.length ? 0 : Math.max(0, ...gaps) / Math.max(distanceBetween(sign, name), name.size * 0.1)
  // Well before the name, bars and chevrons are a symbol, however like letters they are.
  const isSetOff =
    sign.x < name.x && looseness < 0.6 && name.x - rightOf(sign) > Math.max(name.gap, name.size * 0.07) * 2
  return (
    Math.min(2, strays.length * 0.8) * (isSetOff ? 0.2 : 1) +
    Number(free.some(clings)) +
    ends.length * 0.8 +
    Number(hasText) +
    ramp(looseness, 0.8, 1.5)
  )
}

/** Whether the name takes up much of the picture's box, or half of the name lies in it. */
export function isIntruding({ name, picture }: Sorting): boolean {
  const sign = boxOfAll(picture)
  const along = (axis: 'x' | 'y', letterform: Blob) => Math.max(0, overlapAlong(axis, sign, letterform))
  const shared = sum(name.letterforms.map((letterform) => along('x', letterform) * along('y', letterform)))
  const letters = sum(name.letterforms.map(({ width, height }) => width * height))
  return shared > Math.min(sign.width * sign.height * 0.2, letters * 0.45)
}
