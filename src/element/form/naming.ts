import { unmasked } from '../../lifecycle/unmasked.js'
import { observable } from '../../reactive/observable.js'
import { linkOf, partsOf } from './inside.js'
import type { FormLink } from './link.js'
import { descriptionOf, nameOf, referredTo, watchPage, type Words } from './page-words.js'

const FIELD =
  'input:not([type=hidden],[type=button],[type=submit],[type=reset]),select,textarea,[contenteditable],' +
  '[role=combobox],[role=textbox],[role=searchbox],[role=spinbutton],[role=slider]'
const OTHER_CONTROL = 'button,input:not([type=hidden]),a[href],[role][tabindex]'

interface FromPage {
  _name: Words
  _description: Words
  _isRequired: boolean
}

/** The control in a view that the page's words are meant for: its first field, or else its first button. */
function mainControl(link: FormLink): HTMLElement | undefined {
  const parts = partsOf(link._host).filter((part) => !part.closest('[hidden]') || !link._host._shadow?.contains(part))
  const isField = (part: HTMLElement): boolean => (linkOf(part) ? 'required' in part : part.matches(FIELD))
  return parts.find(isField) ?? parts.find((part) => linkOf(part) || part.matches(OTHER_CONTROL))
}

function isNamedByView(control: HTMLElement): boolean {
  const labels = [...((control as HTMLInputElement).labels ?? [])]
  return control.matches('[aria-label],[aria-labelledby]') || labels.some((label) => label.textContent.trim())
}

/** Has a page's `<label>`, `aria-label` and the like reach the control in a view, which ids cannot. */
export class Naming {
  readonly #link: FormLink
  /** The name that the page gives. */
  readonly _label = observable('')
  /** From the form control whose main control this one is. */
  _inherited: FromPage | undefined
  /** Each takes back one thing that has been done. */
  #undo: ((() => unknown) | undefined)[] = []

  constructor(link: FormLink) {
    this.#link = link
  }

  _release(): void {
    for (const undo of this.#undo.splice(0)) undo?.()
  }

  /** Returns the page's elements whose text it has used. */
  _apply(): Element[] {
    const link = this.#link
    const words = this.#read()
    this._label(words._name._text)
    this._release()
    this.#undo.push(watchPage(link))
    // With a role, the element is itself what a screen reader names.
    const hasRole = link._internals.role || link._element.role
    const control = hasRole ? undefined : mainControl(link)
    const inner = linkOf(control)
    if (inner) {
      inner._naming._inherited = words
      inner._refresh()
      this.#undo.push(() => (inner._naming._inherited = undefined))
    } else if (control) {
      this.#write(control, words)
    } else if (hasRole && this._inherited && !link._internals.ariaLabel) {
      Object.assign(link._internals, {
        ariaLabel: words._name._text || null,
        ariaDescription: words._description._text || null,
      })
      this.#undo.push(() => Object.assign(link._internals, { ariaLabel: null, ariaDescription: null }))
    }
    return [...words._name._sources, ...words._description._sources]
  }

  #read(): FromPage {
    const [name, description, inherited] = [nameOf(this.#link), descriptionOf(this.#link), this._inherited]
    const more = inherited?._description
    return {
      _name: name._text || !inherited ? name : inherited._name,
      _description: {
        _text: `${description._text} ${more?._text ?? ''}`.trim(),
        _sources: [...description._sources, ...(more?._sources ?? [])],
      },
      _isRequired: this.#link._required() || !!inherited?._isRequired,
    }
  }

  /** Gives the text too, for engines and tools that do not follow references to elements. */
  #write(control: HTMLElement, { _name: name, _description: description, _isRequired: isRequired }: FromPage): void {
    const set = (attribute: string, write: () => unknown): void => {
      const before = control.getAttribute(attribute)
      write()
      const ours = control.getAttribute(attribute)
      this.#undo.push(() => {
        if (control.getAttribute(attribute) !== ours) return
        if (before === null) control.removeAttribute(attribute)
        else control.setAttribute(attribute, before)
      })
    }
    const add = (attribute: string, text: string): void => {
      if (text && !control.hasAttribute(attribute)) set(attribute, () => control.setAttribute(attribute, text))
    }
    // A label around the element would be read with all of the view's text in it.
    const canRefer = ({ _sources: sources }: Words): boolean =>
      sources.length > 0 && 'ariaLabelledByElements' in control && !sources.some((source) => isAround(source, control))

    if (!isNamedByView(control)) {
      add('aria-label', name._text)
      if (canRefer(name)) set('aria-labelledby', () => (control.ariaLabelledByElements = name._sources))
    }
    add('aria-description', description._text)
    if (canRefer(description)) {
      const sources = [...referredTo(control, 'aria-describedby'), ...description._sources]
      set('aria-describedby', () => (control.ariaDescribedByElements = sources))
    }
    if (isRequired && control.matches(`:is(${FIELD}):not([required],[type=radio])`)) add('aria-required', 'true')
  }
}

function isAround(source: Element, node: Element | undefined): boolean {
  return !!node && (unmasked(source).contains(node) || isAround(source, (node.getRootNode() as ShadowRoot).host))
}
