import { command, defineElement, event, formControl, observable, prop } from 'elko'
import { createComponent, useObservable } from 'elko/react'
import { createElement, createRef } from 'react'

const Counter = defineElement('x-counter', {
  params: { count: prop.number(0, { notify: true }), step: prop.number(1), reset: command(), counted: event<number>() },
  form: formControl('count', { validate: (count, { step }) => count % step() !== 0 && 'Off the step' }),
}, () => null)
// @ts-expect-error no such prop
defineElement('x-wrong', { params: { count: prop.number(0) }, form: formControl('value') }, () => null)
new Counter().reportValidity() satisfies boolean

const Wrapped = createComponent(Counter)
const ref = createRef<InstanceType<typeof Counter>>()
ref.current?.reset()
createElement(Wrapped, {
  ref,
  count: useObservable(observable(1)),
  name: 'n',
  className: 'a',
  onCounted: (heard) => heard.detail satisfies number,
  onCountChanged: (heard) => heard.detail satisfies number,
})
// @ts-expect-error a wrong prop value
createElement(Wrapped, { count: '1' })
// @ts-expect-error a wrong payload
createElement(Wrapped, { onCounted: (heard: CustomEvent<string>) => heard })
