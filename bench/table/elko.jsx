import { defineElement, each, observable, observableArray, selector } from 'elko'
import { offer, swapped } from './work.mjs'

let api
const Table = defineElement('bench-table', {}, () => {
  const rows = observableArray()
  const selected = observable(0)
  const isSelected = selector(selected)
  const wrap = list => list.map(({ id, label }) => ({ id, label: observable(label) }))
  api = {
    set: list => void rows(wrap(list)),
    append: list => void rows.push(...wrap(list)),
    relabel(step, suffix) {
      for (let index = 0, list = rows(); index < list.length; index += step)
        list[index].label(list[index].label() + suffix)
    },
    swap: (a, b) => void rows(swapped(rows(), a, b)),
  }
  return (
    <table>
      <tbody>
        {each(rows, row => (
          <tr class={() => isSelected(row.id) && 'danger'}>
            <td class="id">{row.id}</td>
            <td class="label">
              <a onClick={() => selected(row.id)}>{row.label}</a>
            </td>
            <td class="action">
              <a onClick={() => rows.remove(row)}>
                <span class="icon" aria-hidden="true">×</span>
              </a>
            </td>
            <td class="rest" />
          </tr>
        ))}
      </tbody>
    </table>
  )
})

offer(() => ({ root: document.body.appendChild(new Table()).shadowRoot, ...api }))
