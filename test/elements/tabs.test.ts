import 'elko/elements/tabs'
import { expect } from 'chai'
import { afterTest, container, recordEvents, until, wait } from '../support/dom.js'
import { all, create, details, focused, one, press, texts } from './support.js'

const PANELS = `<p id="a" label="A">1</p><p slot="b" data-label="B">2</p>
  <p label="Off" disabled>3</p><p label="D">4</p>`
const tabs = (attributes = '') => container(`<elko-tabs ${attributes}>${PANELS}</elko-tabs>`).firstChild
const visible = (element) =>
  [...element.children].filter((child) => child.offsetHeight).map((child) => child.textContent)

describe('elko-tabs', () => {
  it('makes a tab of each child, reflects the selection, and tells only of what the user chose', async () => {
    const heard = recordEvents(container().parentNode, 'selected-changed')
    const element = tabs()
    await wait()
    expect([texts(element, '[role=tab]'), element.getAttribute('selected')]).to.eql([['A', 'B', 'Off', 'D'], 'a'])
    for (const tab of all(element, '[role=tab]').slice(1, 3)) tab.click()
    expect([visible(element), element.getAttribute('selected')]).to.eql([['2'], 'b'])
    element.selected = '3'
    expect([visible(element), details(heard)]).to.eql([['4'], ['b']])
  })

  it('takes its tabs from a prop, and ties each to its panel', () => {
    const props = { tabs: ['x', { name: 'y', label: '<i>' }], selected: 'y', innerHTML: '<p slot=x>1<p slot=y>2' }
    const element = create('elko-tabs', props)
    const [tab, panel] = [one(element, '[aria-selected=true]'), one(element, '[role=tabpanel]:not([hidden])')]
    expect([tab.textContent, visible(element)]).to.eql(['<i>', ['2']])
    expect([tab.getAttribute('aria-controls'), panel.getAttribute('aria-labelledby')]).to.eql([panel.id, tab.id])
  })

  for (const [attributes, back, forward] of [
    ['', 'ArrowLeft', 'ArrowRight'],
    ['dir=rtl', 'ArrowRight', 'ArrowLeft'],
    ['orientation=vertical', 'ArrowUp', 'ArrowDown'],
  ]) {
    it(`goes round the enabled tabs with ${back} and ${forward}`, () => {
      const element = tabs(attributes)
      one(element, '[role=tab]').focus()
      const seen = [forward, forward, forward, back, 'Home', 'End']
        .map((key) => (press(element, key), visible(element)))
      expect(seen.join('')).to.equal('241414')
      expect(all(element, '[role=tab][tabindex="0"]')).to.eql([focused(element)])
    })
  }

  it('moves only the focus with manual activation', () => {
    const element = tabs('activation=manual')
    one(element, '[role=tab]').focus()
    press(element, 'ArrowRight')
    expect([focused(element).textContent, element.selected]).to.eql(['B', 'a'])
  })

  it('waits for a selected panel that comes late, and moves on from one that goes', async () => {
    const element = tabs('selected=late')
    expect(visible(element)).to.eql(['1'])
    element.insertAdjacentHTML('beforeend', '<p id="late" label="Late">5</p>')
    element.firstChild.setAttribute('label', 'First')
    await wait()
    expect([visible(element), texts(element, '[role=tab]')[0]]).to.eql([['5'], 'First'])
    element.lastChild.remove()
    await wait()
    expect([visible(element), element.selected]).to.eql([['1'], 'a'])
  })

  it('gives its children slots at once, and takes them back', async () => {
    const element = tabs()
    expect([...element.children].map((child) => child.slot)).to.eql(['a', 'b', '2', '3'])
    element.remove()
    await wait()
    expect([...element.children].map((child) => child.slot)).to.eql(['', 'b', '', ''])
  })
})

