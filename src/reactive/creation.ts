import type { Subscribable } from './types.js'

/** Hears of each observable and computed that a factory makes, before any evaluation. The bindings set it. */
export let onCreated: ((created: Subscribable, options?: object) => void) | undefined

export function listenForCreations(listener: typeof onCreated): void {
  onCreated = listener
}
