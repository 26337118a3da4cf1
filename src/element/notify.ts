import { enqueue } from '../reactive/kernel/queue.js'
import { notifyEventOf } from '../view/params/notify.js'
import { BY_OBSERVABLE, type ElementProp } from './element-prop.js'
import type { Part } from './part.js'

/** The props whose latest change has yet to fire its event. */
const unannounced = new WeakSet<ElementProp>()

function announce(prop: ElementProp): void {
  if (!unannounced.delete(prop)) return
  const type = notifyEventOf(prop._prop._name, prop._prop._spec.options.notify as true | string)
  prop._element.dispatchEvent(new CustomEvent(type, { detail: prop._value, bubbles: true }))
}

/** Fires a prop's event after its subscribers have heard, unless the page has written it since. */
export const notifying: Part = {
  _notify(prop, marked) {
    unannounced.delete(prop)
    if (!marked || prop._writer !== BY_OBSERVABLE) return
    unannounced.add(prop)
    enqueue({ _run: () => announce(prop) })
  },
}
