import { expect } from 'chai'
import { observable, onDispose } from 'elko'
import { recordEvents, recordWarnings, typeInto, until, wait } from '../support/dom.js'
import { all, details, focused, one, press, texts } from './support.js'
import { cell, shown, table, topRow } from './table-support.js'

const named = (names) => [...names].map((name) => ({ id: name, name, upper: name.toUpperCase() }))
const columns = ['name', 'upper']
const shiftClick = (node) => node.dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey: true }))

describe("elko-table, keeping the user's place", () => {
  const CHANGES = {
    'a row is put before it': ({ rows }) => ({ rows: [...named('z'), ...rows] }),
    'a hundred are': ({ rows }) => ({ rows: [...Array.from({ length: 100 }, (_, id) => ({ id })), ...rows] }),
    'a row before it goes': ({ rows }) => ({ rows: rows.slice(1) }),
    'the rows are fresh and reversed': ({ rows }) => ({ rows: structuredClone(rows).reverse() }),
    'the page sorts': () => ({ sortBy: 'name', sortDirection: 'descending' }),
    'the page filters': () => ({ filter: 'b' }),
    'the columns are exchanged': () => ({ columns: ['upper', 'name'] }),
    'a column is put before it': () => ({ columns: ['id', ...columns] }),
    'checkboxes come': () => ({ selectionMode: 'multiple' }),
  }

  for (const [name, change] of Object.entries(CHANGES)) {
    it(`stays on its cell when ${name}`, async () => {
      const element = table({ columns, rows: named('abcde') })
      const heard = recordEvents(element, 'row-activated')
      const node = cell(element, 1, 1)
      node.click()
      Object.assign(element, change(element))
      press(element, 'Enter')
      await wait()
      expect([focused(element) === node, texts(element, '[tabindex="0"]')]).to.eql([true, ['B']])
      expect(details(heard)[0].row).to.equal(element.rows.find(({ id }) => id === 'b'))
    })
  }

  it('goes to the next row when its own goes, and to the nearest column', async () => {
    const element = table({ columns, rows: named('abcde') })
    cell(element, 2, 1).click()
    Object.assign(element, { rows: named('bde'), columns: ['name'] })
    await wait()
    expect(focused(element).textContent).to.equal('d')
  })

  it('follows rows that have no key, with the selection and the start of a range', () => {
    const rows = [...'abcd'].map((name) => ({ name }))
    const element = table({ rows, selectionMode: 'multiple' })
    const heard = recordEvents(element, 'selected-changed')
    cell(element, 1, 1).click()
    element.rows = [{ name: 'z' }, ...rows]
    expect(focused(element).textContent).to.equal('b')
    shiftClick(cell(element, 3, 1))
    element.rows = element.rows.map((row) => row.name === 'c' ? { name: 'C' } : row)
    expect([focused(element).textContent, texts(element, '[aria-selected=true]')]).to.eql(['C', ['b', 'C']])
    element.rows = element.rows.filter(({ name }) => name !== 'b')
    expect(details(heard)).to.eql([[1], [2], [2, 3], [2]])
  })

  it('follows such rows by their data when they are fetched again', async () => {
    const fetched = (names) => [...names].map((name) => ({ user: { name }, seen: new Date(0) }))
    const element = table({ columns: ['user.name'], rows: fetched('abcd') })
    const heard = recordEvents(element, 'row-activated')
    const node = cell(element, 1)
    node.click()
    element.rows = fetched('zabcd')
    press(element, 'Enter')
    expect([focused(element) === node, element.selected, details(heard)[0].row.user.name]).to.eql([true, [2], 'b'])
    element.rows = fetched('zaBcd')
    expect([focused(element) === node, texts(element, '[aria-selected=true]')]).to.eql([true, ['B']])
    element.rows = fetched('zacd')
    await wait()
    expect([focused(element).textContent, element.selected]).to.eql(['c', []])
  })

  it('keeps apart such rows that have the same data', () => {
    const fetched = (names) => [...names].map((name) => ({ name }))
    const element = table({ rows: fetched('aaa') })
    element.select(1)
    element.rows = fetched('baa')
    expect(element.selected).to.eql([1])
    element.rows = fetched('xyzbaa')
    expect(element.selected).to.eql([4])
  })

  it('leaves alone a selection that the page sets along with such rows', () => {
    const rows = [...'abc'].map((name) => ({ name }))
    const element = table({ rows })
    Object.assign(element, { selected: [0], rows: [{ name: 'z' }, ...rows] })
    expect(texts(element, '[aria-selected=true]')).to.eql(['z'])
  })

  it('tells apart two rows with one key', () => {
    recordWarnings()
    const element = table({ columns, rows: [{ id: 1, name: 'a' }, { id: 1, name: 'b' }] })
    cell(element, 1).focus()
    element.rows = [...named('z'), ...element.rows]
    expect([focused(element).textContent, shown(element)]).to.eql(['b', ['z', 'a', 'b']])
  })

  it('keeps the rows in view when others come or go above them', () => {
    const rows = Array.from({ length: 900 }, (_, id) => ({ id }))
    const element = table({ rows: rows.slice(300) })
    element.scrollToKey(880)
    element.rows = rows
    expect(topRow(element)).to.be.closeTo(880, 0.1)
    element.rows = rows.slice(800)
    expect(topRow(element)).to.be.closeTo(80, 0.1)
  })

  it('does not act on the row that takes the place of one which a click removes', () => {
    const remove = (row) => (element.rows = element.rows.filter((other) => other !== row))
    const render = (name, row) => <b onClick={() => remove(row)}>{name}</b>
    const element = table({ columns: [{ key: 'name', render }], rows: named('ab') })
    one(element, 'b').click()
    expect([shown(element), element.selected]).to.eql([['b'], []])
  })
})

