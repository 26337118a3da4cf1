// `defineElement` and `elementClass` for given parts. The compiler puts a call of one of these in their place.
import { DEV } from '../reactive/dev.js'
import { warn } from '../reactive/warn.js'
import type { AnyComponent } from '../view/description.js'
import { type DefinedClass, type ElementOptions, serverRegistry } from '../view/params/definition.js'
import { upgradeAbroad } from './abroad.js'
import { createClass } from './create-class.js'
import { offerHotReplacement, replaceDefinition } from './hot.js'
import type { Part } from './part.js'

type MakeClass = (options: ElementOptions, component: AnyComponent) => CustomElementConstructor
type Define = (tag: string, options: ElementOptions, component: AnyComponent) => CustomElementConstructor

/** For the output of elko/compiler. Each of `parts` is an export of elko/compiler-runtime. */
export function classWith(...parts: object[]): MakeClass {
  return (options, component) => createClass(parts, 'elementClass', options, component)
}

/** For the output of elko/compiler. Each of `parts` is an export of elko/compiler-runtime. */
export function defineWith(...parts: object[]): Define {
  return (tag, options, component) => {
    const registry = globalThis.customElements as CustomElementRegistry | undefined
    const known = (registry ?? serverRegistry).get(tag)
    const create = (): DefinedClass => createClass(parts, `<${tag}>`, options, component)
    if (DEV && registry) offerHotReplacement()
    if (known && !parts.some((part: Part) => part._server?._redefines())) {
      const isReplaced =
        DEV && registry && known === serverRegistry.get(tag) && replaceDefinition(known as DefinedClass, create)
      if (!isReplaced) warn(`<${tag}> is already defined; the first definition stays`)
      return known
    }
    const type = create()
    registry?.define(tag, type)
    upgradeAbroad(tag)
    serverRegistry.set(tag, type)
    return type
  }
}
