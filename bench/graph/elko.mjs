import { observable, pureComputed } from 'elko'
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
