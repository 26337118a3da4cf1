// Values as JavaScript source, for people to read and to paste.

/** Longer arrays are cut short. */
export const MAX_ITEMS = 50
const LINE_WIDTH = 100

function quote(text: string): string {
  // The result may stand in a script element, which these would end or confuse.
  return JSON.stringify(text).replace(/<(?=\/script|!--)/gi, '\\u003c')
}

function wrap(open: string, items: string[], close: string): string {
  const padding = open === '{' && items.length ? ' ' : ''
  const line = `${open}${padding}${items.join(', ')}${padding}${close}`
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line
  return `${open}\n${items.join(',\n').replace(/^/gm, '  ')}\n${close}`
}

export function showValue(value: unknown, ancestors: unknown[] = []): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || !value) return String(value)
  if (ancestors.includes(value)) return 'undefined /* circular */'
  const show = (inner: unknown): string => showValue(inner, [...ancestors, value])
  if (value instanceof Date) return `new Date(${show(value.toJSON())})`
  if (value instanceof Error) return `new Error(${quote(value.message)})`
  if (value instanceof Map || value instanceof Set) return `new ${value.constructor.name}(${show([...value])})`
  if (value instanceof Node) return `undefined /* ${value.nodeName.toLowerCase()} */`
  if (Array.isArray(value)) {
    const rest = value.length > MAX_ITEMS ? [`/* and ${(value.length - MAX_ITEMS).toLocaleString('en')} more */`] : []
    return wrap('[', [...value.slice(0, MAX_ITEMS).map(show), ...rest], ']')
  }
  return wrap('{', Object.entries(value).map(([key, inner]) => {
    const text = show(inner)
    const isMethod = typeof inner === 'function' && text.replace(/^async /, '').startsWith(`${key}(`)
    return isMethod ? text : `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)}: ${text}`
  }), '}')
}

/** Whether JSON can hold all of it, and a person could edit that. */
export function isEditable(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || !value) return !['function', 'symbol', 'bigint'].includes(typeof value)
  const isPlain = Array.isArray(value) ? value.length <= MAX_ITEMS : Object.getPrototypeOf(value) === Object.prototype
  return isPlain && depth < 10 && Object.values(value).every((inner) => isEditable(inner, depth + 1))
}
