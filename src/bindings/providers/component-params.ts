import { isWritableObservable, unwrap } from '../../reactive/observable.js'
import type { Computed, Observable } from '../../reactive/types.js'
import { objectMap } from '../engine/collections.js'
import type { BindingAccessors } from '../engine/types.js'
import { computed } from '../reactive/computed.js'

/** A param that read nothing observable is passed as it is. Any other becomes a computed of its unwrapped value. */
function paramFrom(raw: Computed, element: Node): unknown {
  const value = raw.peek()
  if (!raw.isActive()) return value
  const write = isWritableObservable(value) ? (next: unknown) => (raw() as Observable)(next) : undefined
  return computed({ read: () => unwrap(raw()), write, disposeWhenNodeIsRemoved: element })
}

export function componentParams(accessors: BindingAccessors, element: Node): Record<string, unknown> {
  const $raw = objectMap(accessors, (read) => computed({ read, disposeWhenNodeIsRemoved: element }))
  const params = objectMap($raw, (raw) => paramFrom(raw, element))
  return '$raw' in params ? params : { ...params, $raw }
}
