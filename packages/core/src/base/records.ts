/** An object with a value for each of `keys`. */
export function recordOf<Key extends string | number, Value>(
  keys: readonly Key[],
  valueFor: (key: Key, index: number) => Value,
): Record<Key, Value> {
  // `fromEntries` forgets which keys it was given.
  return Object.fromEntries(keys.map((key, index) => [key, valueFor(key, index)])) as Record<Key, Value>
}

/** `Object.keys`, for an object of ours that has no keys beyond its type. */
export const keysOf = <Key extends string>(record: Partial<Record<Key, unknown>>): Key[] => Object.keys(record) as Key[]

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** `over` laid on `base`, object by object. A value that is left undefined keeps the one under it. */
export function mergeSettings<T>(base: T, over: T): T {
  if (!isRecord(base) || !isRecord(over)) return over ?? base
  // It has the keys of the two, so their type.
  return recordOf([...new Set([...Object.keys(base), ...Object.keys(over)])], (key) =>
    mergeSettings(base[key], over[key]),
  ) as T
}

/** A table that is looked up by words from a user's file. It inherits nothing, so "constructor" is a word like any other. */
export const tableOf = <Value>(entries: Record<string, Value>): Record<string, Value> =>
  Object.assign(Object.create(null), entries)
