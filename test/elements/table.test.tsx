import 'elko/elements/table'
import { expect } from 'chai'
import { container, recordEvents, recordWarnings, typeInto, until, wait } from '../support/dom.js'
import { all, create, details, focused, one, press, texts } from './support.js'

const columns = [{ key: 'name', label: 'Name' }, { key: 'age', label: 'Age' }]
const rows = Object.freeze([
  { id: 1, name: 'Zoë', age: 9 },
  { id: 2, name: 'adam', age: null },
  { id: 3, name: 'Item 10', age: 100 },
  { id: 4, name: 'Item 9', age: -20 },
])
const many = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, age: id % 90 }))
const table = (props?, parent?) => create('elko-table', { columns, rows, ...props }, parent)
const names = (element) => texts(element, '[role=gridcell][aria-colindex="1"]')
const cell = (element, row, column = 0) =>
  one(element, `[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`)
const click = (node, init) => node.dispatchEvent(new MouseEvent('click', { bubbles: true, ...init }))

function isInView(element, row) {
  const { top, bottom } = cell(element, row).getBoundingClientRect()
  const [header, grid] = ['header', 'grid'].map((part) => one(element, `[part=${part}]`).getBoundingClientRect())
  return top >= header.bottom - 1 && bottom <= grid.bottom + 1
}

