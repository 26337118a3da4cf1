// Checks of what a page hands to an element.

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function isKey(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number'
}

/** Names a value in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
  if (typeof value === 'function') return 'a function'
  return Array.isArray(value) ? 'an array' : isRecord(value) ? 'an object' : String(value)
}

export function warn(tag: string, problem: string): void {
  console.warn(`elko: <${tag}> ${problem}`)
}

export interface ListRule<Item> {
  tag: string
  name: string
  /** What an item must be, for the warning. */
  expected: string
  /** Returns `undefined` for an item that cannot be used. */
  convert(item: unknown, index: number): Item | undefined
}

/** The usable items of a list prop. As with any prop, bad input gives one warning and never throws. */
export function readList<Item>(list: unknown, { tag, name, expected, convert }: ListRule<Item>): Item[] {
  if (!Array.isArray(list)) {
    if (list != null) warn(tag, `cannot use ${describe(list)} for ${name}: expected an array`)
    return []
  }
  const converted = Array.from(list, convert)
  const bad = converted.indexOf(undefined)
  if (bad >= 0) warn(tag, `cannot use ${describe(list[bad])} for ${name}[${bad}]: expected ${expected}`)
  return converted.filter((item) => item !== undefined)
}
