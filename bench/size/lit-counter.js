import { css, html, LitElement } from 'lit'

export class Counter extends LitElement {
  static properties = { count: { type: Number, reflect: true } }
  static styles = css`button { font: inherit }`

  constructor() {
    super()
    this.count = 0
    this.addEventListener('command', event => event.command === '--reset' && this.reset())
  }

  reset() {
    this.count = 0
  }

  increment() {
    this.dispatchEvent(new CustomEvent('counted', { detail: ++this.count, bubbles: true }))
  }

  render() {
    return html`<button @click=${this.increment}>Clicked ${this.count} times</button>`
  }
}
customElements.define('x-counter', Counter)
