// Runs on Knockout and on elko, whichever the bundle calls `knockout`.
import { observable, pureComputed } from 'knockout'
import { offer } from './workloads.mjs'

export const bench = offer({
  signal: observable,
  read: node => node(),
  write: (node, value) => node(value),
  derive: pureComputed,
  watch(node, listener) {
    const subscription = node.subscribe(listener)
    return () => subscription.dispose()
  },
})
