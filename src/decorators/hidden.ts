// The observables behind decorated members. Each is made at first use, when all its decorators have had their say.
import { isComputed, isPureComputed } from '../reactive/computed.js'
import { outside } from '../reactive/kernel/scope.js'
import type { Observable } from '../reactive/types.js'
import { checkMemberNames } from './member-names.js'
import { defineHidden, type Key } from './member.js'
import { declarationIn, type Finder, notesFor, notesOf, notesOn, type Subscribe } from './notes.js'

/** One member of one instance. */
export interface Hidden {
  /** As the extenders have left it. */
  _observable: Observable
  _isThrottled?: boolean
  /** Runs once the extenders and subscribers are in place. */
  _begin?(): void
}

interface Made extends Hidden {
  _applied: Set<unknown>
}

const ORIGINAL = Symbol()

/** Lets a Proxy around `instance` lead to the same observables. */
export function markOriginal(instance: object): void {
  if (Object.hasOwn(instance, ORIGINAL) || !Object.isExtensible(instance)) return
  // A function, since a Proxy may wrap the objects that it hands out.
  defineHidden(instance, ORIGINAL, () => instance)
}

export function originalOf(instance: object): object {
  return Object.hasOwn(instance, ORIGINAL) ? Reflect.get(instance, ORIGINAL)() : instance
}

function applyNotes(made: Made, instance: object, key: Key, find: Finder): void {
  const all = notesOf(instance, key)
  // A member that is reached only through `super` leaves these to the one that overrides it.
  if ((declarationIn(all)?._find ?? find) !== find) return
  const takeNew = <Step>(steps: Step[]): Step[] => {
    const fresh = steps.filter((step) => !made._applied.has(step))
    for (const step of fresh) made._applied.add(step)
    return fresh
  }
  for (const given of takeNew(all.flatMap((notes) => notes._extenders))) {
    const extenders = typeof given === 'function' ? given.call(instance) : given
    made._isThrottled ||= 'throttle' in Object(extenders)
    made._observable = made._observable.extend(extenders)
  }
  for (const subscribe of takeNew(all.flatMap((notes) => notes._subscribers))) subscribe(made._observable, instance)
}

/** What `create` makes belongs to no current owner. */
export function hiddenObservables(key: Key, create: (instance: object, first?: unknown) => Hidden): Finder {
  const byInstance = new WeakMap<object, Made>()
  const make = (instance: object, first: unknown): Made => {
    checkMemberNames(instance)
    const made = Object.assign(create(instance, first), { _applied: new Set() })
    byInstance.set(instance, made)
    applyNotes(made, instance, key, find)
    made._begin?.()
    return made
  }
  const find: Finder = (given, first) => {
    const instance = originalOf(given)
    return (byInstance.get(instance) ?? outside(() => make(instance, first)))._observable
  }
  find._has = (instance) => byInstance.has(originalOf(instance))
  find._catchUp = (instance) => {
    const made = byInstance.get(instance)
    if (made) outside(() => applyNotes(made, instance, key, find))
  }
  return find
}

/**
 * With `useDefineForClassFields`, a field hides the accessor that `experimentalDecorators`, or a base class, made for
 * it. This puts that right, wherever a decorator first gets hold of the instance.
 */
export function adoptFields(instance: object): void {
  for (const [, notes] of notesFor(instance).reverse()) notes._adopt?.(instance)
}

/** Under standard decorators, runs when a field or an accessor has been defined. */
export function settleMember(instance: object, key: Key): void {
  const all = notesOf(instance, key)
  const declared = declarationIn(all)
  if (!declared) return checkMemberNames(instance)
  declared._find!._catchUp(instance)
  declared._adopt?.(instance)
  const isListenedTo = all.some((notes) => notes._subscribers.length || notes._extenders.length)
  // A function that gives extenders may read later fields, so that member is left until it is used.
  const mustWait = all.some((notes) => notes._extenders.some((given) => typeof given === 'function'))
  if (isListenedTo && !mustWait && declared._hasFirst?.(instance)) declared._find!(instance)
}

const awake = /* @__PURE__ */ new WeakSet<object>()

/** No decorator hears of the end of construction, so a computed with `@subscribe` starts before the first change. */
export function wakeSubscribedComputeds(instance: object): void {
  if (awake.has(instance)) return
  awake.add(instance)
  for (const [key, { _subscribers: subscribers }] of notesFor(instance)) {
    const all = subscribers.length ? notesOf(instance, key) : []
    if (all.some((notes) => notes._isComputed)) declarationIn(all)!._find!(instance)
  }
}

export function addSubscriber(holder: object, key: Key, subscribe: Subscribe): void {
  notesOn(holder, key)._subscribers.push(subscribe)
  awake.delete(holder)
}

/** The observable or computed behind a decorated member. */
export function unwrap<T = unknown>(instance: object, key: Key): Observable<T> {
  const original = originalOf(Object(instance))
  const find = declarationIn(notesOf(original, key))?._find
  if (!find) throw Error(`elko: "${String(key)}" of ${instance?.constructor?.name} is not @observable or @computed`)
  adoptFields(original)
  const hidden = find(original)
  // One that is not pure is there for its effects, and this is its first use.
  const isImpure = isComputed(hidden as unknown) && !isPureComputed(hidden as unknown)
  if (isImpure) hidden.peek()
  return hidden as Observable<T>
}
