import { boundary, defineElement, effect, observable, query, resource, selector, showWith, uniqueId } from 'elko'
import { createComponent } from 'elko/react'
import type { ComponentRef } from 'react'

effect((signal) => signal.aborted).dispose()
// @ts-expect-error its argument is a signal
effect((count: number) => count)

const maybe = resource(async () => ['a'])
// @ts-expect-error it has no value at first
maybe().length
resource(async () => ['a'], { initial: [] })() satisfies string[]
resource(async () => ['a'], { initial: null })() satisfies string[] | null
maybe.loading() satisfies boolean
// @ts-expect-error it is read-only
maybe(['b'])
// @ts-expect-error and so is its state
maybe.loading(false)
// @ts-expect-error an error may be anything
maybe.error().message
// @ts-expect-error not of the result's type
resource(async () => 1, { initial: 'none' })
// @ts-expect-error no promise
resource(() => 1)

const user = observable<{ name: string } | null>(null)
showWith(user, (present) => () => present().name, 'Nobody')
showWith(() => user()?.name, (name) => () => name().length)
// @ts-expect-error it is read-only
showWith(user, (present) => void present({ name: 'Ada' }))
// @ts-expect-error it is an observable
showWith(user, (present) => present.age)

boundary(() => <p />, (error, retry) => <button onClick={retry}>{String(error)}</button>)
// @ts-expect-error an error may be anything
boundary(() => <p />, (error) => error.message)
// @ts-expect-error a view that has been described already could not be caught
boundary(<p />, () => null)

const is = selector(observable<number | undefined>(1))
is(2) satisfies boolean
// @ts-expect-error not of the source's type
is('2')

uniqueId() satisfies string

const params = { find: query<string, number[]>(), size: query<void, number>() }
const Search = defineElement('t-search', { params }, ({ find, size }) => {
  find.answer(async (text) => [text.length])
  size.answer(() => 1)
  // @ts-expect-error not the answer's type
  size.answer(() => 'one')
  // @ts-expect-error a component does not ask
  size.send()
})
new Search().find('a') satisfies Promise<number[]>
new Search().size() satisfies Promise<number>
// @ts-expect-error not the question's type
new Search().find(1)
// @ts-expect-error no channel
new Search().channels.find

export const ReactSearch = createComponent(Search)
declare const ref: ComponentRef<typeof ReactSearch>
ref.find('a') satisfies Promise<number[]>

export const spelled = <input bind$value={observable('')} on$click={(event) => event.clientX} on$any={() => {}} prop$x={1} attr$y="" />
// @ts-expect-error not a text
export const misspelled = <input bind$value={observable(true)} />
