const MAX_DEPTH = 3
const MAX_ITEMS = 50

const PAIRS = [Map, FormData, URLSearchParams, Headers]
const LISTS = [Set, NodeList, HTMLCollection, DOMTokenList]
/** Browsers' objects that keep their values in inherited getters. */
const RECORDS = [ValidityState, DOMRectReadOnly]

function listOf<T>(items: Iterable<T>, describeItem: (item: T) => string): string {
  const texts: string[] = []
  for (const item of items) {
    if (texts.length === MAX_ITEMS) return `${texts.join(', ')}, …`
    texts.push(describeItem(item))
  }
  return texts.join(', ')
}

/** An event's members are inherited, so `Object.keys` has none of them. */
const EVENT_KEYS = ['type', 'detail', 'key', 'data', 'command', 'target']

const braced = (items: string): string => (items ? `{ ${items} }` : '{}')

function keysOf(value: object): string[] {
  if (RECORDS.some((type) => value instanceof type)) {
    const keys: string[] = []
    for (const key in value) if (typeof Reflect.get(value, key) !== 'function') keys.push(key)
    return keys
  }
  if (!(value instanceof Event)) return Object.keys(value)
  const own = Object.keys(value).filter((key) => key !== 'isTrusted')
  return [...new Set([...EVENT_KEYS.filter((key) => Reflect.get(value, key) != null), ...own])]
}

function describeObject(value: object, depth: number): string {
  if ([Error, RegExp, Date, URL].some((type) => value instanceof type)) return String(value)
  if (value instanceof Element) return value.outerHTML
  if (value instanceof Node) return `${value.nodeName} ${JSON.stringify(value.textContent)}`
  if (depth >= MAX_DEPTH) return Array.isArray(value) ? '[…]' : '{…}'
  const inner = (item: unknown): string => describe(item, depth + 1)
  if (Array.isArray(value)) return `[${listOf(value, inner)}]`
  const kind = value.constructor?.name ?? 'Object'
  if (PAIRS.some((type) => value instanceof type)) {
    const pairs = listOf(value as Iterable<[unknown, unknown]>, ([key, item]) => `${inner(key)} => ${inner(item)}`)
    return `${kind} ${braced(pairs)}`
  }
  if (LISTS.some((type) => value instanceof type)) return `${kind} ${braced(listOf(value as Iterable<unknown>, inner))}`
  const members = braced(listOf(keysOf(value), (key) => `${key}: ${inner(Reflect.get(value, key))}`))
  return kind === 'Object' ? members : `${kind} ${members}`
}

/** A value as a console would show it. */
export function describe(value: unknown, depth = 0): string {
  try {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'object' && value) return describeObject(value, depth)
    if (typeof value !== 'function') return String(value)
    const { peek } = value as { peek?: unknown }
    if (typeof peek !== 'function' || depth >= MAX_DEPTH) return `function ${value.name}`.trim()
    return `observable(${describe(peek.call(value), depth + 1)})`
  } catch {
    return '(cannot be shown)'
  }
}

const asText = (value: unknown): string => (typeof value === 'string' ? value : describe(value))

const FORMATS: Record<string, (value: unknown) => string> = {
  '%s': asText,
  '%d': (value) => String(parseInt(asText(value), 10)),
  '%i': (value) => String(parseInt(asText(value), 10)),
  '%f': (value) => String(parseFloat(asText(value))),
  '%o': describe,
  '%O': describe,
  '%c': () => '',
}

/** The arguments of `console.log`, the first of which may be a format for the others. */
export function describeAll(values: unknown[]): string {
  const [first, ...rest] = values
  if (typeof first !== 'string' || !rest.length) return values.map(asText).join(' ')
  const filled = first.replace(/%[sdifoOc%]/g, (format) => {
    if (format === '%%') return '%'
    return rest.length ? FORMATS[format](rest.shift()) : format
  })
  return [filled, ...rest.map(asText)].join(' ')
}
