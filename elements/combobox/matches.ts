import { batch, observable, onDispose, type Params, pureComputed, type ReadonlyObservable } from 'elko'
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

/** The options for `query`, filtered or loaded. The query is `undefined` while the user is not looking for any. */
export function matchesFor(query: ReadonlyObservable<string | undefined>, own: Params<typeof params>): Matches {
  const given = pureComputed(() => readChoices(own.options(), 'elko-combobox', 'options', 'value'))
  const folded = pureComputed(() => given().map(({ label }) => fold(label)))
  const loaded = observable<Choice[]>([])
  const status = observable<'ready' | 'loading' | 'failed'>('ready')
  const hasLoader = pureComputed(() => own.loadOptions() != null)
  let request: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function settle(outcome: 'ready' | 'failed', choices: Choice[]): void {
    batch(() => {
      status(outcome)
      loaded(choices)
    })
  }

  async function load(text: string): Promise<void> {
    const { signal } = (request = new AbortController())
    const loader = own.loadOptions.peek()
    let answer: unknown
    try {
      if (typeof loader !== 'function') {
        throw TypeError(`elko: <elko-combobox> cannot use ${describe(loader)} for loadOptions: expected a function`)
      }
      answer = await loader(text, { signal })
      if (!Array.isArray(answer)) {
        throw TypeError(`elko: <elko-combobox> got ${describe(answer)} from loadOptions: expected an array`)
      }
    } catch (error) {
      if (signal.aborted) return
      settle('failed', [])
      if (own.loadFailed.send(error)) console.error(error)
      return
    }
    // A loader is free to ignore the signal, so it is checked here.
    if (!signal.aborted) settle('ready', readChoices(answer, 'elko-combobox', 'loadOptions()', 'value'))
  }

  function cancel(): void {
    clearTimeout(timer)
    request?.abort()
  }

  function restart(): void {
    cancel()
    const text = query.peek()
    if (text === undefined || !hasLoader.peek()) return settle('ready', [])
    status('loading')
    if (text && own.debounce.peek() > 0) timer = setTimeout(() => load(text), own.debounce.peek())
    else void load(text)
  }

  query.subscribe(restart)
  // Not at every new function, which a framework makes at each of its renders.
  hasLoader.subscribe(restart)
  onDispose(cancel)

  const list = pureComputed(() => {
    const text = query()
    if (text === undefined) return []
    if (hasLoader()) return loaded()
    const matches = matcher(text)
    const labels = folded()
    return given().filter((_, index) => matches(labels[index]))
  })
  return { given, list, status }
}
