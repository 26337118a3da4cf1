import { expect } from 'chai'
import { h } from 'elko'
import { renderToString } from 'elko/server'
import { defined, recordEvents, recordWarnings, until, wait } from '../support/dom.js'
import { focused, one, press, texts } from './support.js'
import { cell, gridOf, isBusy, isInView, settled, shown, table, topRow } from './table-support.js'

const LENGTH = 100_001
const rows = Array.from({ length: LENGTH }, (_, id) => ({ id, age: (id * 7919) % 1000, name: id % 2 ? 'odd' : 'even' }))
const byAge = [...rows].sort((a, b) => a.age - b.age)
const ids = (list) => list.map(({ id }) => id)
const large = (props?) => table({ columns: ['id', 'name'], rows, ...props })

describe('elko-table, with many rows', function () {
  this.timeout(60_000)

  it('sorts, filters and selects 100,000 at once', () => {
    const element = large({ rows: rows.slice(1), selectionMode: 'multiple' })
    Object.assign(element, { sortBy: 'id', sortDirection: 'descending', filter: 'even' })
    element.selectAll()
    expect([shown(element, 1)[0], element.selected.length, isBusy(element)]).to.eql(['100000', 50_000, false])
  })

  it('shows and says that it is sorting more, and ends as a stable sort does', async () => {
    const element = large({ selectionMode: 'multiple', busyLabel: 'Wait' })
    element.sortBy = 'age'
    expect([isBusy(element), texts(element, '[role=status], [part=busy]')]).to.eql([true, ['Wait', 'Wait']])
    element.selectAll()
    await settled(element)
    expect(texts(element, '[role=status], [part=busy]')).to.eql(['Rows: 100001'])
    expect(element.selected.join()).to.equal(ids(byAge).join())
    expect(one(element, '[part=header] input').checked).to.equal(true)
  })

  it('never shows what has been overtaken', async () => {
    const element = large()
    const seen = new Set()
    new MutationObserver(() => seen.add(shown(element)[0])).observe(gridOf(element), { childList: true, subtree: true })
    element.filter = 'odd'
    element.filter = '99998'
    await settled(element)
    element.filter = 'odd'
    element.rows = [{ id: 'small', name: 'odd' }]
    await wait(100)
    expect([shown(element), isBusy(element), [...seen]]).to.eql([['small'], false, ['99998', 'small']])
  })

  it('follows commands for the rows that were asked for, and not for those still on show', async () => {
    const element = large({ selectionMode: 'multiple' })
    const heard = recordEvents(element, 'row-activated')
    cell(element, 0, 1).focus()
    element.filter = 'odd'
    press(element, 'Enter')
    press(element, ' ')
    element.selectAll()
    element.filter = 'even'
    element.scrollToKey(5000)
    await settled(element)
    await wait()
    expect([heard, element.selected.length, element.selected[0]]).to.eql([[], 50_000, 1])
    expect(topRow(element)).to.be.closeTo(2500, 0.1)
  })

  it('lets a later selection overtake one that is under way, and adds to it in order', async () => {
    const element = large({ selectionMode: 'multiple' })
    const heard = recordEvents(element, 'selected-changed')
    for (const overtake of [() => element.clearSelection(), () => (element.selected = [])]) {
      element.selectAll()
      overtake()
      await wait(50)
      expect([isBusy(element), heard]).to.eql([false, []])
    }
    element.selectAll()
    cell(element, 0, 1).click()
    await settled(element)
    expect([element.selected.length, element.selected[0], heard.length]).to.eql([LENGTH - 1, 1, 1])
    expect(() => element.select('x')).to.throw('no row has that key')
  })

  it('does not say that it is empty before its first sort, and finds a repeated key', async () => {
    const warnings = recordWarnings()
    const columns = [{ key: 'id', compare: (a, b) => b.id - a.id }]
    const element = large({ rows: [...rows, rows[5]], columns, sortBy: 'id' })
    expect(texts(element, '[part=empty]')).to.eql([''])
    await until(() => warnings.length && !isBusy(element))
    expect(shown(element)[0]).to.equal('100000')
    expect(warnings[0]).to.include('two rows with the key "5"')
  })

  it('sorts them at once on a server', () => {
    const props = { rows, columns: ['id'], sortBy: 'id', sortDirection: 'descending' }
    const { tag } = defined({}, () => h('elko-table', props))
    const markup = renderToString(h(tag))
    expect([markup.includes('>100000<'), markup.includes('aria-busy="')]).to.eql([true, false])
  })

  for (const zoom of [1, 5]) {
    it(`scrolls a million by short steps and by jumps, at a zoom of ${zoom}`, async function () {
      const element = table({ rows: Array(1_000_000).fill({ a: 1 }) })
      const grid = gridOf(element)
      element.style.zoom = zoom
      if (zoom > 1 && !grid.currentCSSZoom) return this.skip()
      async function scrollTo(top) {
        grid.scrollTop = top
        await new Promise((resolve) => grid.addEventListener('scroll', resolve, { once: true }))
      }
      element.scrollToRow(700_000)
      for (let step = 1; step <= 5; step++) {
        await scrollTo(grid.scrollTop + 120)
        expect(topRow(element)).to.be.closeTo(700_000 + 3 * step, 0.3)
      }
      const drifted = grid.scrollTop
      await until(() => grid.scrollTop < drifted)
      expect(topRow(element)).to.be.closeTo(700_015, 0.3)
      await scrollTo(grid.scrollHeight / 2)
      expect(topRow(element)).to.be.closeTo(500_000, 1000)
      await scrollTo(grid.scrollHeight)
      expect(isInView(element, 999_999)).to.equal(true)
      element.scrollToRow(850_000)
      cell(element, 850_000).focus({ preventScroll: true })
      for (let step = 0; step < 15; step++) press(element, 'ArrowDown')
      expect([focused(element) === cell(element, 850_015), isInView(element, 850_015)]).to.eql([true, true])
    })
  }

  it('ends with its last row when the rows are a fraction of a pixel high', async () => {
    const element = large()
    element.style.setProperty('--elko-table-row-height', '33.34px')
    element.scrollToRow(LENGTH)
    expect(isInView(element, LENGTH - 1)).to.equal(true)
  })
})
