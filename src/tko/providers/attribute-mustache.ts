import type { BindingContext } from '../../bindings/engine/context.js'
import { getBindingHandler } from '../../bindings/engine/options.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { unwrap } from '../../reactive/observable.js'
import { defuse } from '../../view/attributes.js'
import { mergeAccessors } from './merge.js'
import { type Mustache, splitMustaches } from './mustaches.js'
import { ElementProvider } from './provider.js'
import { guardWrittenText, isTemplate } from './text-guard.js'

type Templates = Map<string, (string | Mustache)[]>

/** The attributes are taken off an element when it is first bound, and the engine may ask again. */
const taken = /* @__PURE__ */ new WeakMap<Node, Templates>()

function templatesOf(element: Element): Templates {
  const templates: Templates = taken.get(element) ?? new Map()
  if (taken.has(element)) return templates
  for (const attribute of unmasked(element).attributes ?? []) {
    if (/^(data-bind|params)$|^(data-)?ko-/.test(attribute.name) || !isTemplate(attribute)) continue
    const parts = splitMustaches(attribute.value)
    if (parts[0] !== attribute.value) templates.set(attribute.name, parts)
  }
  return templates
}

function isEventHandler(element: Node, name: string): boolean {
  // A form also has a property for each of its fields.
  return name.startsWith('on') && name in (element instanceof HTMLFormElement ? HTMLFormElement.prototype : element)
}

/** An attribute that is named after a handler is that binding. These are attributes first. */
function bindingFor(name: string): string {
  return !/^(style|slot)$/.test(name) && getBindingHandler(name) ? name : `attr.${name}`
}

/** Reads `title="Hello, {{ name }}"`. Alone in `value` or `checked`, a mustache is two-way. */
export class AttributeMustacheProvider extends ElementProvider {
  constructor() {
    super()
    guardWrittenText()
  }

  override nodeHasBindings(node: Node): boolean {
    return templatesOf(node as Element).size > 0
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    const element = unmasked(node as Element)
    const templates = templatesOf(node as Element)
    if (!taken.has(node)) for (const name of templates.keys()) element.removeAttribute(name)
    taken.set(node, templates)
    let all: BindingAccessors | undefined
    for (const [name, parts] of templates) {
      if (name === 'srcdoc' || isEventHandler(node, name)) {
        throw Error(`elko: a mustache in "${name}" on <${element.localName}> would turn data into code. Use a binding`)
      }
      all = mergeAccessors(all, this._accessorsFor(name, parts, node, context))
    }
    return all
  }

  /** @internal */
  _accessorsFor(name: string, parts: (string | Mustache)[], node: Node, context: BindingContext): BindingAccessors {
    const binding = bindingFor(name)
    const parse = (key: string, part: Mustache): BindingAccessors =>
      this.parseBindings(`'${key}': ${part._expression}\n`, node, context)
    const only = parts.length === 1 && typeof parts[0] === 'object' && parts[0]
    if (only && binding === name) return parse(name, only)
    const readers = parts.map((part) => (typeof part === 'string' ? () => part : parse('_', part)._!))
    const read = (): unknown => (only ? unwrap(readers[0]!()) : readers.map((part) => unwrap(part()) ?? '').join(''))
    return { [binding]: () => defuse(name, read()) }
  }
}
