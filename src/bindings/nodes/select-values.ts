import { domData } from './state.js'

const OPTION_VALUE = Symbol()

function readValue(element: Element): unknown {
  if (element.localName === 'select') {
    const { options, selectedIndex } = element as HTMLSelectElement
    return selectedIndex < 0 ? undefined : selectExtensions.readValue(options[selectedIndex]!)
  }
  const held = domData.get<[unknown]>(element, OPTION_VALUE)
  return held ? held[0] : (element as HTMLInputElement).value
}

function choose(select: HTMLSelectElement, value: unknown, allowUnset: unknown): void {
  const isBlank = value === '' || value == null
  const index = Array.from(select.options, (option) => selectExtensions.readValue(option)).findIndex((candidate) =>
    // Loosely, so that the number 1 picks the option "1".
    isBlank ? candidate === '' || candidate == null : candidate == value,
  )
  if (allowUnset || index >= 0 || (isBlank && select.size > 1)) select.selectedIndex = index
}

function writeValue(element: Element, value?: unknown, allowUnset?: boolean): void {
  if (element.localName === 'select') return choose(element as HTMLSelectElement, value, allowUnset)
  if (element.localName === 'option') {
    domData.set(element, OPTION_VALUE, typeof value === 'string' ? undefined : [value])
    if (typeof value !== 'string' && typeof value !== 'number') value = ''
  }
  ;(element as HTMLInputElement).value = (value ?? '') as string
}

/** Reads and writes form values, letting an `<option>` stand for any value. Pages replace its methods. */
export const selectExtensions = { readValue, writeValue }
