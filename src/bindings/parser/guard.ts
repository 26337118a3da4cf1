// Every property that an expression reads or writes, and every result of a call, passes through here.

type Holder = Record<PropertyKey, unknown>

const GUARDED_KEYS = new Set<unknown>([
  'constructor', 'prototype', '__proto__', 'eval', 'Function',
  '__defineGetter__', '__defineSetter__', '__lookupGetter__', '__lookupSetter__',
])

/** What turns text into code, and the reflection that would get around the guarded keys. */
const GUARDED_VALUES = new Set<unknown>([
  Function, Reflect.get(globalThis, 'eval'), Reflect.get, Reflect.set,
  ...[Object, Reflect].flatMap((api) => [api.getPrototypeOf, api.setPrototypeOf, api.getOwnPropertyDescriptor]),
  Object.getOwnPropertyDescriptors,
])

function refuse(name: unknown): never {
  throw TypeError(`A binding may not use "${name}"`)
}

export function checked(value: unknown): unknown {
  return typeof value === 'function' && GUARDED_VALUES.has(value) ? refuse(value.name) : value
}

/** Converts a key once, so that an object cannot give one name to the guard and another to the access. */
export function toKey(key: unknown): PropertyKey {
  return typeof key === 'symbol' || typeof key === 'number' ? key : String(key)
}

function isPlainData(holder: unknown, key: PropertyKey): boolean {
  // Another frame has its own, which the list of values does not know.
  if (key === 'eval' || key === 'Function') return (holder as Holder).window !== holder
  const value = (holder as Holder)[key]
  return key !== '__proto__' && typeof holder !== 'function' && (key === 'prototype' || Object(value) !== value)
}

export function readProperty(holder: unknown, key: PropertyKey): unknown {
  if (GUARDED_KEYS.has(key) && !isPlainData(holder, key)) refuse(key)
  return checked((holder as Holder)[key])
}

/** `Array.prototype.slice` is a common idiom, and hands out a method but not the prototype. */
export function readPrototypeMember(type: unknown, key: PropertyKey): unknown {
  return readProperty((type as Holder).prototype, key)
}

export function checkWritable(holder: unknown, key: PropertyKey): void {
  if (holder == null) throw TypeError(`Cannot set properties of ${holder} (setting '${String(key)}')`)
  if (GUARDED_KEYS.has(key) && !isPlainData(holder, key)) refuse(key)
}
