import { channel } from '../reactive/channel.js'
import type { Subscription } from '../reactive/types.js'
import { defineHidden, type MemberDecorator, memberDecorator } from './member.js'
import { notesOn } from './notes.js'

/** The type of an `@event` member: calling it calls its subscribers. */
export interface EventType<Values extends unknown[] = unknown[]> {
  (...values: Values): void
  subscribe(callback: { hear(...values: Values): unknown }['hear']): Subscription
}

export const events = /* @__PURE__ */ new WeakSet<object>()

function createEvent(): EventType {
  const calls = channel<unknown[]>()
  const send = (...values: unknown[]): void => calls.send(values)
  events.add(send)
  return Object.assign(send, {
    subscribe: (callback: typeof send) => calls.subscribe((values) => callback(...values)),
  })
}

export const event: MemberDecorator = /* @__PURE__ */ memberDecorator('event', ['field', 'accessor'], (member) => {
  const install = (instance: object): EventType => {
    const created = createEvent()
    defineHidden(instance, member._key, created)
    return created
  }
  if (member._isStandard) return member._whenDefined(install)
  const adopt = (instance: object): void => {
    if (Reflect.get(instance, member._key) === undefined) install(instance)
  }
  member._forHolder((prototype) => (notesOn(prototype, member._key)._adopt = adopt))
  return {
    get(this: object) {
      return install(this)
    },
  }
})
