import { computedOf } from '../reactive/computed.js'
import { Derived } from '../reactive/kernel/derived.js'
import { readLive } from '../reactive/live.js'
import type { ReadonlyObservable } from '../reactive/types.js'
import { describe, type Description, type Props, type View } from './description.js'
import { show } from './show.js'

type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>

interface Params {
  source: unknown
  view: (value: never) => View
  otherwise: View
}

function ShowWith({ source, view, otherwise }: Params): View {
  const current = computedOf(new Derived(() => readLive(source), true))
  let latest: unknown
  // Always awake, so that it is right even for a clean-up that is the first to read it.
  const value = computedOf(new Derived(() => (latest = current() || latest)))
  value.equalityComparer = (a, b) => !current.peek() || current.equalityComparer!(a, b)
  const branch = (): View => (value.peek(), describe(view, value as unknown as Props))
  return show(current, branch, otherwise)
}

/** `show`, which gives its view the value of `source`, as an observable that is never falsy. */
export function showWith<T>(
  source: () => T,
  view: (value: ReadonlyObservable<Truthy<T>>) => View,
  otherwise?: View,
): Description {
  if (typeof view !== 'function') throw TypeError('elko: showWith needs a function that describes its view')
  return describe(ShowWith, { source, view, otherwise })
}
