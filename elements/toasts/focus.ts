import { activeBeside } from '../shared/focus.js'
import { inPageOf } from '../shared/page.js'
import { unmasked } from '../shared/unmasked.js'

/** Removing the toast that has the focus would drop a keyboard user at the top of the page. */
export class FocusKeeper {
  /** The stack that has the focus, or had it last. */
  #stack: HTMLElement | undefined
  #origin: HTMLElement | undefined
  /** The path of the page's last `focusout`, which, unlike `relatedTarget`, leads into other shadow roots. */
  #left: EventTarget[] = []

  constructor(element: Element | undefined) {
    inPageOf(element, (page, signal) =>
      page.addEventListener('focusout', (event) => (this.#left = event.composedPath()), { capture: true, signal }))
  }

  entered({ currentTarget, relatedTarget }: FocusEvent): void {
    this.#stack = currentTarget as HTMLElement
    if (!relatedTarget || this.#stack.contains(relatedTarget as Node)) return
    this.#origin = (this.#left.includes(relatedTarget) ? this.#left[0] : relatedTarget) as HTMLElement
  }

  isInside(): boolean {
    return this.#focusedAt() >= 0
  }

  /** Call it before a change. What it returns passes the focus on, if its toast has gone by then. */
  note(staysInside: boolean): () => void {
    const at = this.#focusedAt()
    const button = this.#buttons()[at]
    let isDone = false
    return () => {
      if (isDone || !button || button.isConnected) return
      isDone = true
      const buttons = staysInside ? this.#buttons() : []
      unmasked(buttons[at] ?? buttons.at(-1) ?? this.#origin)?.focus({ preventScroll: true })
      if (!buttons.length) this.#origin = undefined
    }
  }

  #buttons(): HTMLElement[] {
    return this.#stack?.isConnected ? [...this.#stack.querySelectorAll('button')] : []
  }

  #focusedAt(): number {
    return this.#stack ? this.#buttons().indexOf(activeBeside(this.#stack) as HTMLElement) : -1
  }
}
