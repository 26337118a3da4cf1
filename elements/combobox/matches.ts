import { effect, observable, type Params, pureComputed, type ReadonlyObservable, type Resource, resource } from 'elko'
import { type Choice, readChoices } from '../shared/choices.js'
import { describe } from '../shared/input.js'
import { fold, matcher } from '../shared/text.js'
import type { params } from './params.js'

export interface Matches {
  /** All of the `options` prop. */
  given: ReadonlyObservable<Choice[]>
  list: ReadonlyObservable<Choice[]>
  status: ReadonlyObservable<'ready' | 'loading' | 'failed'>
}

/** Never resolves if it is aborted. */
function pause(duration: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, duration)
    signal.addEventListener('abort', () => clearTimeout(timer))
  })
}

/** The options for `query`, filtered or loaded. The query is `undefined` while the user is not looking for any. */
export function matchesFor(query: ReadonlyObservable<string | undefined>, own: Params<typeof params>): Matches {
  const given = pureComputed(() => readChoices(own.options(), 'elko-combobox', 'options', 'value'))
  const folded = pureComputed(() => given().map(({ label }) => fold(label)))
  const hasLoader = pureComputed(() => own.loadOptions() != null)
  const isAsking = pureComputed(() => hasLoader() && query() !== undefined)
  const loaded = observable<Resource<Choice[]> | undefined>(undefined)

  async function load(signal: AbortSignal): Promise<Choice[]> {
    const text = query()
    // Not followed, because a framework makes a new function at each of its renders.
    const loader = own.loadOptions.peek()
    if (text === undefined || loader == null) return []
    if (text && own.debounce.peek() > 0) await pause(own.debounce.peek(), signal)
    if (typeof loader !== 'function') {
      throw TypeError(`elko: <elko-combobox> cannot use ${describe(loader)} for loadOptions: expected a function`)
    }
    const answer: unknown = await loader(text, { signal })
    if (!Array.isArray(answer)) {
      throw TypeError(`elko: <elko-combobox> got ${describe(answer)} from loadOptions: expected an array`)
    }
    return readChoices(answer, 'elko-combobox', 'loadOptions()', 'value')
  }

  // A resource for each time that the list is open, so that none starts with the options of the last.
  effect(() => {
    const options = isAsking() ? resource(load, { initial: [] }) : undefined
    options?.error.subscribe((error) => error !== undefined && own.loadFailed.send(error) && console.error(error))
    loaded(options)
  })

  const status = pureComputed(() =>
    loaded()?.loading() ? 'loading'
    : loaded()?.error() === undefined ? 'ready'
    : 'failed',
  )
  const list = pureComputed(() => {
    const text = query()
    if (text === undefined) return []
    if (hasLoader()) return status() === 'failed' ? [] : loaded()?.() ?? []
    const matches = matcher(text)
    const labels = folded()
    return given().filter((_, index) => matches(labels[index]))
  })
  return { given, list, status }
}
