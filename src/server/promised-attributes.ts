// Outside an element no browser fills in an attribute that waits for a promise, so a stream waits for it.
import { isObservable } from '../reactive/observable.js'
import { isObject, isThenable } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { isGlobalAttribute } from './attributes.js'

function isAttribute(tag: string, name: string): boolean {
  if (/^(children$|key$|ref$|on|prop:|bind:|ko-)/.test(name)) return false
  return !tag.includes('-') || /^(class$|style$|attr:)/.test(name) || isGlobalAttribute(name)
}

/** If `given` waits for a promise: what it comes to. `hasParts` is for the objects and arrays of `class` and `style`. */
function resultOf(given: unknown, hasParts: boolean): Promise<unknown> | undefined {
  const value = isObservable(given) ? given.peek() : given
  if (isThenable(value)) return Promise.resolve(value).then((result) => resultOf(result, hasParts) ?? result)
  return hasParts && isObject(value) ? withResults(value, (part) => resultOf(part, true)) : undefined
}

function withResults(
  object: Props,
  getResult: (value: unknown, name: string) => Promise<unknown> | undefined,
): Promise<Props> | undefined {
  const results = Object.entries(object).flatMap(
    ([name, value]) => getResult(value, name)?.then((result) => [name, result]) ?? [],
  )
  if (!results.length) return undefined
  return Promise.all(results).then((entries) =>
    Object.assign(Array.isArray(object) ? [] : {}, object, Object.fromEntries(entries)))
}

/** If any attribute waits for a promise: the props with the results in place. */
export function whenSettled(tag: string, props: Props): Promise<Props> | undefined {
  return withResults(props, (value, name) =>
    typeof value !== 'string' && isAttribute(tag, name) ? resultOf(value, /^(class|style)$/.test(name)) : undefined)
}
