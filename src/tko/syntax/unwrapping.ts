// The expressions that give what an observable holds, where JavaScript would give the observable.
import { constant, type Expression, mapped } from '../../bindings/parser/expressions.js'
import { checked, readProperty } from '../../bindings/parser/guard.js'
import { Locals, writeProperty } from '../../bindings/parser/scope.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable, isWritableObservable, unwrap } from '../../reactive/observable.js'
import { withReceiver } from './receivers.js'

/** How many functions in a row `@` calls, so that one which returns itself is an error and not a hang. */
const MAX_CALLS = 100

function writeToObservable(target: unknown, value: unknown): void {
  if (isWritableObservable(target)) target(value)
}

/** Lets a two-way binding write to the observable that `source` gives, which it must not replace. */
function writingBack(read: Expression, source: Expression): Expression {
  const { _writeBack: writeBack, _name: name } = source
  if (name) read._name = name
  if (!writeBack) return read
  read._writeBack = (scope, value) => {
    const bound = outside(() => source(scope))
    if (typeof bound === 'function') writeToObservable(bound, value)
    else writeBack(scope, value)
  }
  return read
}

/** An operand. As the target of `=`, `+=` or `++`, it writes to the observable too, unless a local variable holds that. */
export function unwrapped(source: Expression): Expression {
  const read: Expression = (scope) => {
    const value = source(scope)
    return isObservable(value) ? checked(value()) : value
  }
  const { _holder: holderOf, _key: keyOf } = source
  if (!holderOf || !keyOf) return writingBack(read, source)
  read._key = constant('value')
  read._holder = (scope) => {
    const [holder, key] = [holderOf(scope), keyOf(scope)]
    const bound = readProperty(holder, key)
    return {
      get value() {
        return unwrap(bound)
      },
      set value(value) {
        if (isObservable(bound) && !(holder instanceof Locals)) Reflect.apply(bound, undefined, [value])
        else writeProperty(holder, key, value)
      },
    }
  }
  return writingBack(read, source)
}

/** The left side of `?.name`. An observable stands for its value, unless `name` is its own, as `peek` is. */
export function unwrappedUnlessOwn(source: Expression, name: string): Expression {
  const isOwn = (target: object): boolean => name in target && !(name in Function.prototype)
  return mapped(source, (value) => (isObservable(value) && !isOwn(value) ? checked(value()) : value))
}

/** `@source`: calls what it gives, and what that returns, until the result is no function. */
export function calledOut(source: Expression): Expression {
  const first = withReceiver(source, () => true)
  const read: Expression = (scope) => {
    let value = first(scope)
    for (let calls = 0; typeof value === 'function'; calls++) {
      if (calls === MAX_CALLS) throw RangeError(`@ still had a function after ${MAX_CALLS} calls`)
      value = checked(value())
    }
    return value
  }
  return writingBack(read, source)
}
