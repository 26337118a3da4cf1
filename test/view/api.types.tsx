import {
  command, Component, computed, defineElement, each, event, h, LifeCycle, type Observable, observable, observableArray,
  type Params, prop, pureComputed, render, show, toJS, unwrap,
} from 'elko'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function exactly<Expected>(): <Actual>(value: Actual, ...proof: Same<Actual, Expected> extends true ? [] : [never]) => void

const params = {
  count: prop.number(0, { reflect: true, notify: true }),
  label: prop.string('a'),
  hint: prop.string(),
  size: prop.oneOf(['s', 'm'], 's'),
  open: prop.boolean(false, { notify: 'toggled' }),
  tags: prop.json<string[]>([], { notify: true }),
  when: prop.custom({ parse: (text) => new Date(text), format: (date) => date.toISOString() }, new Date()),
  reset: command(),
  goTo: command<number>(),
  wasRated: event<number>(),
  closed: event<string, 'x-closed'>({ name: 'x-closed' }),
}

const Rating = defineElement('x-rating', { params }, ({ count, size, goTo, wasRated }, { element }) => {
  exactly<Observable<number>>()(count)
  exactly<'s' | 'm'>()(size())
  exactly<HTMLElement | undefined>()(element)
  goTo.subscribe((page) => exactly<number>()(page))
  exactly<boolean>()(wasRated.send(1))
  // @ts-expect-error a wrong payload
  wasRated.send('1')
  // @ts-expect-error a wrong value
  count('1')
  return <b>{count}</b>
})

declare global {
  interface HTMLElementTagNameMap { 'x-rating': InstanceType<typeof Rating> }
}

const rating = new Rating()
exactly<string>()(rating.label)
exactly<string | undefined>()(rating.hint)
exactly<Date>()(rating.when)
exactly<string[]>()(rating.observables.tags())
rating.reset()
rating.channels.goTo.send(1)
rating.addEventListener('was-rated', (heard) => exactly<number>()(heard.detail))
rating.addEventListener('count-changed', (heard) => exactly<number>()(heard.detail))
rating.addEventListener('tags-changed', (heard) => exactly<string[]>()(heard.detail))
rating.addEventListener('toggled', (heard) => exactly<boolean>()(heard.detail))
rating.addEventListener('x-closed', (heard) => exactly<string>()(heard.detail))
rating.addEventListener('keydown', (heard) => exactly<string>()(heard.key))
document.body.append(rating)
// @ts-expect-error not one of the values
rating.size = 'l'
// @ts-expect-error a wrong payload
rating.goTo('1')
// @ts-expect-error a default that is not one of the values
prop.oneOf(['s', 'm'], 'l')
// @ts-expect-error a wrong default
prop.number('1')

const inline = new (defineElement('x-inline', {
  params: { go: command(), went: event(), list: prop.json([1]), name: prop.string(), kind: prop.oneOf(['a', 'b'], 'a') },
}, ({ went }) => void went.send()))()
inline.go()
// @ts-expect-error without `notify` there is no such event
inline.addEventListener('name-changed', (heard) => heard.detail)
exactly<number[]>()(inline.list)
exactly<string | undefined>()(inline.name)
exactly<'a' | 'b'>()(inline.kind)

class Card extends Component<Params<typeof params>> {
  template() { return <p>{this.params.label}</p> }
}
defineElement('x-card', { params }, Card)
// @ts-expect-error the class needs params that the element lacks
defineElement('x-card', { params: { count: prop.number(0) } }, Card)

class Greeting extends Component<{ name: string }> {
  template() { return this.params.name }
}
const Plain = ({ n }: { n: number }) => [n, 'text']
const [text, list] = [observable('a'), observableArray([{ id: 1 }])]

render(
  <>
    <Greeting name="a" />
    <Plain n={1} />
    <input bind:value={text} maxlength={3} class={{ on: text }} style={{ marginTop: text, '--x': 1 }} aria-label={text}
      onKeyDown={(heard) => exactly<string>()(heard.key + heard.currentTarget.value)}
      on:my-event={(heard: CustomEvent<number>) => heard.detail}
      ref={(input) => exactly<HTMLInputElement>()(input)} />
    <svg viewBox="0 0 1 1"><circle r={() => 1} stroke-width={2} /></svg>
    <math><mi mathvariant="normal">x</mi></math>
    <x-unknown items={[1]} onWasRated={(heard: CustomEvent) => heard.detail} onClick={(heard) => heard.clientX} />
    <x-rating count={() => 1} size="m" onWasRated={(heard) => exactly<number>()(heard.detail)} />
    <x-rating on:was-rated={(heard) => exactly<number>()(heard.detail)} onCountChanged={(heard) => heard.detail + 1} />
    {each(list, (item, index) => exactly<number>()(item.id + index()))}
    {each(list, (item) => exactly<number>()(item().id), { key: (item) => item.id })}
    {show(text, () => <b />, 'none')}
    {h('a', { href: text }, 'a', h(Plain, { n: 1 }))}
    {/* @ts-expect-error a wrong param */}
    <Greeting name={1} />
    {/* @ts-expect-error a missing param */}
    <Plain />
    {/* @ts-expect-error no such attribute */}
    <p href="a" />
    {/* @ts-expect-error a wrong attribute value */}
    <input disabled="yes" />
    {/* @ts-expect-error a wrong prop value */}
    <x-rating size="l" />
    {/* @ts-expect-error a listener is never a string */}
    <p onClick="go()" />
    {/* @ts-expect-error not writable */}
    <input bind:value={() => 'a'} />
    {/* @ts-expect-error no such tag */}
    <paragraph />
  </>,
  document.body,
)

exactly<string>()(unwrap(text))
exactly<{ list: { id: number }[] }>()(toJS({ list }))
list.subscribe((changes) => exactly<number>()(changes[0]!.value.id), null, 'arrayChange')
computed({ read: () => 1, write: (value) => exactly<number>()(value) })(2)
// @ts-expect-error not writable
pureComputed(() => 1)(2)

class Model extends LifeCycle {
  total = this.computed(() => 1)
  next = this.computed('count')
  count() { return 1 }
  twice() { return this.next() * 2 }
  onText(value: string) { return value }
  start() {
    this.subscribe(text, 'onText')
    this.subscribe(text, (value) => exactly<string>()(value))
    this.addEventListener(window, 'keydown', (heard) => exactly<string>()(heard.key))
    this.addDisposable(new LifeCycle())
  }
}
exactly<number>()(new Model().next())
document.addEventListener('elko-error', (heard) => heard.detail)

declare module 'elko' {
  interface ObservableFunctions<T> { logged(): Observable<T> }
}
exactly<Observable<string>>()(text.logged())
