import type { Expression } from '../../bindings/parser/expressions.js'
import type { Scope } from '../../bindings/parser/scope.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable, isWritableObservable } from '../../reactive/observable.js'

/** Reads a binding's value, or writes it when it is given one. */
export interface TwoWayAccessor<T = unknown> {
  (value: unknown): void
  (): T
}

interface Accessor {
  (...written: unknown[]): unknown
  /** For a parsed binding. */
  _expression?: Expression
  _scope?: Scope
  /** For a binding that the provider may find anew. */
  _latest?(): Accessor
}

/** Writes to the observable that a binding gives, or else to the property that it names. */
function writeThrough(given: Accessor, value: unknown): void {
  const accessor = given._latest?.() ?? given
  const bound = outside(accessor)
  if (isWritableObservable(bound)) bound(value)
  else if (isObservable(bound)) throw TypeError('elko: cannot write the value of a binding to a read-only observable')
  else if (accessor._expression) accessor._expression._writeBack?.(accessor._scope!, value)
  // A provider's own accessor may take the value.
  else accessor(value)
}

export function twoWay<T>(accessor: () => T): TwoWayAccessor<T> {
  return ((...written: unknown[]) => (written.length ? writeThrough(accessor, written[0]) : accessor())) as never
}
