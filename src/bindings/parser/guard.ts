// Every value that an expression hands out, every write and every result of a call passes through here.
// Nothing that turns text into code gets out, and no prototype, so none can be written.
import { isObservable } from '../../reactive/observable.js'

export type Holder = Record<PropertyKey, unknown>

/** Refused where the language itself has made the property, in any frame. Data may have these names. */
const GUARDED_KEYS = new Set<unknown>([
  'constructor', 'prototype', '__proto__', 'eval', 'Function',
  '__defineGetter__', '__defineSetter__', '__lookupGetter__', '__lookupSetter__',
  'getPrototypeOf', 'setPrototypeOf', 'getOwnPropertyDescriptor', 'getOwnPropertyDescriptors',
])

export class Refusal extends TypeError {}

function refuse(name: unknown): never {
  throw new Refusal(`A binding may not use "${name}"`)
}

/** The functions that would get around the guarded keys. Each is refused, or has a stand-in. */
const GUARDED_VALUES = new Map<unknown, unknown>()
for (const api of [globalThis, Object, Reflect] as unknown as Holder[]) {
  for (const key of GUARDED_KEYS as Set<string>) if (Object.hasOwn(api, key)) GUARDED_VALUES.set(api[key], undefined)
}
GUARDED_VALUES.set(Reflect.get, undefined).set(Reflect.set, undefined)
// Given a class, these could replace its prototype.
for (const define of [Object.assign, Object.defineProperty, Object.defineProperties, Reflect.defineProperty]) {
  GUARDED_VALUES.set(define, (target: unknown, ...rest: unknown[]) =>
    typeof target === 'function' && !isObservable(target) ? refuse(define.name)
    : Reflect.apply(define, undefined, [target, ...rest]))
}

export function checked(value: unknown): unknown {
  const isGuarded = typeof value === 'function' && GUARDED_VALUES.has(value)
  return isGuarded ? (GUARDED_VALUES.get(value) ?? refuse(value.name)) : value
}

/** Converts a key once, so that an object cannot give one name to the guard and another to the access. */
export function toKey(key: unknown): PropertyKey {
  return typeof key === 'symbol' || typeof key === 'number' ? key : String(key)
}

/** Whether the property is one that the language made. Those are hidden, and only `__proto__` has a getter. */
function isBuiltIn(holder: unknown, key: PropertyKey): boolean {
  if (!holder) return false
  const own = Object.getOwnPropertyDescriptor(holder, key)
  if (!own) return isBuiltIn(Object.getPrototypeOf(holder), key)
  if (key === 'eval' || key === 'Function') return (holder as Holder).window === holder
  return !own.enumerable && (!own.get || key === '__proto__')
}

/** Whether `type` is any frame's `Function`, the only instance of itself, or extends it as its async kin do. */
function makesCode(type: unknown): boolean {
  if (typeof type !== 'function') return false
  const base = Object.getPrototypeOf(type)
  return type.prototype === base || makesCode(base)
}

export function readProperty(holder: unknown, key: PropertyKey): unknown {
  const value = (holder as Holder)[key]
  if (GUARDED_KEYS.has(key)) {
    const isClass = key === 'constructor' && typeof value === 'function'
    if (isClass ? makesCode(value) : isBuiltIn(Object(holder), key)) refuse(key)
  }
  return checked(value)
}

export function checkWritable(holder: unknown, key: PropertyKey): void {
  if (holder == null) throw TypeError(`Cannot set properties of ${holder} (setting '${String(key)}')`)
  if (GUARDED_KEYS.has(key) && isBuiltIn(Object(holder), key)) refuse(key)
}
