import { LifeCycle } from '../../lifecycle/life-cycle.js'
import { isTko } from '../mode.js'

/** The function that both reads and writes, if `definition` is or names one. */
function accessorFor(members: Record<string, unknown>, definition: unknown): unknown {
  if (typeof definition === 'string') return members[definition]
  if (typeof definition !== 'function') return undefined
  // Any other function takes no value, and a two-way binding must still find its computed read-only.
  return isTko || definition.length || members[definition.name] === definition ? definition : undefined
}

/** Lets `this.computed(method)` be written, which calls the method with the value. */
export function letMethodsBeWritten(): void {
  const { computed } = LifeCycle.prototype
  LifeCycle.prototype.computed = function (this: LifeCycle, definition: unknown): unknown {
    const read = accessorFor(this as never, definition)
    return Reflect.apply(computed, this, [typeof read === 'function' ? { read, write: read } : definition])
  } as typeof computed
}
