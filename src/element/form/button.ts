/*
 * Only a built-in button can submit a form with its name and value, or be the one that Enter presses. So for as long
 * as a click or an Enter takes, the element has a hidden one as its child. At other times frameworks find no stranger there.
 */
import { afterDispatch } from '../../dom/last-listener.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { PART } from '../../view/markup-format.js'
import type { FormControl } from '../../view/params/definition.js'
import { buttonType, SUBMITTER_ATTRIBUTES } from '../../view/params/form-values.js'
import type { Host } from '../host.js'
import { addMembers, type ElementBase, formClass } from './form-class.js'
import { partsOf } from './inside.js'
import { FormLink } from './link.js'

/** What a button has beyond its params. */
export interface FormButtonMembers extends Pick<ElementInternals, 'form' | 'labels'> {
  type: 'submit' | 'reset' | 'button'
  name: string
  value: string
  disabled: boolean
}

/** What `formButton` returns. It is no `FormControl`, so that an element gets a button's members in its type. */
export interface FormButton {
  /** For types only. */
  readonly '~isButton': true
}

/** By tree, the connected buttons. */
const trees = /* @__PURE__ */ new WeakMap<Node, Set<Button>>()

function beforeEnter(event: Event): void {
  if ((event as KeyboardEvent).key !== 'Enter') return
  for (const button of trees.get(event.currentTarget as Node) ?? []) button._addProxy()
}

class Button extends FormLink {
  override _passesClicks = true
  #peers: Set<Button> | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(host: Host) {
    super(host)
    this._element.addEventListener('click', (event) => this.#clicked(event), true)
  }

  override _moved(): void {
    this.#peers?.delete(this)
    this.#peers = undefined
    super._moved()
    if (!this._element.isConnected) return
    const root = this._element.getRootNode()
    this.#peers = (trees.get(root) ?? new Set<Button>()).add(this)
    trees.set(root, this.#peers)
    // On some systems the two come in different tasks.
    for (const type of ['keydown', 'keypress']) root.addEventListener(type, beforeEnter, true)
  }

  override _started(owner: Owner): void {
    super._started(owner)
    this.#disarm()
  }

  /** In light DOM a button in the view belongs to the form, and would submit it a second time. */
  #disarm(): void {
    if (this._host._definition._shadow || !this._host._running) return
    for (const part of partsOf(this._host) as HTMLButtonElement[]) {
      if (part.matches('button,input[type=submit],input[type=reset]')) part.type = 'button'
    }
  }

  /** A button in another control's view leaves the form to that one. */
  #action(): string | null {
    return this._internals.form && !this._wrapper() ? buttonType(this._element.getAttribute('type')) : null
  }

  /** Adds the hidden button, if this is a submit button. */
  _addProxy(): void {
    const { _element: element } = this
    this.#disarm()
    if (this.#action() !== 'submit') return this._proxy?.remove()
    const proxy = (this._proxy ??= Object.assign(element.ownerDocument.createElement('button'), {
      hidden: true,
      slot: PART,
    }))
    proxy.setAttribute(PART, '')
    proxy.style.display = 'none'
    for (const name of SUBMITTER_ATTRIBUTES) {
      const text = element.getAttribute(name)
      if (text === null) proxy.removeAttribute(name)
      else proxy.setAttribute(name, text)
    }
    // After a light-DOM view it would be taken for one of the page's children.
    const viewEnd = this._host._running?._lightDom?._closing
    if (proxy.parentNode !== element) Node.prototype.insertBefore.call(element, proxy, viewEnd ?? null)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => proxy.remove())
  }

  #clicked(event: Event): void {
    if (event.target === this._proxy) {
      // There is no view yet to hear of it, so the browser may submit by itself.
      if (!this._host._running) return
      // Enter has pressed it. The page and the view expect that click on the element.
      event.preventDefault()
      event.stopImmediatePropagation()
      this._element.click()
    } else if (!this._pointing._isPassingOn) {
      this.#disarm()
      afterDispatch(event, () => event.defaultPrevented || this._isDisabled() || this.#activate())
    }
  }

  #activate(): void {
    const [form, action] = [unmasked(this._internals.form), this.#action()]
    this._addProxy()
    if (action === 'submit') form!.requestSubmit(this._proxy)
    else if (action === 'reset') form!.reset()
  }
}

const typeMember: ThisType<HTMLElement> & object = {
  get type(): string {
    return buttonType(this.getAttribute('type'))
  },
  set type(type: string) {
    this.setAttribute('type', type)
  },
}

/** For the `form` option: makes the element a button that submits or resets its form, as its `type` attribute says. */
export function formButton(): FormButton {
  const install: FormControl = (Base) => {
    const type = formClass(Base as ElementBase, { _options: {} }, Button, {
      type: 'submit',
      name: '',
      value: '',
      disabled: false,
    })
    addMembers(type, typeMember)
    return type
  }
  return install as unknown as FormButton
}
