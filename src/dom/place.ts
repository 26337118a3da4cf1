import { unmasked } from '../lifecycle/unmasked.js'
import { keepShape } from '../reactive/kernel/keep-shape.js'
import { resolve } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { onViewNode } from '../view/hooks.js'
import { foreignNamespace } from '../view/namespaces.js'
import type { Region } from './region.js'
import { relyOn } from './text-runs.js'

/** A custom element's child is given to a slot, where even an empty text would hide the fallback. A comment is not. */
export function emptyNodeFor(parent: Node): CharacterData {
  return unmasked(parent as Element).localName?.includes('-') ? new Comment() : new Text()
}

function scopeOf(parent: Node, document: Document): Place['_creation'] {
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

/**
 * Where the next nodes go. Mounting gets every node through one of these, so hydration only has to supply a
 * subclass that finds nodes instead of making them.
 */
export class Place {
  _parent: Node
  _before: Node | null
  _document: Document
  /** Names the parent's registry, if that is a scoped one. */
  _creation: { customElementRegistry: CustomElementRegistry } | undefined
  /** The parent is known to be an HTML element, so the DOM need not be asked for its namespace. */
  _isInHtml = false

  constructor(parent: Node, before: Node | null, outer?: Place) {
    this._parent = parent
    this._before = before
    this._document = outer?._document ?? unmasked(parent).ownerDocument!
    this._creation = outer ? outer._creation : scopeOf(parent, this._document)
  }

  /** Another window knows nothing of the elements that are defined in ours, so ours makes them. */
  _documentFor(tag: string): Document {
    const registry = this._document !== document && this._document.defaultView?.customElements
    return registry && tag.includes('-') && !registry.get(tag) ? document : this._document
  }

  _namespaceOf(tag: string): string | undefined {
    return foreignNamespace(tag, this._isInHtml ? undefined : (this._parent as Element))
  }

  /** Gives an element, which `_add` puts in place once it is complete. */
  _element(tag: string, props: Props): Element {
    const namespace = this._namespaceOf(tag)
    const document = this._documentFor(tag)
    const is = props.is ?? props['attr:is']
    const creation: ElementCreationOptions | undefined = is ? { is: `${resolve(is)}` } : this._creation
    if (namespace) return document.createElementNS(namespace, tag, creation)
    // A second argument, even `undefined`, takes the browser's slow path.
    return creation ? document.createElement(tag, creation) : document.createElement(tag)
  }

  _inside(element: Element, tag: string): Place {
    const inside = new Place((tag === 'template' && (element as HTMLTemplateElement).content) || element, null, this)
    inside._isInHtml = !this._namespaceOf(tag)
    return inside
  }

  _add<N extends Node>(node: N): N {
    return unmasked(this._parent).insertBefore(node, this._before)
  }

  /** Adds nodes that were not made through this place. Nothing refers to inert ones, so equal ones would do. */
  _foreign(node: Node, _isInert?: boolean): void {
    this._add(node)
  }

  _text(text: string): void {
    if (onViewNode) return onViewNode(this._add(new Text(text)))
    // Appending a string makes no object for the node.
    if (this._before) this._add(new Text(text))
    else unmasked(this._parent as Element).append(text)
  }

  _marker(): CharacterData {
    return relyOn(this._add(emptyNodeFor(this._parent)))
  }

  /** The node that starts a range. */
  _open(): CharacterData {
    return this._marker()
  }

  /** The node that ends a range or a list. */
  _close(): CharacterData {
    return this._marker()
  }

  /** The two ends of a light-DOM slot. */
  _slot(): [Comment, Comment] {
    return [this._add(new Comment()), this._add(new Comment())]
  }

  /** The node of a region that shows only text. */
  _liveText(text: string, _region: Region): CharacterData {
    return text ? this._add(this._document.createTextNode(text)) : this._marker()
  }

  /** Called before a list's first row. */
  _startList?(): void

  /** While hydrating: a place for new nodes, before those that are yet to be adopted. */
  _aside?(): Place

  /** While hydrating: adds a marker that the server's markup does not have. */
  _ownMarker?(): CharacterData

  /** While hydrating: removes what is left of the range that has been started. */
  _dropRest?(): void

  /** Called when a root's view is complete. */
  _end?(): void
}

keepShape(new Place({} as Node, null))
