// jsdom and happy-dom have no form association. With this, a control's own members work there. Its form does not know it.
import { linkOf } from './inside.js'

export function imitateFormInternals(element: HTMLElement, internals: ElementInternals): void {
  const root = (): Document => element.getRootNode() as Document
  let [flags, message]: [ValidityStateFlags, string] = [{}, '']
  const members = {
    get form(): Element | null {
      const id = element.getAttribute('form')
      return id === null ? element.closest('form') : (root().getElementById?.(id) ?? null)
    },
    get labels(): Element[] {
      return [...root().querySelectorAll('label')].filter((label) =>
        label.htmlFor ? label.htmlFor === element.id : label.contains(element),
      )
    },
    get willValidate(): boolean {
      return !isDisabledByMarkup(element)
    },
    get validity(): object {
      return new Proxy({ ...flags, valid: !message }, { get: (all, flag) => !!Reflect.get(all, flag) })
    },
    get validationMessage(): string {
      return message
    },
    setFormValue(): void {},
    setValidity(nextFlags: ValidityStateFlags, nextMessage = ''): void {
      ;[flags, message] = [nextFlags, nextMessage]
    },
    checkValidity(): boolean {
      const isValid = !message || !members.willValidate
      if (!isValid) element.dispatchEvent(new Event('invalid', { cancelable: true }))
      return isValid
    },
    reportValidity: (): boolean => members.checkValidity(),
  }
  Object.defineProperties(internals, Object.getOwnPropertyDescriptors(members))
}

export function isDisabledByMarkup(element: Element): boolean {
  return element.hasAttribute('disabled') || !!element.closest('fieldset[disabled]')
}

function clickLabelled(click: Event): void {
  const path = click.composedPath() as HTMLLabelElement[]
  const label = path.find((node) => node.localName === 'label' && node.getRootNode() === click.currentTarget)
  const candidates = label ? [...(click.currentTarget as Document).querySelectorAll('*')] : []
  const link = candidates.map(linkOf).find((each) => each && [...each._internals.labels].includes(label!))
  if (!link || click.defaultPrevented || path.includes(link._element as HTMLLabelElement)) return
  // Not the element's own method, which leaves the focus alone.
  HTMLElement.prototype.click.call(link._element)
}

/** Has labels and fieldsets reach a connected control. Returns what ends that. */
export function imitateSurroundings(element: Element, refresh: () => void): () => void {
  const observer = new MutationObserver(refresh)
  element.getRootNode().addEventListener('click', clickLabelled)
  observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['disabled'] })
  return () => observer.disconnect()
}
