export function isElement(node: Node): node is HTMLElement {
  const type: unknown = node.nodeType
  // Only a form's field can stand in for the number. On a walk this is cheaper than `unmasked`.
  return type === Node.ELEMENT_NODE || typeof type === 'object'
}
