import { computed, effect, signal } from 'alien-signals'
import { offer, watchingByEffect } from './workloads.mjs'

const read = node => node()
export const bench = offer({
  signal,
  read,
  write: (node, value) => node(value),
  derive: computed,
  watch: watchingByEffect(effect, read),
})
