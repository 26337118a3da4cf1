import { DEV } from '../reactive/dev.js'
import type { Channel } from '../reactive/types.js'
import type { AnyComponent } from '../view/description.js'
import { define, type DefinedClass, type ElementOptions } from '../view/params/definition.js'
import { ALL_CHECKS } from './checks.js'
import { HOST, type Hosted } from './host-of.js'
import { Host } from './host.js'
import type { ElementDefinition, Part } from './part.js'

/** A value set before the upgrade is an own property, which would hide the accessor. It wins over the attribute. */
function adoptEarlyProperties(host: Host): void {
  const element = host._element as HTMLElement & Record<string, unknown>
  for (const { _name: name, _attribute: attribute } of host._definition._props) {
    if (!Object.hasOwn(element, name)) continue
    const value = element[name]
    Reflect.deleteProperty(element, name)
    // A view could not yet tell that its function is a live value, and is about to bind it.
    if (attribute && typeof value === 'function') continue
    if (attribute && element.hasAttribute(attribute)) host._overruled = new Set(host._overruled).add(attribute)
    host._propNamed(name)._setProperty(value)
  }
}

function pick({ _definition: definition, _params: params }: Host, kinds: RegExp): object {
  return Object.fromEntries(Object.entries(params).filter(([name]) => kinds.test(definition._params[name]!.kind)))
}

function accessor(name: string): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: true,
    // Not tracked: a property reads as it does on any element. `observables` is the live way in.
    get(this: Hosted): unknown {
      return this[HOST]?._propNamed(name)._value
    },
    set(this: Hosted, value: unknown): void {
      try {
        this[HOST]._propNamed(name)._setProperty(value)
      } catch (error) {
        this[HOST]._report(error)
      }
    },
  }
}

function method(name: string): PropertyDescriptor {
  return {
    configurable: true,
    writable: true,
    value(this: Hosted, message: unknown): unknown {
      return (this[HOST]._params[name] as Channel<unknown>).send(message)
    },
  }
}

/** `label` names the element in errors. */
export function createClass(
  parts: Part[],
  label: string,
  options: ElementOptions,
  component: AnyComponent,
): DefinedClass {
  // Also those that the compiler has made already, since only a browser knows all of its own members.
  if (DEV) parts = [...ALL_CHECKS, ...parts]
  for (const part of parts) part._check?.(label, options, component)
  const definition: ElementDefinition = { ...define(options, component), _hooks: Object.assign({}, ...parts) }
  const { _props: props, _params: params, _hooks: hooks } = definition
  const propsByAttribute = new Map(props.map((prop) => [prop._attribute, prop._name]))
  const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement)

  class ElkoElement extends Base implements Hosted {
    static observedAttributes = props.flatMap((prop) => prop._attribute || [])
    static params = params
    static _definition = definition

    declare [HOST]: Host

    constructor() {
      super()
      this[HOST] = new Host(this, definition)
      adoptEarlyProperties(this[HOST])
      hooks._constructed?.(this[HOST])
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
      const host = this[HOST]
      hooks._server?._attributeChanged(host, name, text)
      const propName = propsByAttribute.get(name)
      if (propName && !host._overruled?.delete(name)) host._propNamed(propName)._setAttribute(text)
    }
  }

  for (const part of parts) part._extend?.(ElkoElement, definition)
  for (const [name, { kind }] of Object.entries(params)) {
    if (kind === 'event') continue
    Object.defineProperty(ElkoElement.prototype, name, kind === 'prop' ? accessor(name) : method(name))
  }
  return (options.form?.(ElkoElement, params) ?? ElkoElement) as DefinedClass
}
