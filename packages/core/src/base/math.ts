export function clamp(value: number, low = 0, high = 1): number {
  return Math.min(high, Math.max(low, value))
}

export function round(value: number, digits: number): number {
  const unit = 10 ** digits
  // Adding zero turns -0 into 0.
  return Math.round(value * unit) / unit + 0
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

/** The first item with the highest score. `items` must not be empty. */
export function maxBy<T>(items: readonly T[], score: (item: T, index: number) => number): T {
  let best: { item: T; value: number } | undefined
  for (const [index, item] of items.entries()) {
    const value = score(item, index)
    if (!best || value > best.value) best = { item, value }
  }
  if (!best) throw new RangeError('maxBy needs at least one item')
  return best.item
}

export function minBy<T>(items: readonly T[], cost: (item: T, index: number) => number): T {
  return maxBy(items, (item, index) => -cost(item, index))
}

/** The point nearest to `bad`, on the way from `good`, where `holds` is still true. */
export function bisect(good: number, bad: number, holds: (value: number) => boolean, steps = 20): number {
  let [yes, no] = [good, bad]
  for (let step = 0; step < steps; step++) {
    const middle = (yes + no) / 2
    if (holds(middle)) yes = middle
    else no = middle
  }
  return yes
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share

/** 0 up to `from` and 1 from `to` on, with a straight line between. `to` may be the lower. */
export const ramp = (value: number, from: number, to: number): number => clamp((value - from) / (to - from))

/** Of an even count, the lower of the middle two. 0 of none. */
export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0
