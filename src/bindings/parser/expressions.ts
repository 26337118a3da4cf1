// Builds the closures that evaluate expressions. The grammar, which calls these, knows nothing of evaluation.
import { checked, checkWritable, type Holder, readProperty } from './guard.js'
import type { BinaryOperator } from './operators.js'
import { holderOf, Locals, notDefined, type Scope, writeProperty } from './scope.js'

export type Store = (scope: Scope, value: unknown) => unknown

export interface Expression {
  (scope: Scope): unknown
  /** For a name or a member: the object that has it, and its key. */
  _holder?: (scope: Scope) => unknown
  _key?: (scope: Scope) => PropertyKey
  _name?: string
  /** For a name or a member: reads it past the guard, for a use that does not hand the value out. */
  _unguarded?: Expression
  /** Writes to wherever the value came from, for a two-way binding. */
  _writeBack?: Store
}

/** An array item, an argument or an object's entry. It adds itself to what is being built. */
export type Part<Target> = (scope: Scope, target: Target) => unknown

/** Passed along a chain from a `?.` that met nothing, to the chain's end. */
export const SKIPPED = Symbol()

export function constant<T>(value: T): () => T {
  return () => value
}

function reference(read: Expression, holder: Expression, key: (scope: Scope) => PropertyKey): Expression {
  read._holder = holder
  read._key = key
  read._writeBack = (scope, value) => {
    const target = holder(scope)
    if (target != null && target !== SKIPPED) writeProperty(target, key(scope), value)
  }
  return read
}

export function unguarded(expression: Expression): Expression {
  return expression._unguarded ?? expression
}

export function invalidTarget(target: Expression): Expression {
  const fail: Expression = (scope) => {
    target(scope)
    throw ReferenceError('Invalid left-hand side in assignment')
  }
  return reference(fail, fail, constant(''))
}

export function variable(name: string): Expression {
  const read: Expression = (scope) => readProperty(holderOf(scope, name) ?? notDefined(name), name)
  read._name = name
  read._unguarded = (scope) => ((holderOf(scope, name) ?? notDefined(name)) as Holder)[name]
  // Among the page's globals, assigning to an unknown name makes one.
  const holder: Expression = (scope) =>
    holderOf(scope, name) ?? (scope._globals === globalThis ? globalThis : notDefined(name))
  return reference(read, holder, constant(name))
}

/** Passes what `expression` gives through `change`, whether it is read with the guard or past it. */
export function mapped(expression: Expression, change: (value: unknown) => unknown): Expression {
  const readPast = unguarded(expression)
  const read: Expression = (scope) => change(expression(scope))
  read._unguarded = (scope) => change(readPast(scope))
  return read
}

/** `expression`, ending the chain that it is part of if it is null or undefined. */
export function optional(expression: Expression): Expression {
  return mapped(expression, (value) => value ?? SKIPPED)
}

export function endChain(chain: Expression): Expression {
  const read = mapped(chain, (value) => (value === SKIPPED ? undefined : value))
  return Object.assign(read, { ...chain, ...read })
}

/** A read may pass through what is guarded, as `Array.prototype.slice` does. A call on it or a write to it may not. */
export function member(object: Expression, key: (scope: Scope) => PropertyKey): Expression {
  const readObject = unguarded(object)
  const reading = (read: typeof readProperty): Expression => (scope) => {
    const target = readObject(scope)
    return target === SKIPPED ? target : read(target, key(scope))
  }
  const value = reading(readProperty)
  value._unguarded = reading((target, name) => (target as Holder)[name])
  return reference(value, object, key)
}

export function build<Target>(scope: Scope, parts: Part<Target>[], target: Target): Target {
  for (const part of parts) part(scope, target)
  return target
}

export function call(callee: Expression, parts: Part<unknown[]>[], text: string, isOptional?: boolean): Expression {
  const { _holder: holder, _key: key, _name: name } = callee
  return (scope) => {
    let target = name ? (holderOf(scope, name) ?? notDefined(name)) : holder?.(scope)
    if (target === SKIPPED) return target
    const method = key ? readProperty(target, key(scope)) : callee(scope)
    if (method === SKIPPED || (isOptional && method == null)) return SKIPPED
    const values = build(scope, parts, [])
    if (typeof method !== 'function') throw TypeError(`${text} is not a function`)
    if (name && (target instanceof Locals || target === scope._globals)) target = undefined
    return checked(Reflect.apply(method, target, values))
  }
}

export function construct(callee: Expression, parts: Part<unknown[]>[], text: string): Expression {
  return (scope) => {
    const type = callee(scope)
    const values = build(scope, parts, [])
    if (typeof type !== 'function') throw TypeError(`${text} is not a constructor`)
    return Reflect.construct(type, values)
  }
}

/** Operators applied from left to right in a loop, so that a long sum takes no stack. */
export function operations(first: Expression, steps: [BinaryOperator, Expression][]): Expression {
  const upTo = (scope: Scope, count: number): unknown => {
    let value = first(scope)
    for (let index = 0; index < count; index++) {
      const [{ _apply: apply, _settles: settles }, right] = steps[index]!
      if (apply) value = apply(value, right(scope))
      else if (!settles!(value)) value = right(scope)
    }
    return value
  }
  const read: Expression = (scope) => upTo(scope, steps.length)
  const [{ _settles: settles }, last] = steps.at(-1)!
  // `item && item.name`
  if (settles && last._writeBack && !last._name) {
    read._writeBack = (scope, value) => settles(upTo(scope, steps.length - 1)) || last._writeBack!(scope, value)
  }
  return read
}

export function conditional(test: Expression, yes: Expression, no: Expression): Expression {
  const read: Expression = (scope) => (test(scope) ? yes : no)(scope)
  if (no._writeBack && !no._name) {
    read._writeBack = (scope, value) => (test(scope) ? yes : no)._writeBack?.(scope, value)
  }
  return read
}

export function assignment(target: Expression, value: Expression, operator?: BinaryOperator): Expression {
  return (scope) => {
    const holder = target._holder!(scope)
    const key = target._key!(scope)
    if (!operator) return writeProperty(holder, key, value(scope))
    const old = target._name ? target(scope) : readProperty(holder, key)
    if (operator._settles?.(old)) return old
    return writeProperty(holder, key, operator._apply ? operator._apply(old, value(scope)) : value(scope))
  }
}

export function increment(target: Expression, operator: string, isPrefix: boolean): Expression {
  return (scope) => {
    const holder = target._holder!(scope)
    const key = target._key!(scope)
    let value = (target._name ? target(scope) : readProperty(holder, key)) as number
    const old = operator === '++' ? value++ : value--
    writeProperty(holder, key, value)
    return isPrefix ? value : old
  }
}

export function deletion(target: Expression): Expression {
  return (scope) => {
    if (!target._key) return target(scope), true
    const holder = target._holder!(scope)
    if (holder === SKIPPED) return true
    const key = target._key(scope)
    checkWritable(holder, key)
    return !(holder instanceof Locals) && Reflect.deleteProperty(Object(holder), key)
  }
}

export function defineEntry(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  Object.defineProperty(target, key, { enumerable: true, configurable: true, ...descriptor })
}

export function entry(key: (scope: Scope) => PropertyKey, value: Expression): Part<Locals> {
  return (scope, target) => {
    const name = key(scope)
    if (name === '__proto__') checkWritable(target, name)
    target[name] = value(scope)
  }
}
