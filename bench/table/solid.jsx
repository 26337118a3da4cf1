import { batch, createSelector, createSignal, For } from 'solid-js'
import { render } from 'solid-js/web'
import { newRoot, offer, swapped } from './work.mjs'

offer(() => {
  const root = newRoot()
  const [rows, setRows] = createSignal([])
  const [selected, setSelected] = createSignal(0)
  const wrap = list =>
    list.map(({ id, label: text }) => {
      const [label, setLabel] = createSignal(text)
      return { id, label, setLabel }
    })
  render(() => {
    const isSelected = createSelector(selected)
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {row => {
              const { id } = row
              return (
                <tr class={isSelected(id) ? 'danger' : ''}>
                  <td class="id" textContent={id} />
                  <td class="label">
                    <a onClick={[setSelected, id]} textContent={row.label()} />
                  </td>
                  <td class="action">
                    <a onClick={() => setRows(list => list.toSpliced(list.indexOf(row), 1))}>
                      <span class="icon" aria-hidden="true">×</span>
                    </a>
                  </td>
                  <td class="rest" />
                </tr>
              )
            }}
          </For>
        </tbody>
      </table>
    )
  }, root)
  return {
    root,
    set: list => void setRows(wrap(list)),
    append: list => void setRows(rows().concat(wrap(list))),
    relabel: (step, suffix) =>
      batch(() => {
        for (let index = 0, list = rows(); index < list.length; index += step)
          list[index].setLabel(label => label + suffix)
      }),
    swap: (a, b) => void setRows(swapped(rows(), a, b)),
  }
})
