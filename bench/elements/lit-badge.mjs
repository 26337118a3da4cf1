import { html, LitElement, unsafeCSS } from 'lit'
import { STYLES } from './styles.mjs'

customElements.define('bench-badge', class extends LitElement {
  static properties = { label: {}, count: { type: Number, reflect: true }, active: { type: Boolean } }
  static styles = unsafeCSS(STYLES)

  constructor() {
    super()
    Object.assign(this, { label: '', count: 0, active: false })
  }

  render() {
    return html`<span class=${this.active ? 'on' : ''}>${this.label}: ${this.count}</span>`
  }
})
