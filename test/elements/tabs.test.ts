import 'elko/elements/tabs'
import { expect } from 'chai'
import { container, recordEvents, wait } from '../support/dom.js'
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
