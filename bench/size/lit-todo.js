import { css, html, LitElement } from 'lit'
import { repeat } from 'lit/directives/repeat.js'

export class Todo extends LitElement {
  static properties = { items: { type: Array }, draft: { state: true } }
  static styles = css`:host { display: block } .done { text-decoration: line-through }`

  constructor() {
    super()
    this.items = []
    this.draft = ''
    this.addEventListener('command', event => event.command === '--add' && this.add(event.source.value))
  }

  change(items) {
    this.items = items
    this.dispatchEvent(new CustomEvent('items-changed', { detail: items, bubbles: true }))
  }

  add(text) {
    this.change([...this.items, { text, isDone: false }])
  }

  toggle(item) {
    this.change(this.items.map(other => (other === item ? { ...item, isDone: !item.isDone } : other)))
  }

  removeItem(item) {
    this.change(this.items.filter(other => other !== item))
  }

  submit(submission) {
    submission.preventDefault()
    this.add(this.draft)
    this.draft = ''
  }

  render() {
    return html`<form @submit=${this.submit}>
<input aria-label="New item" required .value=${this.draft} @input=${event => (this.draft = event.target.value)}> <button>Add</button>
<ul>${this.items.length ? repeat(this.items, item => item, item => html`<li class=${item.isDone ? 'done' : ''}>
<label><input type="checkbox" .checked=${item.isDone} @change=${() => this.toggle(item)}> ${item.text}</label>
<button type="button" @click=${() => this.removeItem(item)}>Remove</button>
</li>`) : html`<li>Nothing to do</li>`}</ul>
<p>${this.items.filter(item => !item.isDone).length} left</p>
</form>`
  }
}
customElements.define('x-todo', Todo)
