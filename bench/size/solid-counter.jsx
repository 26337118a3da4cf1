import { customElement } from 'solid-element'

const sheet = new CSSStyleSheet()
sheet.replaceSync('button { font: inherit }')

customElement('x-counter', { count: { value: 0, reflect: true, parse: true } }, (props, { element }) => {
  element.renderRoot.adoptedStyleSheets = [sheet]
  element.reset = () => (element.count = 0)
  element.addEventListener('command', event => event.command === '--reset' && element.reset())
  const increment = () => element.dispatchEvent(new CustomEvent('counted', { detail: ++element.count, bubbles: true }))
  return <button onClick={increment}>Clicked {props.count} times</button>
})
