import { checkWritable } from './guard.js'

/** The variables of one function call or block. Instances inherit nothing, so `in` finds only what was declared. */
export class Locals {
  [name: PropertyKey]: unknown
}
Object.setPrototypeOf(Locals.prototype, null)
Reflect.deleteProperty(Locals.prototype, 'constructor')

/** Where an expression finds its names: locals, `$data`, the context, `$context` and `$element`, then the globals. */
export interface Scope {
  _locals: Locals | undefined
  _outer: Scope | undefined
  _this: unknown
  _data: object | undefined
  _context: object
  _element: unknown
  _globals: object
}

export function rootScope(context: { $data?: unknown }, element: unknown, globals: object): Scope {
  return {
    _locals: undefined,
    _outer: undefined,
    _this: globals === globalThis ? globals : undefined,
    _data: context.$data ? Object(context.$data) : undefined,
    _context: context,
    _element: element,
    _globals: globals,
  }
}

export function innerScope(outer: Scope): Scope {
  return { ...outer, _locals: new Locals(), _outer: outer }
}

/** TKO's layer replaces this, to look in more places. */
export const scopeHooks = {
  _findGlobal: (name: string, globals: object): object | undefined => (name in globals ? globals : undefined),
}

/** The object that has `name`, if any does. */
export function holderOf(scope: Scope, name: string): object | undefined {
  for (let current = scope; current._locals; current = current._outer!) {
    if (name in current._locals) return current._locals
  }
  const { _data: data, _context: context } = scope
  // As in a `with` statement, an array does not offer `keys`, `values` and the like.
  if (data && name in data && !(data as Record<symbol, Locals>)[Symbol.unscopables]?.[name]) return data
  if (name in context) return context
  if (name === '$context' || name === '$element') return { $context: context, $element: scope._element }
  return scopeHooks._findGlobal(name, scope._globals)
}

export function notDefined(name: string): never {
  throw ReferenceError(`${name} is not defined`)
}

/** Assigns as sloppy JavaScript does, which is what Knockout runs: a write that is refused is ignored. */
export function writeProperty(holder: unknown, key: PropertyKey, value: unknown): unknown {
  checkWritable(holder, key)
  if (!Reflect.set(Object(holder), key, value) && holder instanceof Locals) {
    throw TypeError('Assignment to constant variable.')
  }
  return value
}
