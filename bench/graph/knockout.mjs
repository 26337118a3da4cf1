// Deferred updates are Knockout's only form without glitches, which the checksums would refuse.
import ko from 'knockout'
import { offer } from './workloads.mjs'

ko.options.deferUpdates = true

const all = offer({
  signal: ko.observable,
  read: node => node(),
  write(node, value) {
    node(value)
    ko.tasks.runEarly()
  },
  derive: ko.pureComputed,
  watch(node, listener) {
    const subscription = node.subscribe(listener)
    return () => subscription.dispose()
  },
})

// Knockout runs out of memory on the grid.
export const bench = { ...all, names: all.names.filter(name => name !== 'grid') }
