import { computed as createComputed } from '../reactive/computed.js'
import type { Observable } from '../reactive/types.js'
import { disposeWith } from './disposal.js'
import { adoptFields, hiddenObservables } from './hidden.js'
import { lateKeys } from './member-names.js'
import { memberDecorator, type WithOptions, withOptions } from './member.js'
import { notesOn } from './notes.js'

/** Keeps a getter's result in a computed, which is pure unless told otherwise. A setter stays as it is. */
export const computed: WithOptions<{ pure?: boolean }> = /* @__PURE__ */ withOptions((options) =>
  memberDecorator('computed', ['getter'], (member) => {
    const { _key: key, _descriptor: { get } } = member
    const pure = options?.pure ?? true
    const find = hiddenObservables(key, (instance) => {
      adoptFields(instance)
      const write = (value: unknown): unknown => ((instance as Record<typeof key, unknown>)[key] = value)
      const hidden = createComputed({ read: () => get!.call(instance), write, pure, deferEvaluation: true })
      if (!pure) disposeWith(instance, hidden)
      return { _observable: hidden as unknown as Observable }
    })
    if (member._isStandard) lateKeys.add(key)
    member._forHolder((holder) => Object.assign(notesOn(holder, key), { _find: find, _isComputed: true }))
    return {
      get(this: object) {
        return find(this)()
      },
    }
  }),
)