describe('elko-table, keeping what render made', () => {
  function Field({ name }) {
    return <input value={name} />
  }
  const FIELDS = {
    JSX: (name) => <input value={name} onInput={() => {}} />,
    'a node': (name) => Object.assign(document.createElement('input'), { value: name }),
    'a component': (name) => <Field name={name} />,
  }

  function typing(render) {
    const element = table({ columns: [{ key: 'name', render }, 'upper'], rows: named('abc') })
    const input = all(element, 'input')[1]
    input.focus()
    typeInto(input, 'typed')
    input.setSelectionRange(2, 3)
    return { element, input }
  }

  for (const [kind, render] of Object.entries(FIELDS)) {
    it(`keeps an input from ${kind} through fresh rows, columns and orders`, async () => {
      const { element, input } = typing(render)
      element.rows = [...element.rows]
      element.rows[1].upper = 'changed'
      element.rows = [...named('z'), ...element.rows]
      element.rows = structuredClone(element.rows)
      element.columns = [...element.columns].reverse()
      Object.assign(element, { sortBy: 'name', sortDirection: 'descending' })
      await wait()
      expect([focused(element) === input, input.value, shown(element)[2]]).to.eql([true, 'typed', 'changed'])
    })

    it(`hands the text, the caret and the focus on when an input from ${kind} must be made again`, () => {
      const { element, input } = typing(render)
      element.rows = element.rows.map((row) => ({ ...row, upper: 'new' }))
      const { value, selectionStart, selectionEnd } = focused(element)
      expect([input.isConnected, value, selectionStart, selectionEnd]).to.eql([false, 'typed', 2, 3])
      element.rows = element.rows.map((row) => ({ ...row, name: 'saved' }))
      expect(focused(element).value).to.equal('saved')
    })
  }

  it('keeps nodes that nobody is using, and what they own', () => {
    let alive = 0
    const mark = observable('!')
    const render = (name) => {
      alive++
      onDispose(() => alive--)
      return Object.assign(document.createElement('b'), { textContent: name + mark() })
    }
    const element = table({ columns: [{ key: 'name', render }], rows: named('ab') })
    const nodes = all(element, 'b')
    element.rows = [...element.rows].reverse()
    expect([nodes.map((node) => node.isConnected), alive]).to.eql([[true, true], 2])
    mark('?')
    expect([shown(element), alive]).to.eql([['b?', 'a?'], 2])
  })

  it('shows a change made in place, or outside the row, once rows is set again', () => {
    let suffix = ''
    const Tags = ({ row }) => <i>{row.tags.join() + suffix}</i>
    const renders = [(_, row) => <i>{row.tags.join() + suffix}</i>, (_, row) => <Tags row={row} />]
    const element = table({ columns: renders.map((render) => ({ key: 'id', render })), rows: [{ id: 1, tags: ['a'] }] })
    element.rows[0].tags.push('b')
    element.rows = [...element.rows]
    expect(texts(element, 'i')).to.eql(['a,b', 'a,b'])
    suffix = '!'
    element.rows = [...element.rows]
    expect(texts(element, 'i')).to.eql(['a,b!', 'a,b!'])
  })

  it("gives a cell's listeners the row as it is now", async () => {
    const heard = []
    const render = (_, row) => <input onClick={() => heard.push(row)} />
    const element = table({ columns: [{ key: 'name', render }], rows: named('a') })
    element.rows = named('a')
    const input = one(element, 'input')
    input.click()
    expect(heard[0]).to.equal(element.rows[0])
    input.focus()
    element.rows = named('a')
    cell(element, -1).focus()
    await until(() => !input.isConnected)
    one(element, 'input').click()
    expect(heard[1]).to.equal(element.rows[0])
  })

  it('still shows a node that render keeps and wraps anew', () => {
    const kept = document.createElement('input')
    const render = () => {
      const wrapper = document.createElement('p')
      wrapper.append(kept)
      return wrapper
    }
    const element = table({ columns: [{ key: 'name', render }], rows: named('a') })
    kept.focus()
    element.rows = [...element.rows]
    expect(focused(element) === kept).to.equal(true)
  })
})
