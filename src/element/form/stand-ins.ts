// A server writes built-in controls that submit in an element's place until it is defined. See view/markup-format.ts.
import { unmasked } from '../../lifecycle/unmasked.js'
import { PART, PROPS, RENDERED } from '../../view/markup-format.js'
import { BY_ATTRIBUTE } from '../element-prop.js'
import type { Host } from '../host.js'
import { linkOf } from './inside.js'

const STAND_IN = `:is(input,button)[${PART}]`
let observer: MutationObserver | undefined

function drop(element: Node, nodes: Iterable<Node>): void {
  for (const node of [...nodes] as Element[]) {
    if (unmasked(node).matches?.(STAND_IN) && node !== linkOf(element)?._proxy) node.remove()
  }
}

/** Also those that come later, from a parser that has yet to reach them or from a morph. */
export function dropStandIns(element: Element): void {
  drop(element, element.children)
  observer ??= new MutationObserver((records) => records.forEach((record) => drop(record.target, record.addedNodes)))
  observer.observe(element, { childList: true })
  const form = element.closest('form')
  if (form && element.hasAttribute(RENDERED)) nameTheForm(form)
}

/**
 * On Back, Chromium knows a form by the names of its first built-in controls, but leaves out those that have a `form`
 * attribute. Without one, the stand-ins of the controls that are not defined yet would make it another form.
 */
function nameTheForm(node: HTMLFormElement): void {
  const form = unmasked(node)
  for (const input of form.querySelectorAll<HTMLInputElement>(`input[${PART}]:not([form])`)) {
    input.setAttribute('form', (form.id ||= `elko${Math.random()}`))
    // Another element has the same id.
    if (input.form !== node) input.removeAttribute('form')
  }
}

/** An element takes these when it starts, but a form may ask a sleeping one for its value before that. */
export function takeSentProps(host: Host): void {
  const text = host._element.getAttribute(PROPS)
  if (!text || host._running || host._sent) return
  const sent = JSON.parse(text) as Record<string, unknown>
  for (const { _name: name } of host._definition._props) {
    const prop = host._propNamed(name)
    const isSetByScript = prop._writer !== BY_ATTRIBUTE
    if (Object.hasOwn(sent, name) && !isSetByScript) prop._set(prop._accept(sent[name]), BY_ATTRIBUTE)
  }
}
