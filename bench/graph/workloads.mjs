// Each workload builds a graph and returns a function that exercises it and gives a checksum.
// `size` scales the work. A library is { signal, read, write, derive, watch }; `watch` returns its disposer.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

function driven({ write, watch }, source, leaves, writes) {
  let sum = 0
  for (const leaf of leaves) watch(leaf, (value) => (sum += value))
  return () => {
    for (let value = 1; value <= writes; value++) write(source, value)
    return sum
  }
}

export const workloads = {
  create: ({ signal, read, derive }, size) => () => {
    let sum = 0
    for (let index = 0; index < 20_000 * size; index++) {
      const source = signal(index)
      sum += read(derive(() => read(source) + 1))
    }
    return sum
  },

  chain(library, size) {
    const { signal, read, derive } = library
    const source = signal(0)
    const last = times(200, () => 0).reduce((previous) => derive(() => read(previous) + 1), source)
    return driven(library, source, [last], 500 * size)
  },

  'fan-out'(library, size) {
    const { signal, read, derive } = library
    const source = signal(0)
    return driven(library, source, times(500 * size, (index) => derive(() => read(source) + index)), 100)
  },

  diamond(library, size) {
    const { signal, read, derive } = library
    const source = signal(0)
    const sides = times(20, (index) => derive(() => read(source) + index))
    return driven(library, source, [derive(() => sides.reduce((sum, side) => sum + read(side), 0))], 5000 * size)
  },

  'changing dependencies'(library, size) {
    const { signal, read, derive } = library
    const source = signal(0)
    const others = times(10, signal)
    const leaves = times(100 * size, (index) => derive(() => read(source) + read(others[(read(source) + index) % 10])))
    return driven(library, source, leaves, 400)
  },

  grid(library, size) {
    const { signal, read, derive } = library
    const source = signal(0)
    const width = 20 * size
    let layer = times(width, (index) => derive(() => read(source) + index))
    for (let depth = 0; depth < 20; depth++) {
      const above = layer
      layer = times(width, (index) => derive(() => (read(above[index]) + read(above[(index + 1) % width])) % 1_000_003))
    }
    return driven(library, source, layer, 200)
  },

  'subscribe and dispose'({ signal, write, watch }, size) {
    const source = signal(0)
    return () => {
      let sum = 0
      for (let round = 1; round <= 10; round++) {
        const disposers = times(5000 * size, () => watch(source, (value) => (sum += value)))
        write(source, round)
        for (const dispose of disposers) dispose()
      }
      return sum
    }
  },
}

/** Each library is bundled with its own copy of the workloads, so none runs code that the engine shaped for another. */
export const offer = (library) => ({
  names: Object.keys(workloads),
  run(name, { size }) {
    const work = workloads[name](library, size)
    const start = performance.now()
    const checksum = work()
    return { script: performance.now() - start, checksum }
  },
  /** For the heap: keeps `count` sources, each with a watched computed. */
  hold(count) {
    const { signal, read, derive, watch } = library
    this.kept = times(count, (index) => {
      const source = signal(index)
      return [source, watch(derive(() => read(source) + 1), () => {})]
    })
  },
})

/** A `watch` for a library that has only effects, which also run once at the start. */
export const watchingByEffect = (effect, read) => (node, listener) => {
  let started = false
  return effect(() => {
    const value = read(node)
    if (started) listener(value)
    started = true
  })
}
