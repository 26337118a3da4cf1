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

/** Returns a function that tells whether `model` has been written since, even with the value that it had. */
function watchWrites(model: Observable): () => boolean {
  const [node, before] = [nodeOf<Partial<Value> & Value>(model), model.peek()]
  node._write = (value): void => {
    Reflect.deleteProperty(node, '_write')
    node._write(value)
  }
  return () => !Object.hasOwn(node, '_write') || !Object.is(model.peek(), before)
}

/** The models follow their controls, except those that a listener has given a value of its own choice. */
function followReset(reset: Event): void {
  const bindings: Resetting = []
  for (const control of unmasked(reset.target as HTMLFormElement).elements ?? []) {
    control.dispatchEvent(new CustomEvent(RESETTING, { detail: bindings }))
  }
  const checks = bindings.map(([model]) => watchWrites(model))
  const follow = (): void => {
    const wasWritten = checks.map((check) => check())
    for (const [model] of bindings) Reflect.deleteProperty(nodeOf(model), '_write')
    if (reset.defaultPrevented) return
    // All are read before any is shown, because a group shares one model.
    hold(1)
    try {
      bindings.forEach(([, show, writeBack], index) => (wasWritten[index] ? show : writeBack)())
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
