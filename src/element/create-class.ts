import type { Channel } from '../reactive/types.js'
import { DEFERRED, PROPS, RENDERED } from '../view/markup-format.js'
import type { Definition } from '../view/params/definition.js'
import { SET_UP } from '../view/set-up.js'
import { SKIP_ATTRIBUTE } from './element-prop.js'
import { HOST, type Hosted } from './host-of.js'
import { Host } from './host.js'
import { copyHeldChildren } from './light/light-dom.js'
import { redirectChildren } from './light/parent.js'
import { serverAttributeSet } from './morphs.js'

/** A value set before the upgrade is an own property, which would hide the accessor. It wins over the attribute. */
function adoptEarlyProperties(host: Host): void {
  const element = host._element
  for (const { _name: name, _attribute: attribute } of host._definition._props) {
    if (Object.hasOwn(element, name)) {
      const prop = host._propNamed(name)
      const value = Reflect.get(element, name)
      const hadAttribute = !!attribute && element.hasAttribute(attribute)
      Reflect.deleteProperty(element, name)
      // A view could not yet tell that its function is a live value, and is about to bind it.
      if (attribute && typeof value === 'function') continue
      prop._setProperty(value)
      if (hadAttribute) prop._state |= SKIP_ATTRIBUTE
    }
  }
}

function pick({ _definition: definition, _params: params }: Host, kinds: RegExp): object {
  return Object.fromEntries(Object.entries(params).filter(([name]) => kinds.test(definition._params[name]!.kind)))
}

export function createClass(definition: Definition): CustomElementConstructor {
  const { _props: props, _params: params } = definition
  const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement)

  class ElkoElement extends Base implements Hosted {
    static observedAttributes = [...props.flatMap((prop) => prop._attribute || []), DEFERRED, RENDERED, PROPS]
    static params = params
    static _definition = definition

    static [SET_UP](): never {
      throw TypeError('elko: an element class is not a component; write its tag')
    }

    declare [HOST]: Host

    constructor() {
      super()
      adoptEarlyProperties((this[HOST] = new Host(this, definition)))
      if (!definition._shadow) copyHeldChildren(this)
    }

    get channels(): object {
      return (this[HOST]._channels ??= pick(this[HOST], /command|event/))
    }

    get observables(): object {
      return (this[HOST]._observables ??= pick(this[HOST], /prop/))
    }

    connectedCallback(): void {
      this[HOST]._connect()
    }

    disconnectedCallback(): void {
      this[HOST]._disconnect()
    }

    attributeChangedCallback(name: string, _previous: string | null, text: string | null): void {
      if (name === DEFERRED && text === null && !this[HOST]._running) this[HOST]._connect()
      if ((name === RENDERED || name === PROPS) && text !== null) serverAttributeSet(this[HOST])
      for (const prop of props) if (prop._attribute === name) this[HOST]._propNamed(prop._name)._setAttribute(text)
    }
  }

  if (!definition._shadow && globalThis.HTMLElement) redirectChildren(ElkoElement.prototype)
  for (const { _name: name } of props) {
    Object.defineProperty(ElkoElement.prototype, name, {
      configurable: true,
      enumerable: true,
      // Not tracked: a property reads as it does on any element. `observables` is the live way in.
      get(this: Hosted): unknown {
        return this[HOST]?._propNamed(name)._value
      },
      set(this: Hosted, value: unknown): void {
        const host = this[HOST]
        try {
          host._propNamed(name)._setProperty(value)
        } catch (error) {
          host._report(error)
        }
      },
    })
  }
  for (const name in params) {
    if (/command|query/.test(params[name]!.kind)) {
      Object.defineProperty(ElkoElement.prototype, name, {
        configurable: true,
        writable: true,
        value(this: Hosted, message: unknown): unknown {
          return (this[HOST]._params[name] as Channel<unknown>).send(message)
        },
      })
    }
  }
  return definition._options.form?.(ElkoElement, params) ?? ElkoElement
}
