import { html, LitElement } from 'lit'
import { repeat } from 'lit/directives/repeat.js'
import { offer, swapped } from './work.mjs'

class Table extends LitElement {
  static properties = { rows: { state: true }, selected: { state: true } }

  constructor() {
    super()
    this.rows = []
  }

  render() {
    return html`<table><tbody>${repeat(this.rows, row => row.id, row => html`<tr class=${row.id === this.selected ? 'danger' : ''}><td
      class="id">${row.id}</td><td class="label"><a @click=${() => (this.selected = row.id)}>${row.label}</a></td><td
      class="action"><a @click=${() => (this.rows = this.rows.filter(other => other !== row))}><span class="icon"
      aria-hidden="true"></span></a></td><td class="rest"></td></tr>`)}</tbody></table>`
  }
}
customElements.define('bench-table', Table)

offer(async () => {
  const table = document.body.appendChild(new Table())
  const show = rows => Object.assign(table, { rows }).updateComplete
  await table.updateComplete
  return {
    root: table.shadowRoot,
    set: show,
    append: list => show(table.rows.concat(list)),
    relabel(step, suffix) {
      for (let index = 0; index < table.rows.length; index += step) table.rows[index].label += suffix
      return show([...table.rows])
    },
    select: index => Object.assign(table, { selected: table.rows[index].id }).updateComplete,
    swap: (a, b) => show(swapped(table.rows, a, b)),
    removeAt: index => show(table.rows.toSpliced(index, 1)),
  }
})
