import { afterDispatch } from '../../dom/last-listener.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { PART } from '../../view/markup-format.js'
import { linkOf, partsOf, pathOf } from './inside.js'
import type { FormLink } from './link.js'

const TAKES_ENTER = /^(button|submit|reset|image|file|color)$/
/** With more than one of these and no submit button, Enter does not submit a form. */
const ONE_LINE = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/

function isOneLine(element: Element): boolean {
  return element.localName === 'input' && ONE_LINE.test((element as HTMLInputElement).type)
}

function holdsOneLine(element: Element): boolean {
  const host = linkOf(element)?._host
  const inside = host ? partsOf(host) : [...(unmasked(element).shadowRoot?.querySelectorAll('*') ?? [])]
  return isOneLine(element) || inside.some(holdsOneLine)
}

function submitImplicitly(form: HTMLFormElement, input: Element): void {
  const { elements, getRootNode, requestSubmit } = unmasked(form)
  // Not `elements`, which leaves out image buttons.
  const buttons = (getRootNode() as Document).querySelectorAll<HTMLInputElement>('button, input')
  const button = [...buttons].find((each) => each.form === form && /submit|image/.test(each.type))
  if (button) return button.click()
  const controls = new Set([...elements].map((each) => (each.hasAttribute(PART) ? each.parentElement! : each)))
  // The inputs of a light-DOM control are among the form's own.
  const fields = [...controls].filter((each) => linkOf(each)?._host._definition._shadow !== false && holdsOneLine(each))
  if (isOneLine(input) && fields.length < 2) requestSubmit()
}

/** A capturing listener for `keydown` and `keypress`. `commit` is called before the form is submitted. */
export function submitOnEnter(link: FormLink, event: KeyboardEvent, commit: () => void): void {
  const { _element: element, _internals: { form } } = link
  // A browser acts on `keypress`, which does not come while text is composed. A script sends only `keydown`.
  const isDue = event.isTrusted ? event.type === 'keypress' : event.type === 'keydown' && !event.isComposing
  if (!form || event.key !== 'Enter' || event.keyCode === 229 || !isDue) return
  afterDispatch(event, () => {
    const path = pathOf(event) as HTMLInputElement[]
    const input = unmasked(path[0])
    if (event.defaultPrevented || link._isDisabled() || !input) return
    if (input.localName === 'input' ? TAKES_ENTER.test(input.type) : !linkOf(input)?._isRadio) return
    const isControl = (node: HTMLInputElement): boolean => node === path[0] || !!linkOf(node)
    const innerForm = path
      .slice(0, path.indexOf(element as HTMLInputElement))
      .find((node) => isControl(node) && node.form)?.form
    // In light DOM the input belongs to the form around it, which is not ours if the element's `form` names another.
    if (innerForm && (innerForm === form || !unmasked(innerForm).contains(element))) return
    if (innerForm) event.preventDefault()
    commit()
    submitImplicitly(form, input)
  })
}
