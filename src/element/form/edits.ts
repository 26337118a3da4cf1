import { afterListeners } from '../../dom/last-listener.js'
import { unmasked } from '../../lifecycle/unmasked.js'

/** The inputs whose `change` waits until the user has finished. */
const COMMITS_LATER = /^(text(area)?|search|email|url|tel|password|number|range|color)$/
const FOCUSABLE =
  ':is(input:not([type=hidden]),select,textarea,button,a[href],[tabindex],[contenteditable]):not(:disabled)'

export function firstFocusable(root: ParentNode): HTMLElement | undefined {
  return root.querySelector<HTMLElement>(FOCUSABLE) ?? undefined
}

/** Makes a control's `input`, `change` and label behave as a built-in one's, whatever its view is made of. */
export class Edits {
  readonly #element: HTMLElement
  /** The latest `input` from inside. It is being dispatched while its phase is not 0. */
  #typing: Event | undefined
  #uncommitted = false
  #insideClick: Event | undefined

  constructor(element: HTMLElement, root: ShadowRoot | HTMLElement, isCheckbox: boolean) {
    this.#element = element
    for (const type of ['input', 'change']) root.addEventListener(type, (event) => this.#contain(event, root), true)
    root.addEventListener('focusout', () => this.#commit(), true)
    root.addEventListener('click', (event) => event.target === element || (this.#insideClick = event), true)
    for (const type of ['click', 'keydown']) {
      root.addEventListener(type, (event) => element.matches(':disabled') && event.stopPropagation(), true)
    }
    // An input in light DOM belongs to the form itself.
    if (root !== element) root.addEventListener('keydown', (event) => this.#submitOnEnter(event as KeyboardEvent))
    // A label sends its click to the element itself, where the view does not hear it.
    element.addEventListener('click', (event) => {
      const inside = event === this.#insideClick ? undefined : firstFocusable(root)
      if (!root.contains((root.getRootNode() as ShadowRoot).activeElement)) unmasked(inside)?.focus()
      if (inside && isCheckbox && !event.defaultPrevented) {
        stopAtTop(inside, root, 'click', () => unmasked(inside).click())
      }
    })
  }

  #submitOnEnter(event: KeyboardEvent): void {
    const { form } = this.#element as HTMLInputElement
    const target = event.target as HTMLInputElement
    // Safari ends a composition with an Enter that only its key code gives away.
    if (event.key !== 'Enter' || event.isComposing || event.keyCode === 229) return
    if (!form || target.localName !== 'input' || target.form) return
    if (/^(button|submit|reset|image|file|color)$/.test(target.type)) return
    afterListeners(this.#element.ownerDocument, event, () => {
      if (event.defaultPrevented) return
      this.#commit()
      // Not `form.elements`, which leaves out image buttons.
      const buttons = (this.#element.getRootNode() as Document).querySelectorAll<HTMLInputElement>('button, input')
      const button = [...buttons].find((each) => each.form === form && /submit|image/.test(each.type))
      if (button) button.click()
      else unmasked(form).requestSubmit()
    })
  }

  /** The inner controls' events stop at the top of the view, because the element fires its own. */
  #contain(event: Event, root: Node): void {
    const target = event.target as Node
    if (target === this.#element || !root.contains(target)) return
    if (event.type === 'input') this.#typing = event
    afterListeners(topOf(target, root), event, () => {
      event.stopPropagation()
      if (event.type === 'change') this.#commit()
    })
  }

  /** Returns whether the edit being made now is one of several that a later `change` completes. */
  _isPartial(): boolean {
    const typing = this.#typing
    if (!typing?.eventPhase || !typing.isTrusted) return false
    const target = typing.target as HTMLInputElement
    return target.isContentEditable || COMMITS_LATER.test(target.type)
  }

  _announce(isPartial: boolean): void {
    this.#uncommitted = true
    this.#element.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
    if (!isPartial) this.#commit()
  }

  #commit(): void {
    if (!this.#uncommitted) return
    this.#uncommitted = false
    this.#element.dispatchEvent(new Event('change', { bubbles: true }))
  }
}

/** The last node that an event from `target` passes before it reaches the element. */
function topOf(target: Node, root: Node): Node {
  if (root.nodeType !== 1) return root
  const parent = unmasked(target).parentNode!
  return parent === root ? target : topOf(parent, root)
}

function stopAtTop(target: Node, root: Node, type: string, dispatch: () => void): void {
  const top = unmasked(topOf(target, root))
  const stop = (event: Event): void => event.stopPropagation()
  top.addEventListener(type, stop)
  dispatch()
  top.removeEventListener(type, stop)
}