describe('elko-table', () => {
  it('shows values as text, through format and render, and takes its columns from the rows if it has none', () => {
    const bare = create('elko-table', { rows: [{ a: '<b>x</b>', b: false, c: { d: 1 } }] })
    expect(texts(bare, '[aria-colindex]')).to.eql(['a', 'b', 'c', '<b>x</b>', 'false', '{"d":1}'])
    const custom = table({
      columns: [{ key: 'age', format: (age) => `${age} y` }, { key: 'name', render: (name) => <a href="#">{name}</a> }],
      filter: '100 y',
    })
    expect(texts(custom, '[role=gridcell], a')).to.eql(['100 y', 'Item 10', 'Item 10'])
    one(custom, 'a').addEventListener('click', (event) => event.preventDefault())
    one(custom, 'a').click()
    expect(custom.selected).to.eql([])
  })

  it('sorts text naturally and numbers by size, with empty cells last', () => {
    const element = table()
    const heard = recordEvents(element, 'sort-by-changed')
    cell(element, -1).click()
    expect(names(element)).to.eql(['adam', 'Item 9', 'Item 10', 'Zoë'])
    cell(element, -1, 1).click()
    expect(names(element)).to.eql(['Item 9', 'Zoë', 'Item 10', 'adam'])
    press(element, 'Enter')
    expect(names(element)).to.eql(['Item 10', 'Zoë', 'Item 9', 'adam'])
    expect(all(element, '[aria-sort]').map((node) => node.getAttribute('aria-sort'))).to.eql(['none', 'descending'])
    expect(details(heard)).to.eql(['name', 'age'])
    element.columns = [{ key: 'name', sortable: false }, { key: 'age', compare: (a, b) => a.id - b.id }]
    cell(element, -1).click()
    expect(names(element)).to.eql(['Item 9', 'Item 10', 'adam', 'Zoë'])
  })

  it('filters by every word, without case or accents, and says when nothing matches', () => {
    const element = table({ filterable: true, emptyLabel: 'Nichts' })
    typeInto(one(element, '[part=filter]'), '9 ZOE')
    expect([names(element), texts(element, '[role=status]')]).to.eql([['Zoë'], ['Rows: 1']])
    element.filter = '(['
    expect(texts(element, '[part=empty]:not([hidden])')).to.eql(['Nichts'])
  })

  it('keeps a selection by key through sorting, filtering and fresh rows', () => {
    const element = table()
    const heard = recordEvents(element, 'selected-changed')
    cell(element, 0).click()
    cell(element, 2).click()
    Object.assign(element, { sortBy: 'name', filter: 'item', rows: structuredClone(rows) })
    expect(texts(element, '[aria-selected=true]')).to.eql(['Item 10100'])
    expect(details(heard)).to.eql([[1], [3]])
  })

  it('selects ranges and all rows, by pointer and by keyboard', () => {
    const element = table({ selectionMode: 'multiple' })
    const box = one(element, '[part=header] input')
    one(element, '[role=gridcell] input').click()
    click(cell(element, 2, 1), { shiftKey: true })
    expect([element.selected, box.indeterminate]).to.eql([[1, 2, 3], true])
    press(element, 'ArrowUp', { shiftKey: true })
    expect(element.selected).to.eql([1, 2])
    press(element, ' ')
    expect(element.selected).to.eql([1])
    press(element, 'a', { ctrlKey: true })
    expect([element.selected, box.checked]).to.eql([[1, 2, 3, 4], true])
    box.click()
    expect(all(element, 'input:checked, [aria-selected=true]')).to.eql([])
  })

  it('takes commands, from buttons too, and refuses those that it cannot follow', () => {
    const page = container('<button commandfor="t" command="--select" value="3"></button>')
    const element = table({ id: 't' }, page)
    page.firstChild.click()
    expect(element.selected).to.eql([3])
    expect(() => element.select(99)).to.throw('no row has that key')
    expect(() => element.selectAll()).to.throw('selection-mode is "single"')
    expect(() => element.scrollToRow('top')).to.throw("expected an index")
    expect(() => element.scrollToKey('x')).to.throw('no row has that key')
    element.clearSelection()
    expect(element.selected).to.eql([])
  })

  it('moves one tab stop with the keys of a grid, mirrored from right to left', () => {
    const element = table()
    const heard = recordEvents(element, 'row-activated')
    cell(element, -1).focus()
    const walk = (...keys) => keys.map((key) => (press(element, ...[key].flat()), focused(element).textContent))
    expect(walk('ArrowDown', 'ArrowRight', 'ArrowRight', 'Home', 'PageDown', ['Home', { ctrlKey: true }], 'ArrowUp'))
      .to.eql(['Zoë', '9', '9', 'Zoë', 'Item 9', 'Name', 'Name'])
    element.dir = 'rtl'
    expect(walk('ArrowLeft', 'ArrowDown', 'Enter')).to.eql(['Age', '9', '9'])
    expect(all(element, '[tabindex="0"]')).to.eql([focused(element)])
    expect(details(heard)).to.eql([{ key: 1, row: rows[0] }])
  })

  for (const length of [100_000, 500_000]) {
    it(`reaches each end of ${length} rows with a bounded number of nodes, and keeps the focus`, async () => {
      const element = table({ rows: many(length) })
      cell(element, 1).focus()
      element.scrollToRow(54_321)
      expect([isInView(element, 54_321), focused(element).textContent]).to.eql([true, 'Row 1'])
      press(element, 'ArrowDown')
      expect(isInView(element, 2)).to.equal(true)
      press(element, 'End', { ctrlKey: true })
      expect(isInView(element, length - 1)).to.equal(true)
      // More than once, because WebKit scrolls back to a cell that has just been focused.
      await until(() => ((one(element, '[role=grid]').scrollTop = 0), cell(element, 5)))
      expect(isInView(element, 5)).to.equal(true)
      expect(all(element, '*').length).to.be.below(300)
      expect(one(element, '[role=grid]').getAttribute('aria-rowcount')).to.equal(`${length + 1}`)
    }).timeout(30_000)
  }

  it('fills a height that it is given, follows the row height, and scrolls once it is shown', async () => {
    const element = table({ rows: many(1000), hidden: true })
    element.style.cssText = 'height: 1500px; --elko-table-row-height: 20px'
    element.scrollToKey(500)
    element.hidden = false
    await until(() => cell(element, 570))
    expect([isInView(element, 500), isInView(element, 570)]).to.eql([true, true])
    element.style.height = '200px'
    expect(one(element, '[role=grid]').offsetHeight).to.equal(200)
  })

  it('keeps the focus in the grid when the focused row goes', async () => {
    const element = table({ rows: many(1000) })
    element.scrollToRow(900)
    cell(element, 900).focus()
    element.rows = rows
    await wait()
    expect([names(element).length, focused(element).textContent]).to.eql([4, 'Item 9'])
    expect(isInView(element, 3)).to.equal(true)
  })

  it('shows the rows that are in view after it is moved', async () => {
    const element = table({ rows: many(1000) })
    element.scrollToRow(900)
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
    container().append(element)
    await until(() => cell(element, 1))
    expect(isInView(element, 1)).to.equal(true)
  })

  it('gives a tooltip only to text that is cut short', () => {
    const element = table({ columns: [{ key: 'name', width: 60 }], rows: [{ name: 'A long name' }, { name: 'A' }] })
    const spans = all(element, '[role=gridcell] span')
    for (const span of spans) span.dispatchEvent(new MouseEvent('mouseover', { bubbles: true }))
    expect(spans.map(({ title }) => title)).to.eql(['A long name', ''])
  })

  it('warns of bad data and shows the rest', () => {
    const warnings = recordWarnings()
    const element = table({ columns: ['name', {}], rows: [null, ...rows, rows[0]], selected: 'x' })
    expect(names(element)).to.have.length(5)
    expect(warnings.join()).to.include('rows[0]').and.include('columns[1]').and.include('two rows with the key "1"')
    expect(warnings.join()).to.include('"x" for selected: expected an array')
  })
})
