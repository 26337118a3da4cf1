import { container } from './dom.js'

/** Parses server markup, with its shadow roots, and does not connect it yet. */
export function parsed(markup) {
  // Not `Document.parseHTMLUnsafe`, which drops comments in Chromium.
  const root = document.implementation.createHTMLDocument().createElement('div')
  root.setHTMLUnsafe(markup)
  return root
}

export const connected = (node) => container().appendChild(node)

/** Every node under `root`, through shadow roots. */
export function allNodes(root) {
  return [...(root.shadowRoot?.childNodes ?? []), ...root.childNodes].flatMap((node) => [node, ...allNodes(node)])
}

/** What a tree shows: no markers, attributes in order, and the state of its controls. */
export function shape(node) {
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : ''
  const inside = (parent) => [...parent.childNodes].map(shape).join('')
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${value}"`).sort().join('')
  const state = node.matches('input, textarea, select') ? `(${node.value} ${node.checked})` : ''
  return `<${node.localName}${attributes}>${state}${node.shadowRoot ? `{${inside(node.shadowRoot)}}` : ''}${inside(node)}</>`
}

/** Starts to watch `root`. The function returned gives the nodes that were not there. */
export function newNodes(root) {
  const known = new Set(allNodes(root))
  return () => allNodes(root).filter((node) => !known.has(node)).map((node) => node.nodeName)
}
