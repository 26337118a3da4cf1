// One page, for a server to render and a browser to hydrate.
import {
  consume, createContext, css, defineElement, each, event, formButton, formControl, h, prop, provide, pureComputed, uniqueId,
} from 'elko'
import { ElkoTabs } from 'elko/elements/tabs'
import { createComponent } from 'elko/react'
import { createElement as r, lazy, StrictMode, Suspense, useId, useState } from 'react'

const wrapped = (...args) => createComponent(defineElement(...args))
const theme = createContext('theme')

const Card = wrapped('x-card', {
  params: { heading: prop.string(''), days: prop.value([]), format: prop.value(String), started: event() },
  styles: css`h2 { color: rgb(1, 2, 3) }`,
}, ({ heading, days, format, started }) => {
  started.send()
  return [h('h2', { id: uniqueId() }, heading), h('p', null, each(days, (day) => () => format()(day))), h('slot')]
})
const Closed = wrapped('x-closed', { shadow: 'closed' }, () => h('p', null, 'Closed'))
const Light = wrapped('x-light', { shadow: false }, () => h('p', null, 'Light ', h('slot', null, 'alone')))
const Theme = wrapped('x-theme', { params: { tone: prop.string('') } }, ({ tone }) => {
  provide(theme, pureComputed(() => `very ${tone()}`))
  return h('slot')
})
const Themed = wrapped('x-themed', {}, () => h('p', null, consume(theme, 'plain')))
const field = ({ value }) => [h('input', { 'bind:value': value }), h('slot')]
const Field = wrapped('x-field', { params: { value: prop.string('') }, form: formControl('value') }, field)
const LightField = wrapped('x-light-field', { params: { value: prop.string('') }, form: formControl('value'), shadow: false }, field)
const Button = wrapped('x-button', { form: formButton() }, () => h('button', null, h('slot')))
const Broken = wrapped('x-broken', {}, (_, { element }) => element.localName)
const Tabs = createComponent(ElkoTabs)

const Identified = ({ name }) => r('i', { id: useId(), className: name }, name)
const panels = (prefix) => ['a', 'b'].map((name) => r('p', { key: name, id: prefix + name, 'data-label': name }, name))
const LatePanels = () => panels('late-')
const Late = globalThis.document ?
  lazy(() => new Promise((resolve) => (globalThis.loadLate = () => resolve({ default: LatePanels }))))
: LatePanels
// Made once, because React gives up on a boundary that is updated before it has hydrated.
const SUSPENDED = r(Suspense, null, r(Late))
const DAYS = [new Date(0)]
const yearOf = (day) => day.getUTCFullYear()

function Page() {
  const [text, setText] = useState('a "b" & <c>')
  const [starts, setStarts] = useState(0)
  const [isLater, setIsLater] = useState(false)
  globalThis.goOn = () => setIsLater(true)
  return r('main', null,
    r(Card, { id: 'card', heading: isLater ? 'Later' : 'Hello', days: DAYS, format: yearOf, hidden: false, draggable: false,
      onStarted: () => setStarts((count) => count + 1) }, r(Identified, { name: 'first' }), 'text'),
    r(Card, { id: 'only' }, r(Identified, { name: 'only' })),
    r(Card, { id: 'raw', dangerouslySetInnerHTML: { __html: '<b>Raw</b>' } }),
    r(Card, { id: 'left', 'client-only': true, heading: 'Left' }),
    r(Closed),
    r(Light, { id: 'empty' }, isLater && r('b', null, 'filled')),
    r(Light, { id: 'full' }, r('b', null, 'child'), isLater && ' more'),
    r(Theme, { tone: 'dark' }, r('div', null, r(Themed))),
    r('form', null,
      r(Field, { id: 'text', name: 'text', value: text, onInput: (event) => setText(event.target.value) }, 'Hint'),
      r(Field, { name: 'bare', value: '2', required: true }),
      r(LightField, { name: 'light', value: '3' }),
      r(Button, { name: 'go', value: '4', formaction: '/sent', formnovalidate: '' }, 'Send')),
    r(Broken),
    r(Tabs, { id: 'tabs' }, panels('wrapped-')),
    r('elko-tabs', { id: 'plain' }, panels('plain-')),
    r(Tabs, { id: 'late' }, SUSPENDED),
    r('output', null, `${starts} ${text}`))
}

export const app = r(StrictMode, null, r(Page))
