// A form's reset changes its controls without telling them.
import { waitingForMount } from '../lifecycle/mounting.js'
import { unmasked } from '../lifecycle/unmasked.js'
import { flush, hold } from '../reactive/kernel/queue.js'
import type { Value } from '../reactive/kernel/value.js'
import { nodeOf } from '../reactive/subscribable.js'
import type { Observable } from '../reactive/types.js'

/** An event that makes a control's bindings show their values again. */
export const SHOW_AGAIN = 'elko-show'
/** An event that asks a control's `bind:` to add itself to the detail. */
export const RESETTING = 'elko-reset'

export type Resetting = [model: Observable, show: () => void, writeBack: () => void][]

/** Adds `model` to `written` at its next write, even of the value that it has. Returns a function that stops watching. */
function watchWrites(model: Observable, written: Set<Observable>): () => void {
  const node = nodeOf<Value>(model)
  const before = model.peek()
  const release = (): unknown => delete (node as Partial<Value>)._write
  node._write = (value): void => {
    release()
    written.add(model)
    node._write(value)
  }
  return () => {
    release()
    // A computed is written by way of other observables.
    if (!Object.is(model.peek(), before)) written.add(model)
  }
}

/** The models follow their controls, except those that a listener has given a value of its own choice. */
function followReset(reset: Event): void {
  const bindings: Resetting = []
  for (const control of unmasked(reset.target as HTMLFormElement).elements ?? []) {
    control.dispatchEvent(new CustomEvent(RESETTING, { detail: bindings }))
  }
  const written = new Set<Observable>()
  const watches = bindings.map(([model]) => watchWrites(model, written))
  const follow = (): void => {
    for (const stop of watches) stop()
    if (reset.defaultPrevented) return
    // All are read before any is shown, because a group shares one model.
    hold(1)
    try {
      for (const [model, show, writeBack] of bindings) (written.has(model) ? show : writeBack)()
    } finally {
      hold(-1)
    }
    flush()
  }
  // After a click, microtasks run before the reset does.
  queueMicrotask(() => (reset.eventPhase ? setTimeout(follow) : follow()))
}

/** The event does not leave the control's tree, which is known only once the view is in place. */
export function listenForReset(control: Element): void {
  const listen = (): void => {
    const root = control.getRootNode() as ShadowRoot
    ;(root.nodeType === 11 && root.host ? root : control.ownerDocument).addEventListener('reset', followReset, true)
  }
  if (waitingForMount) waitingForMount.push(listen)
  else listen()
}
