import { command, css, defineElement, event, prop } from 'elko'

/** A button that counts its clicks. */
export const MyName = defineElement('my-name', {
  params: {
    /** The text before the count. */
    label: prop.string('Clicks'),
    /** How many times it has been clicked. */
    count: prop.number(0, { reflect: true }),
    /** Sets the count to zero. */
    reset: command(),
    /** It was clicked. The detail is the new count. */
    counted: event<number>(),
  },
  styles: css`
    button { padding: 0.5em 1em; font: inherit }
  `,
}, ({ label, count, reset, counted }) => {
  reset.subscribe(() => count(0))

  function increment(): void {
    count(count() + 1)
    counted.send(count())
  }

  return <button onClick={increment}>{label}: {count}</button>
})
