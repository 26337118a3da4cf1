/*
 * Runs in the browser. Each case sets the page up and gives two ways to the same result: the element's, and plain code
 * that does it in one go. A timer ticks meanwhile, and the longest gap between two ticks bounds the longest task.
 */
import 'elko/elements/combobox'
import 'elko/elements/table'

const [ROWS, OPTIONS] = [1_000_000, 10_000]
const CITIES = ['Lagos', 'Malmö', 'Lyon', 'Pune', 'Beirut', 'Osaka', 'São Paulo']

const scramble = index => Math.imul(index + 1, 0x9e3779b1) >>> 0
const letters = number => number.toString(26).replace(/\d/g, digit => 'qrstuvwxyz'[digit])
const rows = Array.from({ length: ROWS }, (_, id) => {
  const cents = scramble(id) % 99_900_000 + 100_000
  const price = `$${(cents / 100).toFixed(2).replace(/\d{3}\./, ',$&')}`
  return { id, name: letters(scramble(id)), city: CITIES[id % CITIES.length], price }
})

const create = (tag, props) => document.body.appendChild(Object.assign(document.createElement(tag), props))
const find = (element, selector) => element.shadowRoot.querySelector(selector)
const firstId = table => +find(table, '[aria-rowindex="2"] > [aria-colindex="2"]').textContent
const painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))
const wait = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds))

/** `change` is made to a table that has `given` rows, and `read` gives what `plain` should. */
const onTable = (change, read, plain, given = rows) => ({
  plain,
  async elko() {
    const table = create('elko-table', { columns: Object.keys(rows[0]), rows: given, selectionMode: 'multiple' })
    // The table goes on looking for a repeated key for a moment.
    await wait(given.length && 1000)
    return async () => {
      change(table)
      while (find(table, '[aria-busy=true]')) await wait(10)
      return read(table)
    }
  },
})

const collate = new Intl.Collator(undefined, { numeric: true }).compare
const sortedBy = (rank, compare) =>
  rows.map(row => ({ row, rank: rank(row) })).sort((a, b) => compare(a.rank, b.rank))[0].row.id
const rowCount = table => find(table, '[role=grid]').ariaRowCount - 1
const labels = Array.from({ length: OPTIONS }, (_, index) => `Option ${index}`)

const CASES = {
  'set 1,000,000 rows': onTable(table => (table.rows = rows), rowCount, () =>
    new Set(rows.map(({ id }) => id)).size, []),
  'sort them by text': onTable(table => (table.sortBy = 'name'), firstId, () => sortedBy(({ name }) => name, collate)),
  'sort them by price': onTable(table => (table.sortBy = 'price'), firstId, () =>
    sortedBy(({ price }) => +price.replace(/[$,]/g, ''), (a, b) => a - b)),
  "a filter's first key": onTable(table => (table.filter = 'k'), rowCount, () =>
    rows.filter(row => Object.values(row).join('\n').normalize('NFD').toLowerCase().includes('k')).length),
  'select them all': onTable(table => table.selectAll(), table => table.selected.length, () =>
    [...new Set(rows.map(({ id }) => id))].length),
  'Up on 10,000 options': {
    plain() {
      const list = create('div', { style: 'height: 20em; overflow: auto' })
      list.append(...labels.map(textContent => Object.assign(document.createElement('div'), { textContent })))
      list.lastChild.scrollIntoView({ block: 'nearest' })
      return list.lastChild.textContent
    },
    elko() {
      const combobox = create('elko-combobox', { label: 'Options', options: labels })
      const input = find(combobox, 'input')
      input.focus()
      return () => {
        input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }))
        return find(combobox, '[part~=active]').textContent
      }
    },
  },
}

async function time(work) {
  await painted()
  const start = performance.now()
  let [last, longest] = [start, 0]
  function tick() {
    longest = Math.max(longest, performance.now() - last)
    last = performance.now()
  }
  const timer = setInterval(tick)
  const result = await work()
  await painted()
  const total = performance.now() - start
  // Work that goes on after the result is shown can block too.
  await wait(500)
  clearInterval(timer)
  return { longest, total, result }
}

let chosen
window.bench = {
  names: Object.keys(CASES),
  begin: name => void (chosen = CASES[name]),
  next: async ({ way }) => ({ times: await time(way === 'plain' ? chosen.plain : await chosen.elko()) }),
}
