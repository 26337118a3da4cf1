const MAX_DEPTH = 3
const MAX_ITEMS = 50

function listOf<T>(items: Iterable<T>, describeItem: (item: T) => string): string {
  const texts: string[] = []
  for (const item of items) {
    if (texts.length === MAX_ITEMS) return `${texts.join(', ')}, …`
    texts.push(describeItem(item))
  }
  return texts.join(', ')
}

function describeObject(value: object, depth: number): string {
  if (value instanceof Error || value instanceof RegExp || value instanceof Date) return String(value)
  if (value instanceof Element) return value.outerHTML
  if (value instanceof Node) return `${value.nodeName} ${JSON.stringify(value.textContent)}`
  if (depth >= MAX_DEPTH) return Array.isArray(value) ? '[…]' : '{…}'
  const inner = (item: unknown): string => describe(item, depth + 1)
  if (Array.isArray(value)) return `[${listOf(value, inner)}]`
  const kind = value.constructor?.name ?? 'Object'
  if (value instanceof Map || value instanceof FormData) {
    return `${kind} { ${listOf<[unknown, unknown]>(value, ([key, item]) => `${inner(key)} => ${inner(item)}`)} }`
  }
  if (value instanceof Set || value instanceof NodeList) return `${kind} { ${listOf<unknown>(value, inner)} }`
  const members = listOf(Object.keys(value), (key) => `${key}: ${inner(Reflect.get(value, key))}`)
  return `${kind === 'Object' ? '' : `${kind} `}{${members && ` ${members} `}}`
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

export function describeAll(values: unknown[]): string {
  return values.map((value) => (typeof value === 'string' ? value : describe(value))).join(' ')
}
