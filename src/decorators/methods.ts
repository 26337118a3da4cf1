import { computed } from '../reactive/computed.js'
import { disposeWith, ensureDispose } from './disposal.js'
import { adoptFields } from './hidden.js'
import {
  defineHidden, type Key, type MemberDecorator, memberDecorator, type WithOptions, withOptions,
} from './member.js'

/**
 * Once called, the method runs again whenever what it read changes. The call returns the computed that does so, which
 * is disposed with the instance unless the option is `false`.
 */
export const observer: WithOptions<boolean> = /* @__PURE__ */ withOptions((disposesWithInstance = true) =>
  memberDecorator('observer', ['method'], ({ _descriptor: { value: method }, _forHolder: forHolder }) => {
    if (disposesWithInstance) forHolder(ensureDispose)
    return {
      writable: true,
      value(this: object, ...values: unknown[]) {
        adoptFields(this)
        const running = computed(() => method.apply(this, values))
        if (disposesWithInstance) disposeWith(this, running)
        return running
      },
    }
  }),
)

function nearestDescriptor(holder: object, key: Key): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(holder, key) ?? nearestDescriptor(Object.getPrototypeOf(holder), key)
}

/** Binds the method to its instance. */
export const autobind: MemberDecorator = /* @__PURE__ */ memberDecorator('autobind', ['method'], (member) => {
  const { _key: key, _descriptor: { value: method } } = member
  if (member._isStandard) {
    return member._forHolder((instance) => defineHidden(instance, key, Reflect.get(instance, key).bind(instance)))
  }
  const get = function (this: object): unknown {
    // Read from a prototype, or through `super`, it must not take the place of an override.
    if (Object.hasOwn(this, 'constructor')) return method
    const bound = method.bind(this)
    if (nearestDescriptor(this, key).get === get) defineHidden(this, key, bound)
    return bound
  }
  return {
    get,
    set(this: object, value: unknown) {
      defineHidden(this, key, value)
    },
  }
})
