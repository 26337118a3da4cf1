import { computed, effect, signal } from '@preact/signals-core'
import { offer, watchingByEffect } from './workloads.mjs'

const read = node => node.value
export const bench = offer({
  signal,
  read,
  write: (node, value) => (node.value = value),
  derive: computed,
  watch: watchingByEffect(effect, read),
})
