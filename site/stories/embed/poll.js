import { command, css, defineElement, each, html, observable, prop, show } from '../../dist/browser/elko.js'

defineElement('x-poll', {
  params: { choices: prop.json([]), reset: command() },
  styles: css`:host { display: block } button { font: inherit; min-width: 6rem }`,
}, ({ choices, reset }) => {
  const votes = observable([])
  const countOf = (choice) => votes().filter((vote) => vote === choice).length
  reset.subscribe(() => votes([]))
  return html`
    ${each(choices, (choice) => html`
      <p>
        <button @click=${() => votes([...votes(), choice])}>${choice}</button>
        <output style=${{ fontWeight: () => (countOf(choice) ? 'bold' : null) }}>${() => countOf(choice)}</output>
      </p>`)}
    ${show(() => !votes().length, () => html`<p>No votes yet.</p>`)}`
})
