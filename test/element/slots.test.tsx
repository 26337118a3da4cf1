import { expect } from 'chai'
import { each, h, observable, show, slotted } from 'elko'
import { html } from 'elko/lit'
import { container, defined, mounted, wait } from '../support/dom.js'

function light(component, children) {
  const { tag } = defined({ shadow: false }, component)
  return container(`<${tag}>${children}</${tag}>`).firstChild
}

const cards = {
  JSX: () => <><header><slot name="title">Untitled</slot></header><main><slot /></main></>,
  lit: () => html`<header><slot name="title">Untitled</slot></header><main><slot></slot></main>`,
}
const markup = (element) => element.innerHTML.replace(/<!--.*?-->/g, '')

for (const [kind, Card] of Object.entries(cards)) {
  describe(`slots in light DOM (${kind})`, () => {
    it('place the author’s children, show a fallback, and hold back what has no slot', () => {
      expect(markup(light(Card, 'a<b slot="title">t</b><i slot="none"></i>c')))
        .to.equal('<header><b slot="title">t</b></header><main>ac</main>')
      expect(markup(light(Card, ''))).to.equal('<header>Untitled</header><main></main>')
    })

    it('follow children that are added, removed, replaced and renamed, leaving the others in place', async () => {
      const element = light(Card, '<input><b slot="title"></b>')
      const [input, title] = [element.querySelector('input'), element.querySelector('b')]
      input.focus()
      element.append('last')
      element.prepend('first')
      input.after('next')
      title.remove()
      await wait()
      expect(markup(element)).to.equal('<header>Untitled</header><main>first<input>nextlast</main>')
      expect(document.activeElement).to.equal(input)
      input.slot = 'title'
      await wait()
      expect(markup(element)).to.equal('<header><input slot="title"></header><main>firstnextlast</main>')
    })

    it('give the children back on disposal, in order, and place them again', async () => {
      const children = 'a<b slot="title"></b><i slot="none"></i>c'
      const element = light(Card, children)
      const placed = markup(element)
      element.remove()
      await wait()
      expect(element.innerHTML).to.equal(children)
      container().append(element)
      expect(markup(element)).to.equal(placed)
    })
  })
}

describe('a light-DOM element', () => {
  it('keeps the children of a slot that comes and goes', () => {
    const open = observable(true)
    const element = light(() => show(open, () => <slot />, 'closed'), '<hr>')
    const child = element.firstElementChild
    open(false)
    expect(element.innerHTML).to.equal('closed')
    open(true)
    expect([...element.children]).to.deep.equal([child])
  })

  it('follows a view’s regions and lists in a named slot', async () => {
    const [open, list] = [observable(true), observable([1, 2])]
    const { tag } = defined({ shadow: false }, cards.JSX)
    const root = mounted(h(tag, null, show(open, () => <b slot="title">b</b>), each(list, (n) => <i slot="title">{n}</i>)))
    for (const [isOpen, items, text] of [[false, [2], '2'], [true, [3, 2, 4], 'b324'], [false, [], 'Untitled']]) {
      open(isOpen)
      list(items)
      await wait()
      expect(root.querySelector('header').textContent).to.equal(text)
    }
  })

  it('leaves its children alone if its view has no slot', async () => {
    const element = light(() => <p />, '<hr>')
    element.append('later')
    await wait()
    expect(element.innerHTML).to.equal('<hr><p></p>later')
    element.remove()
    await wait()
    expect(element.innerHTML).to.equal('<hr>later')
  })

  it('takes live children from a view, and passes its own on to another', async () => {
    const items = observable('a')
    const inner = defined({ shadow: false }, () => <u><slot /></u>)
    const outer = defined({ shadow: false }, () => h(inner.tag, null, '[', <slot />, ']'))
    const page = defined({}, () => h(outer.tag, null, items)).connect()
    items([<b />, 'c'])
    await wait()
    expect(markup(page.shadowRoot.querySelector('u'))).to.equal('[<b></b>c]')
    expect(page.shadowRoot.querySelector('slot')).to.equal(null)
  })
})

for (const shadow of ['open', false]) {
  it(`slotted follows the children for a slot (shadow: ${shadow})`, async () => {
    let icons, rest
    const { tag } = defined({ shadow }, () => {
      ;[icons, rest] = [slotted('icon'), slotted()]
      return [show(() => icons().length, () => <p><slot name="icon" /></p>), <slot />]
    })
    const element = container(`<${tag}> <!-- --><b></b>text</${tag}>`).firstChild
    const names = () => [icons, rest].map((nodes) => nodes().map((node) => node.nodeName))
    expect(names()).to.deep.equal([[], ['B', '#text']])
    element.querySelector('b').slot = 'icon'
    element.append(document.createElement('i'))
    await wait()
    expect(names()).to.deep.equal([['B'], ['#text', 'I']])
    expect((element.querySelector('b').assignedSlot ?? element.querySelector('b')).parentNode.localName).to.equal('p')
  })
}
