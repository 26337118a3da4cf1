import { command, css, defineElement, event, prop } from 'elko'

/** A button that counts its clicks. It is the README's example: one prop, one command and one event. */
export const Counter = defineElement('x-counter', {
  params: {
    /** How many times it has been clicked. */
    count: prop.number(0, { reflect: true }),
    /** Sets the count to zero. */
    reset: command(),
    /** It was clicked. The detail is the new count. */
    counted: event<number>(),
  },
  styles: css`button { font: inherit }`,
}, ({ count, reset, counted }) => {
  reset.subscribe(() => count(0))
  const increment = () => { count(count() + 1); counted.send(count()) }
  return <button onClick={increment}>Clicked {count} times</button>
})
