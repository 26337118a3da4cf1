// Gives a plain array the methods of the observable array that holds it.
import type { ObservableArray as List, ObservableArrayFunctions } from '../reactive/arrays/observable-array.js'
import { defineHidden } from './member.js'

type FromKnockout = 'remove' | 'removeAll' | 'destroy' | 'destroyAll' | 'replace' | 'subscribe'

/** The type of an `@observableArray` member. */
export interface ObservableArray<T> extends Array<T>, Pick<ObservableArrayFunctions<T>, FromKnockout> {
  /** Runs `change`, which may edit the array in any way, and then notifies. */
  mutate(change: (items: T[]) => unknown): void
  /** Returns the item that was there. */
  set(index: number, item: T): T
}

type Method = (this: unknown[], ...values: unknown[]) => unknown
type Convert = (item: unknown) => unknown

const NATIVE = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin']
const ADDED = ['remove', 'removeAll', 'destroy', 'destroyAll', 'replace', 'subscribe']
/** By method, the arguments that are new items. */
const ITEMS: Record<string, [from: number, to?: number]> = {
  push: [0], unshift: [0], splice: [2], fill: [0, 1], replace: [1], set: [1],
}

const holders = /* @__PURE__ */ new WeakMap<object, List>()

function methodsFor(list: List, convert: Convert): Record<string, Method> {
  // Between these two calls the list edits the array, through the very methods that are replaced here.
  let isEditing = false
  const { valueWillMutate, valueHasMutated } = list
  list.valueWillMutate = () => {
    valueWillMutate.call(list)
    isEditing = true
  }
  list.valueHasMutated = () => {
    isEditing = false
    valueHasMutated.call(list)
  }
  const mutate = (change: (items: unknown[]) => unknown): unknown => {
    list.valueWillMutate()
    try {
      return change(list.peek())
    } finally {
      list.peek().forEach((item, index, items) => (items[index] = convert(item)))
      list.valueHasMutated()
    }
  }
  const set = (index: number, item: unknown): unknown =>
    // As a splice it is reported as a deletion and then an addition, which a listener can apply in that order.
    index in list.peek() ? list.splice(index, 1, item)[0] : mutate((items) => void (items[index] = item))
  const run = (name: string, values: unknown[]): unknown => {
    if (name === 'mutate') return void mutate(values[0] as () => unknown)
    if (name === 'set') return set(values[0] as number, values[1])
    if (name in list) return Reflect.apply(Reflect.get(list, name), list, values)
    return mutate((items) => Reflect.apply(Reflect.get(Array.prototype, name), items, values))
  }
  const methodFor = (name: string): Method =>
    function (...given) {
      const [from = Infinity, to = Infinity] = ITEMS[name] ?? []
      const values = given.map((value, index) => (index >= from && index < to ? convert(value) : value))
      const native = Reflect.get(Array.prototype, name) as Method | undefined
      if (native && (isEditing || list.peek() !== this)) return native.apply(this, values)
      const wasEditing = isEditing
      try {
        const result = run(name, values)
        return result === list ? this : result
      } finally {
        isEditing = wasEditing
      }
    }
  return Object.fromEntries([...NATIVE, ...ADDED, 'mutate', 'set'].map((name) => [name, methodFor(name)]))
}

/** Returns a function that readies an array for `list` to hold. One that cannot take the methods is copied. */
export function arrayEquipper(list: List, convert: Convert): (value: unknown) => unknown {
  const methods = Object.entries(methodsFor(list, convert))
  return (value) => {
    if (!Array.isArray(value) || holders.get(value) === list) return value
    const isHeld = holders.get(value)?.peek() === value
    const items = isHeld || !Object.isExtensible(value) ? [...value] : value
    items.forEach((item, index) => (items[index] = convert(item)))
    for (const [name, method] of methods) defineHidden(items, name, method)
    holders.set(items, list)
    return items
  }
}