describe('elko-tabs, as its panels change', () => {
  const panel = (text) => Object.assign(document.createElement('p'), { textContent: text })

  /** Three panels, with the tab at `index` selected and focused. */
  async function three(index, hasIds) {
    const panels = [...'ABC'].map((text) => `<p label=${text} ${hasIds ? `id=${text}` : ''}>${text}</p>`)
    const element = container(`<elko-tabs>${panels.join('')}</elko-tabs>`).firstChild
    const tab = all(element, '[role=tab]')[index]
    tab.focus()
    tab.click()
    await wait()
    return { element, heard: recordEvents(element, 'selected-changed') }
  }

  // The panel that is shown afterwards, and the events without ids and with them.
  for (const [change, act, text, unnamed, named] of [
    ['one before is removed', ({ children }) => children[0].remove(), 'B', ['0'], []],
    ['one is put before', (element) => element.prepend(panel('N')), 'B', ['2'], []],
    ['one is added', (element) => element.append(panel('N')), 'B', [], []],
    ['it is moved', (element) => element.append(element.children[1]), 'B', ['2'], []],
    ['it is renamed', ({ children }) => (children[1].id = 'z'), 'B', ['z'], ['z']],
    ['it is removed', ({ children }) => children[1].remove(), 'A', ['0'], ['A']],
    ['all are made again', (element) => (element.innerHTML = element.innerHTML.replace(/ slot="."/g, '')), 'B', [], []],
  ]) {
    for (const hasIds of [false, true]) {
      it(`shows and focuses ${text} when ${change}, ${hasIds ? 'with' : 'without'} ids`, async () => {
        const { element, heard } = await three(1, hasIds)
        act(element)
        await wait()
        expect([visible(element), focused(element)?.textContent, details(heard)])
          .to.eql([[text], text, hasIds ? named : unnamed])
      })
    }
  }

  it('tells of another panel that has come to have the same index', async () => {
    const { element, heard } = await three(0)
    element.firstChild.remove()
    await wait()
    expect([visible(element), focused(element).textContent, details(heard)]).to.eql([['B'], 'B', ['0']])
  })

  it('moves on from a panel that is disabled', async () => {
    const { element, heard } = await three(1)
    element.children[1].setAttribute('disabled', '')
    await wait()
    expect([visible(element), details(heard)]).to.eql([['A'], ['0']])
  })

  it('reads an index that is set after a change as the children are then', async () => {
    const { element, heard } = await three(1)
    element.firstChild.remove()
    element.append(panel('N'))
    element.selected = '2'
    await wait()
    expect([visible(element), heard]).to.eql([['N'], []])
  })

  it('follows an id that a framework moves to another element, and tells an id from an index', async () => {
    const { element, heard } = await three(1, true)
    element.lastChild.remove()
    for (const [index, id] of [...'BC'].entries()) Object.assign(element.children[index], { id, textContent: id })
    await wait()
    expect([visible(element), heard]).to.eql([['B'], []])
    element.innerHTML = '<p id="1">x</p><p>y</p>'
    await wait()
    expect(all(element, '[role=tab]')).to.have.length(2)
  })

  it('takes the focus from a panel that goes, and from nowhere else', async () => {
    const page = container('<input><elko-tabs><p id=a><input></p><p id=b><input></p><p id=c></p></elko-tabs>')
    const [outside, element] = page.children
    element.querySelector('#a input').focus()
    element.selected = 'b'
    await wait()
    expect(focused(element).textContent).to.equal('b')
    element.querySelector('#b input').focus()
    element.querySelector('#b').remove()
    await wait()
    expect(focused(element).textContent).to.equal('a')
    outside.focus()
    element.firstChild.remove()
    await wait()
    expect(document.activeElement).to.equal(outside)
  })

  it('keeps the focus when the tabs prop loses the focused tab, and then the last', async () => {
    const element = create('elko-tabs', { tabs: ['x', 'y'], selected: 'y' })
    all(element, '[role=tab]')[1].focus()
    for (const rest of [['x'], []]) {
      element.tabs = rest
      await wait()
      expect(focused(element).part[0]).to.equal(rest.length ? 'tab' : 'panel')
    }
  })
})

describe('elko-tabs, and the address', () => {
  const NESTED = `<elko-tabs><p id="one">1</p><div id="two"><elko-tabs><p id="in">a</p>
    <p id="größe"><a name="old"></a><b id="50%">b</b></p></elko-tabs></div><p id="off" disabled></p></elko-tabs>`
  const selection = (page) => [...page.querySelectorAll('elko-tabs')].map(({ selected }) => selected)
  const setAddress = (address) => history.replaceState(null, '', address)

  beforeEach(() => {
    const { href } = location
    afterTest(() => setAddress(href))
  })

  for (const [hash, expected] of [
    ['#two', ['two', 'in']], ['#gr%C3%B6%C3%9Fe', ['two', 'größe']], ['#old', ['two', 'größe']],
    ['#50%', ['two', 'größe']], ['#off', ['one', 'in']], ['#none', ['one', 'in']],
  ]) {
    it(`starts at ${hash}, and goes there later`, async () => {
      const later = container(NESTED)
      const changes = recordEvents(window, 'hashchange')
      location.replace(hash)
      await until(() => changes.length)
      expect(selection(later)).to.eql(expected)
      later.remove()
      const page = container(NESTED)
      await wait()
      expect(selection(page)).to.eql(expected)
    })
  }

  it('waits for a target that comes late, unless the user has chosen', async () => {
    setAddress('#late')
    for (const hasChosen of [false, true]) {
      const element = tabs()
      if (hasChosen) one(element, '[role=tab]').click()
      element.insertAdjacentHTML('beforeend', '<p id="late">5</p>')
      await wait()
      expect(element.selected).to.equal(hasChosen ? 'a' : 'late')
      element.remove()
    }
  })

  it('follows a link that a router has taken, but not one that was only cancelled', async () => {
    const page = container(`<a href="#two">Go</a>${NESTED}`)
    for (const isRouted of [false, true]) {
      page.firstChild.onclick = (event) => (event.preventDefault(), isRouted && setAddress('#two'), undefined)
      page.firstChild.click()
      await wait()
      expect(selection(page)[0]).to.equal(isRouted ? 'two' : 'one')
    }
  })
})
