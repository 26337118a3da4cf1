import { isStateProperty, kebabCase } from '../../view/attributes.js'
import type { Props } from '../../view/description.js'
import { DEFERRED } from '../../view/markup-format.js'
import { isCustomTag } from '../../view/names.js'

/** A custom element keeps its other attributes, which may be its own. */
function clearCustom(element: Element, props: Props): void {
  // When a tree is upgraded its parents go first, and the view has to see this element's properties now.
  customElements.upgrade(element)
  if ('class' in props) element.removeAttribute('class')
  if (!element.hasAttribute(DEFERRED)) return
  for (const key in props) {
    const name = key.replace(/^(prop|bind):/, '')
    if (name in element && !(name in HTMLElement.prototype)) element.removeAttribute(kebabCase(name))
  }
}

/** Removes what the view would not have written: stale attributes, and those that stood in for properties. */
export function clearServerAttributes(element: Element, props: Props): void {
  const tag = element.localName
  if (isCustomTag(tag)) return clearCustom(element, props)
  if (!element.hasAttributes()) return
  const written = Object.keys(props)
    // These two are written as changes, and so have to start empty.
    .filter((name) => name !== 'style' && name !== 'class' && !isStateProperty(tag, name))
    .map((name) => name.replace(/^attr:/, '').toLowerCase())
  // Opened before the script came. A modal dialog that lost the attribute would be hidden, and still block the page.
  if (tag === 'dialog' || tag === 'details') written.push('open')
  for (const name of element.getAttributeNames()) {
    // A customized element may have attributes of its own.
    const isOwn = element.hasAttribute('is') && !(name in props || `bind:${name}` in props)
    if (!isOwn && !written.includes(name.toLowerCase())) element.removeAttribute(name)
  }
}

/** For the development build: the attributes in which server and browser should agree. */
export function comparableAttributes(element: Element): string {
  return [...element.attributes]
    .filter(({ name }) => !isCustomTag(element.localName) && !/^(style|value|checked|selected|muted|open)$/.test(name))
    .map(({ name, value }) => ` ${name}="${value}"`)
    .sort()
    .join('')
}
