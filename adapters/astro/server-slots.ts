// Astro hands over each slot as markup, with no `slot` attribute. client-slots.ts does the same to nodes.
import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5'
import { attribute } from '../../src/server/escape.js'

export interface Child {
  slot: string
  markup: string
}

/** The node's own bytes, which hold the markers of any element in it, and the slot's name. */
function assigned(node: Tree.ChildNode, source: string, slot: string): string {
  const { startOffset: start, endOffset: end } = node.sourceCodeLocation!
  const name = attribute('slot', slot)
  if (!('tagName' in node)) return `<span${name}>${source.slice(start, end)}</span>`
  const old = node.sourceCodeLocation!.attrs?.slot
  const afterTag = start + 1 + node.tagName.length
  return source.slice(start, old?.startOffset ?? afterTag) + name + source.slice(old?.endOffset ?? afterTag, end)
}

function isContent(node: Tree.ChildNode): boolean {
  return 'tagName' in node || ('value' in node && /[^ \t\n\f\r]/.test(node.value))
}

function childrenIn(name: string, source: string): Child[] {
  // The parser makes up a node for a stray end tag.
  const nodes = parseFragment(source, { sourceCodeLocationInfo: true }).childNodes.filter(
    (node) => node.sourceCodeLocation,
  )
  if (name === 'default') return nodes.some(isContent) ? [{ slot: '', markup: source }] : []
  return nodes.filter(isContent).map((node) => ({ slot: name, markup: assigned(node, source, name) }))
}

/** The element's children. Astro leaves blanks between named slots, which must not hide the default slot's fallback. */
export function childrenOf(slots: Record<string, string>): Child[] {
  return Object.entries(slots).flatMap(([name, source]) => childrenIn(name, `${source}`))
}
