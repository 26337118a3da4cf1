import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import { isObject, resolveAttribute } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { NOT_GIVEN, optionAttribute, standsFor } from '../view/options.js'
import { followAsAttribute } from './attribute-rules.js'
import { Listener } from './listen.js'
import { writeAttribute } from './writers.js'

/** On an option: its value as the view gave it, which need not be text. */
const GIVEN = Symbol()
/** Set and removed at once, to tell a select of a change that the DOM does not show. */
const REVALUED = 'elko-value'

type Option = HTMLOptionElement & { [GIVEN]?: unknown }

/** In SVG that tag is no select. */
export function isSelect(element: Element): element is HTMLSelectElement {
  return element.localName === 'select' && 'options' in element
}

export function givenValue(element: Element, fallback: unknown = NOT_GIVEN): unknown {
  return GIVEN in element ? element[GIVEN] : fallback
}

/** Notes an option's value, and returns what its attribute gets. */
export function giveValue(option: Element, value: unknown): unknown {
  if (GIVEN in option) {
    option.toggleAttribute(REVALUED)
    option.toggleAttribute(REVALUED)
  }
  ;(option as Option)[GIVEN] = value
  return optionAttribute(value)
}

function writeOptionValue(option: Element, name: string, value: unknown): void {
  writeAttribute(option, name, giveValue(option, value))
}

export function applyOptionValue(option: Element, name: string, value: unknown, owner: Owner): void {
  followAsAttribute(option, name, value, writeOptionValue, owner)
}

function optionsFor(select: HTMLSelectElement, value: unknown): Option[] {
  const values = select.multiple && Array.isArray(value) ? value : select.multiple && value == null ? [] : [value]
  return [...select.options].filter((option) => {
    const [given, text] = [givenValue(option), option.value]
    return values.some((each) => standsFor(each, given, text))
  })
}

export function showChoice(element: Element, _name: string, value: unknown): void {
  const select = element as HTMLSelectElement
  const options = optionsFor(select, value)
  if (select.multiple) for (const option of select.options) option.selected = options.includes(option)
  // Of several that have the same value, the user may have chosen a later one.
  else if (!options.some((option) => option.selected)) select.selectedIndex = options[0]?.index ?? -1
}

/** The user's choice, as the kind of value that `current` or the options are. It is `current` if that is on show. */
export function readChoice(select: HTMLSelectElement, current: unknown): unknown {
  const [shown, chosen] = [optionsFor(select, current), [...select.options].filter((option) => option.selected)]
  if (
    chosen.every((option) => shown.includes(option)) &&
    (select.multiple ? shown.length === chosen.length : chosen[0])
  ) {
    return current
  }
  const holdsObjects = [...select.options].some((option: Option) => isObject(option[GIVEN]) || option[GIVEN] === true)
  const valueOf = (option: Option): unknown => {
    const value = holdsObjects ? givenValue(option, option.value) : option.value
    return holdsObjects && value === '' ? null : value
  }
  if (select.multiple) return chosen.map(valueOf)
  if (holdsObjects) return chosen[0] ? valueOf(chosen[0]) : null
  const { value } = select
  return typeof current !== 'number' || isNaN(+value) ? value : value ? +value : null
}

/** The browser chooses for itself whenever options come, go or move, so the choice has to be made again. */
export function whenOptionsChange(select: Element, owner: Owner, choose: () => void): void {
  const observer = new MutationObserver(choose)
  const attributeFilter = ['selected', 'value', 'multiple', 'size', REVALUED]
  observer.observe(select, { childList: true, subtree: true, characterData: true, attributeFilter })
  addCleanUp(owner, () => observer.disconnect())
}

function markDefaults(select: HTMLSelectElement, value: unknown): void {
  const defaults = optionsFor(select, value).slice(0, select.multiple ? undefined : 1)
  for (const option of select.options) option.toggleAttribute('selected', defaults.includes(option))
}

/** For a select with a `value`. A fixed one is the default, which the user's choice and a `bind:` override. */
export function keepChosen(element: Element, props: Props, owner: Owner): void {
  const select = element as HTMLSelectElement
  const isFixed = typeof props.value !== 'function'
  let isOverridden = 'bind:value' in props
  const choose = (): void => {
    if (isFixed) markDefaults(select, props.value)
    if (!isOverridden) showChoice(select, 'value', resolveAttribute(props.value))
  }
  if (isFixed) {
    select.addEventListener('input', new Listener(() => (isOverridden = true), owner))
    choose()
  }
  whenOptionsChange(select, owner, choose)
}
