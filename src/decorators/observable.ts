import { observableArray as createArray } from '../reactive/arrays/observable-array.js'
import { observable as createObservable } from '../reactive/observable.js'
import type { Observable } from '../reactive/types.js'
import { arrayEquipper } from './arrays.js'
import { hiddenObservables, lateKeys, notesOn, wakeSubscribedComputeds } from './hidden.js'
import {
  type Key, type Member, type MemberDecorator, memberDecorator, type WithOptions, withOptions,
} from './member.js'

export interface ObservableOptions {
  /** Makes the properties of plain objects inside the value observable too. */
  deep?: boolean
  /** Offers the observable itself, under the member's name after an underscore. */
  expose?: boolean
}

/** An observable, and what readies a value for it. */
type Cell = [hidden: Observable, prepare: (value: unknown) => unknown]

function createCell(first: unknown, isArray: boolean, isDeep: boolean | undefined): Cell {
  const convert = isDeep ? observeDeeply : (value: unknown) => value
  if (!isArray) return [createObservable(convert(first)), convert]
  const list = createArray()
  const prepare = arrayEquipper(list, convert)
  if (first !== undefined) list(prepare(first) as unknown[])
  else prepare(list.peek())
  return [list as unknown as Observable, prepare]
}

const observed = /* @__PURE__ */ new WeakSet<object>()

function observeDeeply(value: unknown): unknown {
  if (Array.isArray(value) && !observed.has(value)) {
    observed.add(value)
    value.forEach(observeDeeply)
  }
  const isPlain = value && typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value))
  if (!isPlain || observed.has(value)) return value
  observed.add(value)
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    if (!descriptor.configurable || !descriptor.writable) continue
    const [hidden, prepare] = createCell(descriptor.value, Array.isArray(descriptor.value), true)
    Object.defineProperty(value, key, { get: () => hidden(), set: (next) => hidden(prepare(next)) })
    notesOn(value, key)._find = () => hidden
  }
  return value
}

function checkArray(key: Key, value: unknown): void {
  if (value != null && !Array.isArray(value)) {
    throw TypeError(`elko: the @observableArray "${String(key)}" needs an array, not ${typeof value}`)
  }
}

function decorate(member: Member, onlyArrays: boolean, options: ObservableOptions): PropertyDescriptor | void {
  const { _key: key, _descriptor: declared, _isStandard: isStandard } = member
  /** Under standard decorators, the values that fields started with. */
  const firsts = new WeakMap<object, unknown>()
  const preparers = new WeakMap<object, Cell[1]>()
  // An own property, so that `toJS`, `JSON.stringify` and spreading see it.
  const show = (instance: object): unknown =>
    member._isPrivate || Reflect.defineProperty(instance, key, { ...property, enumerable: true, configurable: true })

  const find = hiddenObservables(key, (instance, given) => {
    const first = declared.get ? declared.get.call(instance) : firsts.has(instance) ? firsts.get(instance) : given
    if (onlyArrays) checkArray(key, first)
    const isArray = onlyArrays || Array.isArray(first === undefined ? given : first)
    const [hidden, prepare] = createCell(first, isArray, options.deep)
    firsts.delete(instance)
    preparers.set(instance, prepare)
    if (!isStandard) show(instance)
    return hidden
  })

  const property = {
    get(this: object): unknown {
      const value = find(this)()
      // The observable may have been written directly.
      preparers.get(this)!(value)
      return value
    },
    set(this: object, value: unknown): void {
      // Under `experimentalDecorators` a field gets its first value by assignment, which is no change.
      if (!isStandard && !declared.get && !find._has(this)) return void find(this, value)
      if (onlyArrays) checkArray(key, value)
      const hidden = find(this, value)
      // A first value is likely to come from the constructor, when a getter could not yet run.
      if (hidden.peek() !== undefined) wakeSubscribedComputeds(this)
      hidden(preparers.get(this)!(value))
    },
  }

  if (isStandard) lateKeys.add(key)
  member._forHolder((holder) => {
    notesOn(holder, key)._find = find
    if (isStandard && !declared.get) firsts.set(holder, Reflect.get(holder, key))
    if (isStandard) show(holder)
    if (!options.expose) return
    Object.defineProperty(holder, `_${String(key)}`, {
      configurable: true,
      get(this: object) {
        return find(this)
      },
    })
  })
  return property
}

function decoratorFor(name: string, options?: ObservableOptions): MemberDecorator {
  return memberDecorator(name, ['accessor', 'field'], (member) => {
    if (member._isPrivate && member._kind === 'field') {
      throw TypeError(`elko: write "@${name} accessor ${String(member._key)}": a private field cannot be replaced`)
    }
    return decorate(member, name === 'observableArray', options ?? {})
  })
}

/** Keeps the member's value in an observable: an observable array, if it starts as an array. */
export const observable: WithOptions<ObservableOptions> =
  /* @__PURE__ */ withOptions((options) => decoratorFor('observable', options))

export const observableArray: WithOptions<ObservableOptions> =
  /* @__PURE__ */ withOptions((options) => decoratorFor('observableArray', options))
