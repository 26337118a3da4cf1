import { unmasked } from '../lifecycle/unmasked.js'
import type { Props } from '../view/description.js'
import { onViewNode } from '../view/hooks.js'
import { isCustomTag } from '../view/names.js'
import type { TextRegion } from './text-region.js'
import { relyOn } from './text-runs.js'

/** A custom element's child is given to a slot, where even an empty text would hide the fallback. A comment is not. */
export function takesEmptyText(parent: Node): boolean {
  return !isCustomTag(unmasked(parent as Element).localName ?? '')
}

/** What it takes to make more than an HTML element of the page's registry. See creation.ts. */
export interface CreationRules {
  _scopeOf(place: Place): Place['_creation']
  _namespaceOf(place: Place, tag: string): string | undefined
  _element(place: Place, tag: string, props: Props): Element
}

let creationRules: CreationRules | undefined

export function setCreationRules(rules: CreationRules): void {
  creationRules = rules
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
    this._creation = outer ? outer._creation : creationRules?._scopeOf(this)
  }

  _namespaceOf(tag: string): string | undefined {
    return creationRules?._namespaceOf(this, tag)
  }

  /** Gives an element, which `_add` puts in place once it is complete. */
  _element(tag: string, props: Props): Element {
    return creationRules ? creationRules._element(this, tag, props) : this._document.createElement(tag)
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
    return relyOn(this._add(takesEmptyText(this._parent) ? new Text() : new Comment()))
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
  _liveText(text: string, _region: TextRegion): CharacterData {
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
