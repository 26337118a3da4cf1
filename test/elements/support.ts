import { container } from '../support/dom.js'

/** A connected element with these props, inside `parent`. */
export function create(tag, props = {}, parent = container()) {
  return parent.appendChild(Object.assign(document.createElement(tag), props))
}

export const one = (element, selector) => element.shadowRoot.querySelector(selector)
export const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)]
export const texts = (element, selector) => all(element, selector).map((node) => node.textContent)
export const focused = (element) => element.shadowRoot.activeElement
export const details = (events) => events.map(({ detail }) => detail)

/** Sends a key to whatever has the focus in `element`. Returns whether it was used. */
export function press(element, key, modifiers = {}) {
  const init = { key, bubbles: true, composed: true, cancelable: true, ...modifiers }
  return !focused(element).dispatchEvent(new KeyboardEvent('keydown', init))
}
