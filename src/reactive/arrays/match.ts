/**
 * For each of `after[start..afterEnd)`, the index of the same item in `before[start..beforeEnd)`, or -1.
 * Equal items are paired in order. With `inPlaceFirst`, an item that kept its index is paired there, which is cheap.
 */
export function matchItems(
  before: readonly unknown[],
  after: readonly unknown[],
  start: number,
  beforeEnd: number,
  afterEnd: number,
  inPlaceFirst?: boolean,
): number[] {
  const placedEnd = inPlaceFirst ? Math.min(beforeEnd, afterEnd) : 0
  const firstUnused = new Map<unknown, number>()
  const nextEqual = new Int32Array(beforeEnd - start)
  for (let index = beforeEnd; index-- > start; ) {
    if (index < placedEnd && before[index] === after[index]) continue
    nextEqual[index - start] = firstUnused.get(before[index]) ?? -1
    firstUnused.set(before[index], index)
  }
  return after.slice(start, afterEnd).map((item, offset) => {
    if (start + offset < placedEnd && before[start + offset] === item) return start + offset
    const index = firstUnused.get(item) ?? -1
    if (index >= 0) firstUnused.set(item, nextEqual[index - start]!)
    return index
  })
}

/** Flags a longest rising run among the non-negative `origins`: the items that need not move. */
export function findUnmoved(origins: readonly number[]): Uint8Array {
  // runEnds[n] is where the run of length n + 1 with the lowest last origin ends.
  const runEnds: number[] = []
  const previous = new Int32Array(origins.length)
  origins.forEach((origin, position) => {
    if (origin < 0) return
    // Most items carry the longest run on, and need no search.
    let low = runEnds.length && origins[runEnds[runEnds.length - 1]!]! < origin ? runEnds.length : 0
    for (let high = runEnds.length; low < high; ) {
      const middle = (low + high) >> 1
      if (origins[runEnds[middle]!]! < origin) low = middle + 1
      else high = middle
    }
    previous[position] = low ? runEnds[low - 1]! : -1
    runEnds[low] = position
  })
  const unmoved = new Uint8Array(origins.length)
  for (let position = runEnds.at(-1) ?? -1; position >= 0; position = previous[position]!) unmoved[position] = 1
  return unmoved
}
