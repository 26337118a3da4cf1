/** @jsxImportSource elko */
import { css, defineElement, event, prop } from 'elko'

export const CounterElement = defineElement('x-counter', {
  params: { count: prop.number(0), counted: event<number>() },
  styles: css`button { color: teal }`,
}, ({ count, counted }) => {
  function add() {
    count(count() + 1)
    counted.send(count())
  }
  return <button onClick={add}><slot /> {count}</button>
})
