/** @jsxImportSource elko */
import { css, defineElement, prop } from 'elko'

export const Counter = defineElement('x-counter', {
  params: { count: prop.number(0), label: prop.string('Count') },
  styles: css`button { color: rgb(0, 128, 0) }`,
}, ({ count, label }) => <button onClick={() => count(count() + 1)}>{label}: {count}</button>)
