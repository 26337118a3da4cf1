import { components } from '../../bindings/components/components.js'
import type { ComponentInfo } from '../../bindings/components/types.js'
import { LifeCycle } from '../../lifecycle/life-cycle.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { kebabCase } from '../../view/attributes.js'
import { jsx, type Props, type View } from '../../view/description.js'
import { SET_UP } from '../../view/set-up.js'
import { callTemplate, constructOwning, ownWhatFollows, tieToNode } from './ownership.js'

/** What a subclass may have, as static fields or getters. Declaring either here would rule out the other. */
interface Statics {
  template?: unknown
  element?: string | Node
  customElementName?: string
  sync?: boolean
  synchronous?: boolean
}

const tags = /* @__PURE__ */ new WeakMap<object, string>()

function sharedTemplateOf(type: typeof ComponentABC): unknown {
  if ('template' in type.prototype) return undefined
  const { template, element } = type as Statics
  if (unmasked(template as Node | undefined)?.nodeType === 1) return { element: template }
  const isMethod = typeof template === 'function' && !('subscribe' in template)
  if (isMethod) return jsx(() => callTemplate(() => template.call(type)) as View, {})
  return template ?? (element && { element })
}

/** A component's view model that registers itself, and owns what its constructor and its template create. */
export class ComponentABC extends LifeCycle {
  /** The default name is `customElementName`, or else the class's own in kebab case. */
  static register(name?: string): void {
    const { customElementName, sync, synchronous } = this as Statics
    name ??= customElementName ?? kebabCase(this.name)
    if (!name || typeof name !== 'string') throw TypeError('elko: register needs a name, since the class has none')
    components.register(name, {
      viewModel: { createViewModel: this.createViewModel.bind(this) },
      template: sharedTemplateOf(this),
      synchronous: sync ?? synchronous ?? true,
    })
    tags.set(this, name)
  }

  static createViewModel(params: unknown, info: ComponentInfo): ComponentABC {
    return constructOwning<ComponentABC>(this, info?.element, params, info)
  }

  /** @internal */
  static [SET_UP](params: Props): View {
    const tag = tags.get(this)
    if (!tag) throw Error(`elko: call ${this.name}.register() before using it in a view`)
    return jsx(tag, params)
  }

  constructor(_params?: unknown, _info?: ComponentInfo) {
    super()
    // Not from the arguments, which a subclass need not pass on.
    const element = ownWhatFollows(this, new.target)
    if (element) tieToNode(this, element)
  }
}
