const HTML = 'http://www.w3.org/1999/xhtml'
/** The SVG and MathML elements whose children are HTML again. */
const HOLDS_HTML = /^(foreignObject|desc|title|m[inos]|mtext|annotation-xml)$/

/** The namespace of a `tag` inside `parent`, unless that is HTML's. */
export function foreignNamespace(tag: string, parent: Node): string | undefined {
  if (tag === 'svg') return 'http://www.w3.org/2000/svg'
  if (tag === 'math') return 'http://www.w3.org/1998/Math/MathML'
  const namespace = (parent as Element).namespaceURI
  return namespace && namespace !== HTML && !HOLDS_HTML.test((parent as Element).localName) ? namespace : undefined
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

  constructor(parent: Node, before: Node | null, outer?: Place) {
    this._parent = parent
    this._before = before
    this._document = outer?._document ?? parent.ownerDocument!
    const registry = !outer && (parent as Element).customElementRegistry
    this._creation = registry && registry !== customElements ? { customElementRegistry: registry } : outer?._creation
  }

  /** Gives an element, which `_add` puts in place once it is complete. */
  _element(tag: string): Element {
    const namespace = foreignNamespace(tag, this._parent)
    const { _document: document, _creation: creation } = this
    return namespace ? document.createElementNS(namespace, tag, creation) : document.createElement(tag, creation)
  }

  _inside(element: Element): Place {
    const content = element.localName === 'template' && (element as HTMLTemplateElement).content
    return new Place(content || element, null, this)
  }

  _add<N extends Node>(node: N): N {
    return this._parent.insertBefore(node, this._before)
  }

  /** Adds nodes that were not made through this place. */
  _foreign(node: Node): void {
    this._add(node)
  }

  _text(text: string): void {
    this._add(new Text(text))
  }

  /** The node that starts a range. */
  _open(): CharacterData {
    return this._add(new Text())
  }

  /** The node that ends a range. */
  _close(): CharacterData {
    return this._open()
  }

  /** The two ends of a light-DOM slot. */
  _slot(): [CharacterData, CharacterData] {
    return [this._open(), this._close()]
  }

  /** The node of a region that shows only text. */
  _liveText(text: string): CharacterData {
    return this._add(new Text(text))
  }
}
