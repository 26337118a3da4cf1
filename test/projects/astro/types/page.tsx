import type { AstroIntegration } from 'astro'
import { defineElement, formControl, prop } from 'elko'
import elko from 'elko/astro'

export const integration: AstroIntegration = elko()

const Counter = defineElement('x-counter', { params: { count: prop.number(0) } }, () => null)
const Field = defineElement('x-field', { params: { value: prop.number(0) }, form: formControl('value') }, () => null)
const Other = (_props: { size: number }) => null

export const page = [
  <Counter count={3} id="a" class="b" client:visible><p slot="title">Text</p></Counter>,
  <Counter client:load client-only />,
  <Field name="age" value={3} required />,
  <Other size={1} />,
  // @ts-expect-error -- not a number
  <Counter count="3" />,
  // @ts-expect-error -- no such prop
  <Counter cuont={3} />,
  // @ts-expect-error -- other components keep their own props
  <Other />,
]
