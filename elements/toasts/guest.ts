import { onDispose, render, type View } from 'elko'
import { unmasked } from '../shared/unmasked.js'

/** What the toasts inherit at home, and a dialog elsewhere in the page may not. */
const INHERITED = [
  'font-family', 'font-size', 'direction', 'color-scheme',
  ...['background', 'color', 'accent', 'border-color', 'radius', 'success', 'warning', 'error']
    .map((name) => `--elko-${name}`),
]

/**
 * Shows `view` inside `modal`, styled as it is in `home`, until its owner is disposed. All that is outside a modal
 * dialog is inert, even in the top layer, and `home` cannot be moved there, because a framework may own it.
 */
export function visit(modal: Element, home: HTMLElement, view: () => View): HTMLElement {
  const guest = home.ownerDocument.createElement('div')
  const root = guest.attachShadow({ mode: 'open' })
  const inherited = getComputedStyle(home)
  guest.setAttribute('elko-toasts', '')
  for (const name of INHERITED) guest.style.setProperty(name, inherited.getPropertyValue(name))
  root.adoptedStyleSheets = [...home.shadowRoot!.adoptedStyleSheets]
  // A server's markup has its styles as elements.
  for (const style of home.shadowRoot!.querySelectorAll('style, link')) root.append(style.cloneNode(true))
  // Many dialogs close at a click outside their box.
  guest.addEventListener('click', (event) => event.stopPropagation())
  unmasked(modal).append(guest)
  render(view, root)
  root.querySelector('section')!.showPopover?.()
  onDispose(() => guest.remove())
  return guest
}
