// The observables behind decorated members. Each is made at first use, so the order of decorators does not matter.
import { outside } from '../reactive/kernel/scope.js'
import type { Observable } from '../reactive/types.js'
import type { Key } from './member.js'

/** What the decorators say of one member. */
interface Notes {
  /** Gives the instance's observable. */
  _find?: ((instance: object) => Observable) & { _has?(instance: object): boolean }
  _isComputed?: boolean
  _extenders: ((hidden: Observable, instance: object) => Observable)[]
  _subscribers: Subscribe[]
}

type Subscribe = (hidden: Observable, instance: object) => void

/** By prototype or instance. */
const notesByHolder = /* @__PURE__ */ new WeakMap<object, Map<Key, Notes>>()

export function notesOn(holder: object, key: Key): Notes {
  const all = notesByHolder.get(holder) ?? notesByHolder.set(holder, new Map()).get(holder)!
  return all.get(key) ?? all.set(key, { _extenders: [], _subscribers: [] }).get(key)!
}

/** The notes that apply to an instance, its base classes' first. */
export function notesFor(instance: object | null): [Key, Notes][] {
  return instance ? [...notesFor(Object.getPrototypeOf(instance)), ...(notesByHolder.get(instance) ?? [])] : []
}

function notesOf(instance: object, key: Key): Notes[] {
  return notesFor(instance).flatMap(([other, notes]) => (other === key ? notes : []))
}

/** Returns a function that gives an instance's observable, which `create` makes. It belongs to no current owner. */
export function hiddenObservables(
  key: Key,
  create: (instance: object, first?: unknown) => Observable,
): ((instance: object, first?: unknown) => Observable) & { _has(instance: object): boolean } {
  const made = new WeakMap<object, Observable>()
  const make = (instance: object, first: unknown): Observable => {
    checkSubscribedNames(instance)
    const all = notesOf(instance, key)
    let hidden = create(instance, first)
    made.set(instance, hidden)
    // A member that is reached only through `super` leaves these to the one that overrides it.
    if ((finderIn(all) ?? find) !== find) return hidden
    for (const extend of all.flatMap((notes) => notes._extenders)) hidden = extend(hidden, instance)
    made.set(instance, hidden)
    for (const subscribe of all.flatMap((notes) => notes._subscribers)) subscribe(hidden, instance)
    return hidden
  }
  const find = (instance: object, first?: unknown): Observable =>
    made.get(instance) ?? outside(() => make(instance, first))
  return Object.assign(find, { _has: (instance: object) => made.has(instance) })
}

function finderIn(all: Notes[]): Notes['_find'] {
  return all.filter((notes) => notes._find).at(-1)?._find
}

/**
 * Under `experimentalDecorators` with `useDefineForClassFields`, a field hides the accessor that was made for it. This
 * puts that right, wherever a decorator first gets hold of the instance.
 */
export function adoptFields(instance: object): void {
  for (const [key, notes] of notesFor(Object.getPrototypeOf(instance))) {
    const own = notes._find && !notes._isComputed && Object.getOwnPropertyDescriptor(instance, key)
    if (own && 'value' in own && Reflect.deleteProperty(instance, key)) Reflect.set(instance, key, own.value)
  }
}

const awake = /* @__PURE__ */ new WeakSet<object>()

/** No decorator hears of the end of construction, so a computed with `@subscribe` starts before the first change. */
export function wakeSubscribedComputeds(instance: object): void {
  if (awake.has(instance)) return
  awake.add(instance)
  for (const [key, { _subscribers: subscribers }] of notesFor(instance)) {
    const all = subscribers.length ? notesOf(instance, key) : []
    if (all.some((notes) => notes._isComputed)) finderIn(all)!(instance)
  }
}

export function addSubscriber(holder: object, key: Key, subscribe: Subscribe): void {
  const find = finderIn(notesOf(holder, key))
  notesOn(holder, key)._subscribers.push(subscribe)
  // Under standard decorators a base class's constructor has run by now, and may have used its members.
  if (find?._has?.(holder)) subscribe(find(holder), holder)
  awake.delete(holder)
}

/** The names of observable members under standard decorators, which reach an instance only as it is constructed. */
export const lateKeys = /* @__PURE__ */ new Set<Key>()
const classesCheckedLater = /* @__PURE__ */ new WeakSet<object>()

export function classOf(instance: object): { name: string } {
  return typeof instance === 'function' ? instance : instance.constructor
}

/** Throws if a `@subscribe` names no observable member. While one may yet come, it looks again in a microtask. */
export function checkSubscribedNames(instance: object, isConstructed?: boolean): void {
  const all = notesFor(instance)
  const type = classOf(instance)
  for (const [key, { _subscribers: subscribers }] of all) {
    if (!subscribers.length || all.some(([other, notes]) => other === key && notes._find)) continue
    if (isConstructed || !lateKeys.has(key)) {
      const needed = 'an @observable, @observableArray or @computed member'
      throw TypeError(`elko: @subscribe in ${type.name} needs "${String(key)}" to be ${needed}`)
    }
    if (!classesCheckedLater.has(type)) queueMicrotask(() => checkSubscribedNames(instance, true))
    classesCheckedLater.add(type)
  }
}

/** The observable or computed behind a decorated member. */
export function unwrap<T = unknown>(instance: object, key: Key): Observable<T> {
  const find = finderIn(notesOf(instance, key))
  if (!find) throw Error(`elko: "${String(key)}" of ${instance?.constructor?.name} is not @observable or @computed`)
  adoptFields(instance)
  return find(instance) as Observable<T>
}
