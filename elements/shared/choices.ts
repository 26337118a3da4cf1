import { isKey, isRecord, readList } from './input.js'

/** An option or a tab, checked and complete. */
export interface Choice {
  value: string
  label: string
  disabled: boolean
}

/** Reads a list of strings, or of objects that are told apart by the member `identifier`. */
export function readChoices(list: unknown, tag: string, name: string, identifier: string): Choice[] {
  const taken = new Set<string>()
  return readList(list, {
    tag,
    name,
    expected: `a string or { ${identifier}, label }, with a ${identifier} of its own`,
    convert(item) {
      const { [identifier]: value, label, disabled } = isRecord(item) ? item : { [identifier]: item }
      if (!isKey(value) || taken.has(`${value}`)) return undefined
      taken.add(`${value}`)
      return { value: `${value}`, label: String(label ?? value), disabled: !!disabled }
    },
  })
}

/** The nearest enabled choice after or before the index `from`, round the ends. From -1, the first or the last. */
export function nextEnabled<T extends Choice>(choices: readonly T[], from: number, step: 1 | -1): T | undefined {
  const start = from < 0 && step < 0 ? 0 : from
  for (let distance = 1; distance <= choices.length; distance++) {
    const choice = choices.at((start + step * distance) % choices.length)!
    if (!choice.disabled) return choice
  }
  return undefined
}
