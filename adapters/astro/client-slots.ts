// For `client:only`. The rules are those of server-slots.ts.
function isContent(node: Node): boolean {
  return node instanceof Element || (node instanceof Text && /[^ \t\n\f\r]/.test(node.data))
}

function assigned(node: Node, slot: string): Element {
  const element = node instanceof Element ? node : document.createElement('span')
  if (element !== node) element.append(node)
  element.setAttribute('slot', slot)
  return element
}

export function nodesOf(slots: Record<string, string>): Node[] {
  return Object.entries(slots).flatMap(([name, markup]) => {
    const template = document.createElement('template')
    template.innerHTML = markup
    const nodes = [...template.content.childNodes]
    if (name === 'default') return nodes.some(isContent) ? nodes : []
    // `fallback` is what Astro showed until now.
    return name === 'fallback' ? [] : nodes.filter(isContent).map((node): Node => assigned(node, name))
  })
}
