// The properties of a built-in element, such as `value` and `checked`, whose attributes are only their defaults.
import { unmasked } from '../lifecycle/unmasked.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { isAwaited, resolveAttribute } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { bind } from './binding.js'
import { SHOW_AGAIN } from './form-reset.js'
import { Listener } from './listen.js'
import { isSelect, keepChosen, showChoice } from './select.js'
import { writeState } from './writers.js'

const DEFAULTS: Record<string, string> = {
  value: 'defaultValue', checked: 'defaultChecked', selected: 'defaultSelected',
}

/** Has a form control's reset call `show`, because a value that has not changed would not be written. */
export function showAgainOnReset(element: Element, owner: Owner, show: () => void): void {
  element.addEventListener(SHOW_AGAIN, new Listener(show, owner))
}

/** A fixed value is also the default, as it is in HTML. */
function writeDefault(element: Element, name: string, props: Props): void {
  const [defaultName, value] = [DEFAULTS[name], props[name]]
  if (value == null || value === false) return
  if (name === 'selectedIndex')
    (element as HTMLSelectElement).options?.[value as number]?.toggleAttribute('selected', true)
  // A textarea's default is its content, which its children may have a claim on.
  if (!defaultName || !(defaultName in element) || defaultName in props || (name === 'value' && element.firstChild))
    return
  Reflect.set(element, defaultName, value)
}

function followState(element: Element, name: string, props: Props, write: typeof writeState, owner: Owner): void {
  const source = props[name]
  if (typeof source === 'function' || isAwaited(source)) {
    bind(element, name, source, resolveAttribute, write, owner)
    if (DEFAULTS[name]) showAgainOnReset(element, owner, () => write(element, name, resolveAttribute(source)))
  } else {
    writeDefault(element, name, props)
    write(element, name, source)
  }
}

export function applyState(node: Element, name: string, props: Props, owner: Owner): void {
  followState(unmasked(node), name, props, writeState, owner)
}

/** A select's `value`. */
export function applyChoice(select: Element, name: string, props: Props, owner: Owner): void {
  if (!isSelect(select)) return applyState(select, name, props, owner)
  followState(select, name, props, showChoice, owner)
  keepChosen(select, props, owner)
}
