import { expect } from 'chai'
import { each, h, observable, prop, render, show, unsafeHTML } from 'elko'
import { html } from 'elko/lit'
import { afterTest, container, defined, newTag, until, wait } from '../support/dom.js'

const newFrame = () => container().appendChild(document.createElement('iframe')).contentDocument
const topOf = (node) => node.ownerDocument.defaultView.getComputedStyle(node).top

for (const shadow of ['open', false]) {
  describe(`in another window (shadow: ${shadow})`, () => {
    const rootOf = (element) => element.shadowRoot ?? element
    const child = defined({ shadow, params: { n: prop.number(0) }, styles: 'b { top: 2px }' }, ({ n }) => <b>{n}</b>).tag
    const parent = defined({ shadow, params: { rows: prop.value([]) }, styles: 'ul { top: 1px }' }, ({ rows }) => (
      <ul>{each(rows, (n) => [<li>{show(() => rows().length, () => h(child, { n }))}</li>, unsafeHTML(`<${child} n="${n}"></${child}>`)])}</ul>
    ))
    const seen = (element) => [
      topOf(rootOf(element).querySelector('ul')),
      ...[...rootOf(element).querySelectorAll(child)].map((node) => `${node.n} ${topOf(rootOf(node).querySelector('b'))}`),
    ]
    const expected = (...rows) => ['1px', ...rows.flatMap((n) => [`${n} 2px`, `${n} 2px`])]

    it('an element works as it is moved from one to the next, and back', async () => {
      const element = parent.connect()
      const rows = [0]
      element.rows = [...rows]
      for (const body of [newFrame().body, newFrame().body, container()]) {
        body.append(element)
        await wait()
        rows.push(rows.length)
        element.rows = [...rows]
        expect(seen(element)).to.deep.equal(expected(...rows))
      }
    })

    it('it starts there', () => {
      const element = Object.assign(parent.create(), { rows: [1] })
      newFrame().body.append(element)
      expect(seen(element)).to.deep.equal(expected(1))
    })

    it('a view is rendered there, in JSX or as a template', () => {
      for (const view of [h(parent.tag, { rows: [1] }), html(Object.assign([`<${parent.tag} .rows=`, `></${parent.tag}>`], { raw: [] }), [1])]) {
        const { body } = newFrame()
        afterTest(render(view, body))
        expect(seen(body.firstElementChild)).to.deep.equal(expected(1))
      }
    })

    it('a child is defined only later', async () => {
      const [late, text] = [newTag(), observable('a')]
      const element = defined({ shadow }, () => h(late, { text })).connect()
      newFrame().body.append(element)
      defined({ params: { text: prop.string('') } }, ({ text }) => text, late)
      await wait()
      text('b')
      expect(rootOf(element).querySelector(late).shadowRoot.textContent).to.equal('b')
    })

    it('it is disposed with that window', async () => {
      const [store, frame] = [observable('a'), newFrame()]
      frame.body.append(defined({ shadow }, () => store).create())
      expect(store.getSubscriptionsCount()).to.equal(1)
      frame.defaultView.frameElement.remove()
      await until(() => !store.getSubscriptionsCount())
    })

    it('it works in a pop-up', function () {
      const popup = window.open('', '', 'width=200,height=200')
      if (!popup) this.skip()
      afterTest(() => popup.close())
      const element = parent.connect()
      popup.document.body.append(element)
      element.rows = [1]
      expect(seen(element)).to.deep.equal(expected(1))
    })
  })
}
