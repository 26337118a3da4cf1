// How an element is made where that depends on more than its tag: namespaces, registries, windows and `is`.
import { unmasked } from '../lifecycle/unmasked.js'
import { resolve } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { isCustomTag } from '../view/names.js'
import { foreignNamespace, isForeign } from '../view/namespaces.js'
import { type CreationRules, type Place, setCreationRules } from './place.js'

function scopeOf({ _parent: parent, _document: document }: Place): Place['_creation'] {
  const registry = unmasked(parent as Element).customElementRegistry
  if (!registry || registry === document.customElementRegistry) return undefined
  const creation = { customElementRegistry: registry }
  try {
    // A node that has come from another window may still name that window's registry, which is refused here.
    document.createElement('b', creation)
    return creation
  } catch {
    return undefined
  }
}

function namespaceOf(place: Place, tag: string): string | undefined {
  const parent = place._parent as Element
  // Remembered, because a list asks for each of its rows.
  place._isInHtml ||= !isForeign(parent.namespaceURI)
  return foreignNamespace(tag, place._isInHtml ? undefined : parent)
}

/** Another window knows nothing of the elements that are defined in ours, so ours makes them. */
export function documentFor({ _document: own }: Place, tag: string): Document {
  const registry = own !== document && own.defaultView?.customElements
  return registry && isCustomTag(tag) && !registry.get(tag) ? document : own
}

function createElement(place: Place, tag: string, props: Props): Element {
  const namespace = namespaceOf(place, tag)
  const document = documentFor(place, tag)
  const is = props.is ?? props['attr:is']
  const creation: ElementCreationOptions | undefined = is ? { is: `${resolve(is)}` } : place._creation
  if (namespace) return document.createElementNS(namespace, tag, creation)
  // A second argument, even `undefined`, takes the browser's slow path.
  return creation ? document.createElement(tag, creation) : document.createElement(tag)
}

const CREATION_RULES: CreationRules = { _scopeOf: scopeOf, _namespaceOf: namespaceOf, _element: createElement }

/** Call it before anything is mounted that is, or is inside, SVG, MathML, a custom element or a scoped registry. */
export function useCreationRules(): void {
  setCreationRules(CREATION_RULES)
}
