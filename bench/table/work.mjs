// A contender has a `root`, and `set`, `append`, `relabel`, `select`, `swap` and `removeAt`, which may return promises.
import { check, timed } from '../page.mjs'

let nextId = 1
const build = count => Array.from({ length: count }, () => ({ id: nextId, label: `row number ${nextId++}` }))
const copy = rows => rows.map(row => ({ ...row }))
/** The quick operations are repeated, so that the clock can see them. */
const REPEATS = 10

/** Each gives the rows to start from, and steps that change the table and the model alike. */
const WORK = {
  'create 1,000': size => [0, [replaceWith(1000 * size)]],
  'replace 1,000': size => [1000 * size, [replaceWith(1000 * size)]],
  'update every 10th': size => [
    1000 * size,
    Array(REPEATS).fill(model => {
      for (let index = 0; index < model.rows.length; index += 10) model.rows[index].label += '!'
      return table => table.relabel(10, '!')
    }),
  ],
  select: size => [
    1000 * size,
    Array.from({ length: REPEATS }, (_, index) => model => {
      model.selected = model.rows[index].id
      return table => table.select(index)
    }),
  ],
  swap: size => [
    1000 * size,
    Array(REPEATS + 1).fill(({ rows }) => {
      const last = rows.length - 2
      ;[rows[1], rows[last]] = [rows[last], rows[1]]
      return table => table.swap(1, last)
    }),
  ],
  remove: size => [1000 * size, Array(REPEATS).fill(({ rows }) => (rows.splice(4, 1), table => table.removeAt(4)))],
  'append 1,000': size => [
    1000 * size,
    [
      model => {
        const added = build(1000 * size)
        model.rows = [...model.rows, ...copy(added)]
        return table => table.append(added)
      },
    ],
  ],
  clear: size => [1000 * size, [replaceWith(0)]],
  'create 10,000': size => [0, [replaceWith(10_000 * size)]],
}

function replaceWith(count) {
  return model => {
    const rows = build(count)
    model.rows = copy(rows)
    return table => table.set(rows)
  }
}

const rowsIn = table => [...table.root.querySelectorAll('tr')]

/** `nodes` are the rows from before, by id, which a keyed table keeps. */
function checkRows(name, table, model, nodes) {
  const shown = rowsIn(table).map(row => {
    const [id, label, action, rest] = row.cells
    const isKept = (nodes.get(id.textContent) ?? row) === row
    const hasIcon = !!action.querySelector('a > .icon[aria-hidden=true]')
    return [row.className, id.textContent, label.textContent.trim(), hasIcon, rest.className, isKept]
  })
  const classOf = id => (id === model.selected ? 'danger' : '')
  const expected = model.rows.map(({ id, label }) => [classOf(id), id, label, true, 'rest', true])
  check(name, shown.join(), expected.join())
}

async function checkClicks(table, model, nodes) {
  const [first, second] = rowsIn(table)
  first.querySelector('.label a').click()
  second.querySelector('.action a').click()
  await new Promise(resolve => setTimeout(resolve))
  checkRows('clicks', table, { rows: model.rows.toSpliced(1, 1), selected: model.rows[0].id }, nodes)
}

export function offer(createTable) {
  let kept
  window.bench = {
    names: Object.keys(WORK),
    async run(name, size) {
      const [count, steps] = WORK[name](size)
      const model = {}
      const table = await createTable()
      await replaceWith(count)(model)(table)
      const nodes = new Map(rowsIn(table).map(row => [row.cells[0].textContent, row]))
      const actions = steps.map(step => step(model))
      const times = await timed(async () => {
        for (const action of actions) await action(table)
      })
      checkRows(name, table, model, nodes)
      if (model.rows.length) await checkClicks(table, model, nodes)
      await table.set([])
      document.body.replaceChildren()
      return times
    },
    /** For the heap: shows `count` rows, and keeps them. */
    async hold(count) {
      await (kept ??= await createTable()).set(build(count))
    },
  }
}

/** A table's shadow root, in the page. */
export const newRoot = () => document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })

export function swapped(rows, a, b) {
  return rows.with(a, rows[b]).with(b, rows[a])
}
