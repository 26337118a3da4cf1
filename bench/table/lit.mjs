import { html, LitElement, nothing } from 'lit'
import { repeat } from 'lit/directives/repeat.js'
import { offer, swapped } from './work.mjs'

class Table extends LitElement {
  static properties = { rows: { state: true }, selected: { state: true } }

  constructor() {
    super()
    this.rows = []
  }

  // One listener for all the rows, which is Lit's fastest way.
  clicked({ target }) {
    const index = target.closest('tr').sectionRowIndex
    if (target.closest('.action')) this.rows = this.rows.toSpliced(index, 1)
    else this.selected = this.rows[index].id
  }

  render() {
    // Dropping the list whole is far quicker than letting `repeat` remove each row.
    const rows = this.rows.length ? repeat(this.rows, row => row.id, row => html`<tr
      class=${row.id === this.selected ? 'danger' : ''}><td class="id">${row.id}</td><td
      class="label"><a>${row.label}</a></td><td class="action"><a><span class="icon"
      aria-hidden="true">×</span></a></td><td class="rest"></td></tr>`) : nothing
    return html`<table><tbody @click=${this.clicked}>${rows}</tbody></table>`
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
    swap: (a, b) => show(swapped(table.rows, a, b)),
  }
})
