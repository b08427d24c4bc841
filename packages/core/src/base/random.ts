import { hashNumber } from './hash.ts'

export interface Random {
  /** From `low` up to `high`. */
  between(low: number, high: number): number
  /** `items` must not be empty. */
  pick<T>(items: readonly T[]): T
  shuffle<T>(items: readonly T[]): T[]
}

/** The same parts give the same numbers on every machine. Each number is a mixed counter, as in SplitMix. */
export function createRandom(...parts: unknown[]): Random {
  let counter = hashNumber(JSON.stringify(parts))
  const next = () => {
    counter = (counter + 0x9e3779b9) | 0
    const first = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad)
    const second = Math.imul(first ^ (first >>> 15), 0x735a2d97)
    return ((second ^ (second >>> 15)) >>> 0) / 2 ** 32
  }
  return {
    between: (low, high) => low + (high - low) * next(),
    pick(items) {
      const item = items[Math.floor(next() * items.length)]
      if (item === undefined) throw new RangeError('pick needs at least one item')
      return item
    },
    shuffle: (items) =>
      items
        .map((item) => ({ item, order: next() }))
        .sort((a, b) => a.order - b.order)
        .map(({ item }) => item),
  }
}
