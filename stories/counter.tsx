import { command, css, defineElement, event, prop } from 'elko'

export const Counter = defineElement('x-counter', {
  params: {
    count: prop.number(0, { reflect: true }),
    reset: command(),
    counted: event<number>(),
  },
  styles: css`button { font: inherit }`,
}, ({ count, reset, counted }) => {
  reset.subscribe(() => count(0))
  const increment = () => { count(count() + 1); counted.send(count()) }
  return <button onClick={increment}>Clicked {count} times</button>
})
