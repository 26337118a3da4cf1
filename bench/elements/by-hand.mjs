import { STYLES } from './styles.mjs'
import { offer } from './work.mjs'

const sheet = new CSSStyleSheet()
sheet.replaceSync(STYLES)

class Badge extends HTMLElement {
  static observedAttributes = ['label', 'count', 'active']
  values = { label: '', count: 0, active: false }

  connectedCallback() {
    if (this.text) return
    const root = Object.assign(this.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet] })
    this.text = root.appendChild(document.createElement('span')).appendChild(new Text())
    this.update('label')
    this.update('active')
  }

  attributeChangedCallback(name, _, text) {
    this[name] = name === 'count' ? Number(text) : name === 'active' ? text !== null : text
  }

  update(name) {
    if (!this.text) return
    if (name !== 'active') this.text.data = `${this.values.label}: ${this.values.count}`
    else this.text.parentNode.classList.toggle('on', this.values.active)
  }
}
for (const name of Badge.observedAttributes) {
  Object.defineProperty(Badge.prototype, name, {
    get() { return this.values[name] },
    set(value) {
      if (this.values[name] === value) return
      this.values[name] = value
      if (name === 'count') this.setAttribute(name, value)
      this.update(name)
    },
  })
}
customElements.define('bench-badge', Badge)
offer()
