import { type Cell, createCell, type ObservableOptions } from './cells.js'
import { writeFirstValue } from './first-value.js'
import {
  type Hidden, hiddenObservables, markOriginal, originalOf, settleMember, wakeSubscribedComputeds,
} from './hidden.js'
import { lateKeys } from './member-names.js'
import {
  type Key, type Member, type MemberDecorator, memberDecorator, type WithOptions, withOptions,
} from './member.js'
import { notesOn } from './notes.js'

function checkArray(key: Key, value: unknown): void {
  if (value != null && !Array.isArray(value)) {
    throw TypeError(`elko: the @observableArray "${String(key)}" needs an array, not ${typeof value}`)
  }
}

function decorate(member: Member, onlyArrays: boolean, options: ObservableOptions): PropertyDescriptor | void {
  const { _key: key, _isStandard: isStandard } = member
  const readDeclared = member._descriptor.get ?? member._initializer
  /** Under standard decorators, the values that fields started with. */
  const firsts = new WeakMap<object, unknown>()
  const preparers = new WeakMap<object, Cell[1]>()
  /** Under `experimentalDecorators` a field gets its first value by assignment. */
  const startsByAssignment = !isStandard && !readDeclared
  const firstOf = (instance: object): unknown =>
    firsts.has(instance) ? firsts.get(instance) : readDeclared?.call(instance)

  // An own property, so that `toJS`, `JSON.stringify` and spreading see it.
  const show = (instance: object): void => {
    markOriginal(instance)
    if (!member._isPrivate) Reflect.defineProperty(instance, key, { ...property, enumerable: true, configurable: true })
  }

  const find = hiddenObservables(key, (instance, given) => {
    const first = startsByAssignment ? given : firstOf(instance)
    if (onlyArrays) checkArray(key, first)
    const isArray = onlyArrays || Array.isArray(first === undefined ? given : first)
    const [cell, prepare] = createCell(first, isArray, options)
    firsts.delete(instance)
    preparers.set(instance, prepare)
    if (!isStandard) show(instance)
    const hidden: Hidden = { _observable: cell }
    const prepared = cell.peek()
    if (first !== undefined) hidden._begin = () => writeFirstValue(hidden, cell, prepared, isArray ? [] : undefined)
    return hidden
  })

  const property = {
    get(this: object): unknown {
      const value = find(this)()
      // The observable may have been written directly.
      preparers.get(originalOf(this))!(value)
      return value
    },
    set(this: object, value: unknown): void {
      const instance = originalOf(this)
      if (startsByAssignment && !find._has(instance)) return void find(instance, value)
      if (onlyArrays) checkArray(key, value)
      const hidden = find(instance, value)
      // A first value is likely to come from the constructor, when a getter could not yet run.
      if (hidden.peek() !== undefined) wakeSubscribedComputeds(instance)
      hidden(preparers.get(instance)!(value))
    },
  }

  const adopt = (instance: object): void => {
    const own = Object.getOwnPropertyDescriptor(instance, key)
    if (!own?.configurable || !('value' in own)) return
    show(instance)
    if (isStandard && !find._has(instance)) firsts.set(instance, own.value)
    // A field with no initialiser is still to get its first value, which may be an array.
    else if (own.value !== undefined || find._has(instance)) property.set.call(instance, own.value)
  }
  const hasFirst = (instance: object): boolean => firstOf(instance) !== undefined

  if (isStandard) lateKeys.add(key)
  member._forHolder((holder, initial) => {
    Object.assign(notesOn(holder, key), { _find: find, _adopt: adopt, _hasFirst: hasFirst })
    if (isStandard && member._kind === 'field') {
      // Without `useDefineForClassFields` the value was assigned, and a base class's accessor may have taken it.
      const own = Object.getOwnPropertyDescriptor(holder, key)
      firsts.set(holder, own && 'value' in own ? own.value : initial)
    }
    if (isStandard) show(holder)
    if (!options.expose) return
    Object.defineProperty(holder, `_${String(key)}`, {
      configurable: true,
      get(this: object) {
        adopt(this)
        return find(this)
      },
    })
  })
  member._whenDefined((instance) => settleMember(instance, key))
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
