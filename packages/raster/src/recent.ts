/** Remembers what `make` gave for recent keys, while their total cost is within `budget`, so that memory stays flat. */
export function keepRecent<Value>(budget: number, costOf: (key: string) => number, make: (key: string) => Value) {
  // When the newer half is full, the older is dropped, but for what has been asked for since.
  let [newer, older] = [new Map<string, Value>(), new Map<string, Value>()]
  let spent = 0
  return (key: string): Value => {
    const known = newer.get(key)
    if (known !== undefined) return known
    const value = older.get(key) ?? make(key)
    const cost = costOf(key)
    if (spent + cost > budget / 2) [newer, older, spent] = [new Map(), newer, 0]
    newer.set(key, value)
    spent += cost
    return value
  }
}
