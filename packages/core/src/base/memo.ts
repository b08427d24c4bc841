/** The part of a `Map` or a `WeakMap` that `remember` needs. */
interface Store<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
  delete(key: Key): unknown
}

/** What `make` gave for a key before, or else gives now. A promise that fails is forgotten, so that the next call tries again. */
export function remember<Key, Value>(store: Store<Key, NoInfer<Value>>, key: Key, make: () => Value): Value {
  const known = store.get(key)
  if (known !== undefined) return known
  const value = make()
  store.set(key, value)
  if (value instanceof Promise) value.catch(() => store.delete(key))
  return value
}

/** A function that works its value out at the first call that succeeds. */
export function lazy<Value>(make: () => Value): () => Value {
  const store = new Map<0, Value>()
  return () => remember(store, 0, make)
}
