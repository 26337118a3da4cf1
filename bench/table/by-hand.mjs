import { newRoot, offer } from './work.mjs'

const template = document.createElement('template')
template.innerHTML = '<tr><td class="id"> </td><td class="label"><a> </a></td><td class="action"><a>' +
  '<span class="icon" aria-hidden="true">×</span></a></td><td class="rest"></td></tr>'

offer(() => {
  const root = newRoot()
  const body = root.appendChild(document.createElement('table')).createTBody()
  let [rows, selected] = [[], undefined]
  const table = {
    root,
    append(list) {
      for (const { id, label } of list) {
        const node = template.content.firstChild.cloneNode(true)
        const text = node.firstChild.nextSibling.firstChild.firstChild
        node.firstChild.firstChild.data = id
        text.data = label
        rows.push({ node: body.appendChild(node), text, label })
      }
    },
    set(list) {
      body.textContent = ''
      rows = []
      table.append(list)
    },
    relabel(step, suffix) {
      for (let index = 0; index < rows.length; index += step) rows[index].text.data = rows[index].label += suffix
    },
    select(index) {
      if (selected) selected.className = ''
      ;(selected = rows[index].node).className = 'danger'
    },
    swap(a, b) {
      const next = rows[b].node.nextSibling
      body.insertBefore(rows[b].node, rows[a].node)
      body.insertBefore(rows[a].node, next)
      ;[rows[a], rows[b]] = [rows[b], rows[a]]
    },
    removeAt: index => rows.splice(index, 1)[0].node.remove(),
  }
  body.addEventListener('click', ({ target }) => {
    const index = target.closest('tr').sectionRowIndex
    if (target.closest('.action')) table.removeAt(index)
    else table.select(index)
  })
  return table
})
