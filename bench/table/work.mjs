// A contender has a `root`, and `set`, `append`, `relabel` and `swap`, which may return promises. It selects and removes
// a row when that row's links are clicked.
import { check, offerWorkloads } from '../page.mjs'

let nextId = 1
const build = count => Array.from({ length: count }, () => ({ id: nextId, label: `row number ${nextId++}` }))
const copy = rows => rows.map(row => ({ ...row }))
/** The quick operations are repeated, so that the clock can see them. */
const REPEATS = 3

let table
/** What the table should show. */
const model = { rows: [], selected: undefined }
const rowsShown = () => [...table.root.querySelectorAll('tr')]

// Each of these three changes the model, and returns a function that does the same to the table.
function replaceWith(count) {
  const rows = build(count)
  model.rows = copy(rows)
  return () => table.set(rows)
}

function append(count) {
  const rows = build(count)
  model.rows = model.rows.concat(copy(rows))
  return () => table.append(rows)
}

function swap(a, b) {
  model.rows = swapped(model.rows, a, b)
  return () => table.swap(a, b)
}

function* repeated(step) {
  for (let count = 0; count < REPEATS; count++) yield step(count)
}

/** Each is [the rows to start from, in thousands; what to time, given a thousand]. */
const WORK = {
  'create 1,000': [0, thousand => [replaceWith(thousand)]],
  'replace 1,000': [1, thousand => [replaceWith(thousand)]],
  'update every 10th': [1, () => repeated(() => {
    for (let index = 0; index < model.rows.length; index += 10) model.rows[index].label += '!'
    return () => table.relabel(10, '!')
  })],
  select: [1, () => repeated(index => {
    model.selected = model.rows[index].id
    return rowsShown()[index].querySelector('.label a')
  })],
  swap: [1, thousand => repeated(() => swap(1, thousand - 2))],
  remove: [1, () => repeated(() => {
    model.rows.splice(4, 1)
    return rowsShown()[4].querySelector('.action a')
  })],
  'append 1,000': [1, thousand => [append(thousand)]],
  clear: [1, () => [replaceWith(0)]],
  'create 10,000': [0, thousand => [replaceWith(10 * thousand)]],
}

/** `nodes` are the rows from before, by id, which a keyed table keeps. */
function checkRows(name, nodes) {
  const shown = rowsShown().map(row => {
    const [id, label, action, rest] = row.cells
    const isKept = (nodes.get(id.textContent) ?? row) === row
    const hasIcon = !!action.querySelector('a > .icon[aria-hidden=true]')
    return [row.className, id.textContent, label.textContent.trim(), hasIcon, rest.className, isKept]
  })
  const classOf = id => (id === model.selected ? 'danger' : '')
  const expected = model.rows.map(({ id, label }) => [classOf(id), id, label, true, 'rest', true])
  check(name, shown.join(), expected.join())
}

async function resizeTo(count) {
  const missing = count - model.rows.length
  if (missing) await (missing > 0 ? append(missing) : replaceWith(count))()
}

export async function offer(createTable) {
  table = await createTable()
  const workloads = Object.entries(WORK).map(([name, [thousands, steps]]) => [
    name,
    async function* ({ size }) {
      await resizeTo(thousands * 1000 * size)
      const nodes = new Map(rowsShown().map(row => [row.cells[0].textContent, row]))
      yield* steps(1000 * size)
      checkRows(name, nodes)
    },
  ])
  offerWorkloads(Object.fromEntries(workloads), count => table.set(build(count)))
}

/** A table's shadow root, in the page. */
export const newRoot = () => document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })

export function swapped(rows, a, b) {
  return rows.with(a, rows[b]).with(b, rows[a])
}
