const [OBJECT, ARRAY, END] = [Symbol(), Symbol(), Symbol()]

/** Flattens plain objects and arrays, so that options can be compared with what they were, even if edited since. */
export function fingerprintOf(value: unknown, seen = new Set<unknown>()): unknown[] {
  const isArray = Array.isArray(value)
  const isPlain = !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value))
  if (!(isArray || isPlain) || seen.has(value)) return [value]
  seen.add(value)
  const partsOf = (key: string): unknown[] => [key, ...fingerprintOf(Reflect.get(value!, key), seen)]
  return [isArray ? ARRAY : OBJECT, ...Object.keys(value!).sort().flatMap(partsOf), END]
}

export function areSameFingerprints(first: unknown[], second: unknown[]): boolean {
  return first.length === second.length && first.every((part, index) => Object.is(part, second[index]))
}
