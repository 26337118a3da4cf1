export const SVG = 'http://www.w3.org/2000/svg'
export const MATHML = 'http://www.w3.org/1998/Math/MathML'

export function isForeign(namespace: unknown): boolean {
  return namespace === SVG || namespace === MATHML
}

/** What the namespace of a child depends on. An element is one. */
export interface Parent {
  readonly namespaceURI?: string | null | undefined
  readonly localName: string
  getAttribute(name: string): string | null | undefined
}

/** Whether `tag` is in the namespace of its parent, an SVG or MathML element. Some of those hold HTML again. */
function staysForeign(tag: string, parent: Parent): boolean {
  const { namespaceURI: namespace, localName: parentTag } = parent
  if (namespace !== MATHML) return namespace === SVG && !/^(foreignObject|desc|title)$/.test(parentTag)
  if (/^m([inos]|text)$/.test(parentTag)) return /^m(glyph|alignmark)$/.test(tag)
  if (parentTag !== 'annotation-xml') return true
  return tag !== 'svg' && !/^(text\/html|application\/xhtml\+xml)$/i.test(parent.getAttribute('encoding')!)
}

/** The namespace that the HTML parser gives `tag` inside `parent`, unless that is HTML's. */
export function foreignNamespace(tag: string, parent?: Parent): string | undefined {
  if (parent && staysForeign(tag, parent)) return parent.namespaceURI!
  return (
    tag === 'svg' ? SVG
    : tag === 'math' ? MATHML
    : undefined
  )
}
