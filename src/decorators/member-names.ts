// Checks that `@subscribe` and `@extend` have an observable member to work on.
import { DEV } from '../reactive/dev.js'
import { warn } from '../reactive/warn.js'
import type { Key } from './member.js'
import { notesFor } from './notes.js'

const NEEDED = 'an @observable, @observableArray or @computed member'

/** The names of observable members under standard decorators, which reach an instance only as it is constructed. */
export const lateKeys = /* @__PURE__ */ new Set<Key>()
const classesCheckedLater = /* @__PURE__ */ new WeakSet<object>()
const classesWarnedOf = /* @__PURE__ */ new WeakSet<object>()

export function classOf(instance: object): { name: string } {
  return typeof instance === 'function' ? instance : instance.constructor
}

/** Throws if a `@subscribe` names no observable member. While one may yet come, it looks again in a microtask. */
export function checkMemberNames(instance: object, isConstructed?: boolean): void {
  const all = notesFor(instance)
  const type = classOf(instance)
  for (const [key, { _subscribers: subscribers, _extenders: extenders }] of all) {
    if (all.some(([other, notes]) => other === key && notes._find)) continue
    if (!isConstructed && lateKeys.has(key)) {
      if (!classesCheckedLater.has(type)) queueMicrotask(() => checkMemberNames(instance, true))
      classesCheckedLater.add(type)
    } else if (subscribers.length) {
      throw TypeError(`elko: @subscribe in ${type.name} needs "${String(key)}" to be ${NEEDED}`)
    } else if (DEV && extenders.length && !classesWarnedOf.has(type)) {
      classesWarnedOf.add(type)
      warn(`@extend in ${type.name} does nothing, because "${String(key)}" is not ${NEEDED}`)
    }
  }
}
