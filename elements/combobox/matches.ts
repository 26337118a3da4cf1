import { effect, observable, type Params, pureComputed, type ReadonlyObservable, type Resource, resource } from 'elko'
import { type Choice, readChoices } from '../shared/choices.js'
import { describe } from '../shared/input.js'
import { matcher, searchable } from '../shared/text.js'
import type { params } from './params.js'

export interface Matches {
  /** All of the `options` prop. */
  given: ReadonlyObservable<Choice[]>
  list: ReadonlyObservable<Choice[]>
  status: ReadonlyObservable<'ready' | 'loading' | 'failed'>
  /** Asks `loadOptions` for `text`, apart from the list. */
  ask(text: string, signal: AbortSignal): Promise<Choice[]>
  /** Loads the list again if it has failed. */
  retry(): void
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
  const folded = pureComputed(() => given().map(({ label }) => searchable(label)))
  const hasLoader = pureComputed(() => own.loadOptions() != null)
  const isAsking = pureComputed(() => hasLoader() && query() !== undefined)
  const loaded = observable<Resource<Choice[]> | undefined>(undefined)

  async function ask(text: string, signal: AbortSignal): Promise<Choice[]> {
    // Not followed, because a framework makes a new function at each of its renders.
    const loader = own.loadOptions.peek()
    if (loader == null) return []
    if (typeof loader !== 'function') {
      throw TypeError(`elko: <elko-combobox> cannot use ${describe(loader)} for loadOptions: expected a function`)
    }
    const answer: unknown = await loader(text, { signal })
    if (!Array.isArray(answer)) {
      throw TypeError(`elko: <elko-combobox> got ${describe(answer)} from loadOptions: expected an array`)
    }
    return readChoices(answer, 'elko-combobox', 'loadOptions()', 'value')
  }

  async function load(signal: AbortSignal): Promise<Choice[]> {
    const text = query()
    if (text === undefined) return []
    if (text && own.debounce.peek() > 0) await pause(own.debounce.peek(), signal)
    return ask(text, signal)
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
    // The resource keeps its last answer while it loads, and that is for other text.
    if (hasLoader()) return status() === 'ready' ? loaded()?.() ?? [] : []
    if (!text) return given()
    const matches = matcher(text)
    const labels = folded()
    return given().filter((_, index) => matches(labels[index]))
  })

  function retry(): void {
    if (status() === 'failed') loaded()!.reload()
  }

  return { given, list, status, ask, retry }
}
