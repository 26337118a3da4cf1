// What `this` is in TKO's binding strings, and in the methods that they name.
import { type Expression, SKIPPED } from '../../bindings/parser/expressions.js'
import { readProperty, Refusal } from '../../bindings/parser/guard.js'
import { holderOf, type Scope } from '../../bindings/parser/scope.js'
import { isObservable } from '../../reactive/observable.js'

/** `this`, which is `$data` unless it is in a function that was called on something. */
export function dataAsThis(scope: Scope): unknown {
  const isOwn = scope._this !== undefined && scope._this !== globalThis
  return isOwn ? scope._this : (scope._context as { $data?: unknown }).$data
}

/** Whether `holder` has the function at `key` from its class. */
export function isMethod(holder: unknown, key: PropertyKey): boolean {
  for (let base = Object(holder); base; base = Object.getPrototypeOf(base)) {
    const found = Object.getOwnPropertyDescriptor(base, key)
    if (found) return base !== holder && !found.get && key !== 'constructor'
  }
  return false
}

/** For a name or a member, as in `click: $parent.remove`: ties a function that passes `test` to its object. */
export function withReceiver(source: Expression, test: typeof isMethod): Expression {
  const { _holder: findHolder, _key: findKey, _name: name } = source
  if (!findHolder || !findKey) return source
  const tied = (holder: unknown, key: PropertyKey, value: unknown): unknown =>
    typeof value === 'function' && !isObservable(value) && test(holder, key) ? value.bind(holder) : value
  const read: Expression = (scope) => {
    if (name) return tied(holderOf(scope, name), name, source(scope))
    let holder
    try {
      holder = findHolder(scope)
    } catch (error) {
      // A read may pass through a prototype, but nothing is tied to one.
      if (error instanceof Refusal) return source(scope)
      throw error
    }
    if (holder === SKIPPED) return undefined
    const key = findKey(scope)
    return tied(holder, key, readProperty(holder, key))
  }
  return Object.assign(read, source)
}
