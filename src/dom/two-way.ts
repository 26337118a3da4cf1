import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import { isWritableObservable } from '../reactive/observable.js'
import type { Observable } from '../reactive/types.js'
import { kebabCase, resolve } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { bind } from './binding.js'
import { Listener } from './listen.js'
import { writeProperty, writeState } from './writers.js'

type Control = HTMLInputElement & HTMLSelectElement & { observables?: Record<string, Observable> }

/** The events after which a property other than a control's own may have changed. */
const OTHER_EVENTS = 'toggle close scroll timeupdate volumechange ratechange'

/** `bind:<name>`: shows `model` in a property, and writes the user's changes back. */
export function bindBothWays(element: Element, name: string, props: Props, owner: Owner): void {
  const control = element as Control
  const model = props[`bind:${name}`]
  const tag = element.localName
  if (!isWritableObservable(model)) throw TypeError(`elko: bind:${name} on <${tag}> needs a writable observable`)
  const isCustom = tag.includes('-')
  const isValue = name === 'value' && !isCustom
  const isGroup = name === 'group' && !isCustom
  const isMultiple = (): boolean => control.type === (isGroup ? 'checkbox' : isValue && 'select-multiple')
  // From the view, not the DOM, so that it need not be a string.
  const ownValue = (): unknown => ('value' in props ? resolve(props.value) : control.value)

  const read = (): unknown => {
    const current = model.peek()
    if (isGroup) {
      if (!isMultiple()) return control.checked ? ownValue() : current
      const chosen = (current ?? []) as unknown[]
      if (chosen.includes(ownValue()) === control.checked) return current
      return control.checked ? [...chosen, ownValue()] : chosen.filter((item) => item !== ownValue())
    }
    if (isMultiple()) {
      const chosen = [...control.selectedOptions].map((option) => option.value)
      return `${chosen}` === `${current}` ? current : chosen
    }
    const isNumeric = /number|range/.test(control.type) ? typeof current !== 'string'
      : tag === 'select' && typeof current === 'number' && !isNaN(+control.value)
    return isValue && isNumeric ? (control.value ? +control.value : null) : Reflect.get(element, name)
  }

  const write = (_element: Element, _name: string, value: unknown): void => {
    if (isGroup) {
      control.checked = isMultiple() ? !!(value as unknown[] | undefined)?.includes(ownValue()) : value === ownValue()
    } else if (isMultiple()) {
      for (const option of control.options) option.selected = !!(value as unknown[])?.map(String).includes(option.value)
    } else if (isValue && (typeof value !== 'number' || value !== read())) {
      writeState(element, name, value)
    } else if (read() !== value) {
      writeProperty(element, name, value)
    }
  }

  const writeBack = (): void => {
    const value = read()
    if (value !== model.peek()) model(value)
  }

  const listener = new Listener((event) => {
    writeBack()
    // A model that refused the edit has not changed, so nothing else would show its value again.
    if (event.type === 'change') write(element, name, model.peek())
  }, owner)
  const events = `input change ${isValue || isGroup ? '' : `${kebabCase(name)}-changed ${OTHER_EVENTS}`}`
  // Capturing, so that the model is written before the view's own listeners run.
  for (const type of events.trim().split(' ')) element.addEventListener(type, listener, true)
  // A group's member also depends on its own value, which may be live.
  bind(element, name, model, isGroup ? (source) => (ownValue(), resolve(source)) : resolve, write, owner)

  // An elko element need not fire an event for its prop to be followed.
  const following = control.observables?.[name]?.subscribe(writeBack)
  if (following) addCleanUp(owner, () => following.dispose())
  if (tag === 'select') whenOptionsChange(element, owner, () => write(element, name, model.peek()))
}

/** Options that come later must get their chance to be the chosen one. */
export function whenOptionsChange(select: Element, owner: Owner, choose: () => void): void {
  const observer = new MutationObserver(choose)
  observer.observe(select, { childList: true, subtree: true, attributeFilter: ['selected', 'value'] })
  addCleanUp(owner, () => observer.disconnect())
}
