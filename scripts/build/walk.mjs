/** Every node of an ESTree syntax tree, each before its children. Nested generators would take many times as long. */
export function walk(node, nodes = []) {
  nodes.push(node)
  for (const key in node) {
    const value = node[key]
    if (typeof value !== 'object') continue
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === 'string') walk(child, nodes)
    }
  }
  return nodes
}
