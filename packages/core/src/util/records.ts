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
