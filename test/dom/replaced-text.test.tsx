// Other code replaces our text nodes. The oracle is the same view where nothing has touched it.
import 'elko/hydrate'
import { expect } from 'chai'
import { each, h, observable, render, show } from 'elko'
import { html } from 'elko/lit'
import { renderToString } from 'elko/server'
import fc from 'fast-check'
import { container, defined, microtask, mounted } from '../support/dom.js'
import { parsed } from '../support/markup.js'

function textsIn(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  const texts = []
  while (walker.nextNode()) if (walker.currentNode.data && !walker.currentNode.parentElement?.matches('font, mark')) texts.push(walker.currentNode)
  return texts
}

const wrapped = (tag, text) => Object.assign(document.createElement(tag), { textContent: text })
/** This translator writes capitals, so that its work can be told from stale text, and undone for the comparison. */
const damages = {
  normalize: (root) => root.normalize(),
  translate: (root) => textsIn(root).forEach((node) => node.replaceWith(wrapped('font', node.data.toUpperCase()))),
  'translate whole sentences': (root) => (root.normalize(), damages.translate(root)),
  'translate in place': (root) => textsIn(root).forEach((node) => (node.data = node.data.toUpperCase())),
  wrap: (root) => textsIn(root).forEach((node) => {
    const mark = document.createElement('mark')
    node.replaceWith(mark)
    mark.append(node)
  }),
  highlight: (root) => textsIn(root).forEach((node) => node.length > 1 && node.splitText(1).replaceWith(wrapped('mark', node.nextSibling.data))),
}
const shown = (root) => root.innerHTML.replace(/<!--.*?-->|<\/?(font|mark)>/g, '').toLowerCase()

describe('after our text nodes have been replaced', () => {
  it('a live text, and a branch, show the next value once', () => {
    const [total, ready] = [observable(1), observable(false)]
    const root = mounted([<b>{total}</b>, <p>Total: {total}! {show(ready, () => <button />, 'Loading')}</p>])
    damages.translate(root)
    total(2)
    ready(true)
    expect(root.innerHTML).to.equal('<b>2</b><p>Total: 2! <button></button></p>')
  })

  for (const [kind, view] of Object.entries({ JSX: (n) => <p>{n} items in <a>cart</a>.</p>, lit: (n) => html`<p>${n} items in <a>cart</a>.</p>` })) {
    it(`a sentence is right though its words were put in another order (${kind})`, () => {
      const count = observable(1)
      const paragraph = mounted(view(count)).firstElementChild
      paragraph.replaceChildren(paragraph.firstElementChild, wrapped('font', 'に1個'), wrapped('font', '。'))
      count(2)
      expect(shown(paragraph)).to.equal('2 items in <a>cart</a>.')
    })
  }

  it('a row that was removed, or replaced by a copy, is there once', () => {
    const list = observable(['a', 'b', 'c'])
    const root = mounted(<ul><li>first</li>{each(list, (text) => <li>{text}</li>)}</ul>).firstChild
    root.children[1].remove()
    root.children[2].replaceWith(root.children[2].cloneNode(true))
    list(['c', 'a', 'b', 'd'])
    expect(root.textContent).to.equal('firstcabd')
  })

  it('the page’s own text beside a view is kept, and so is the focus', () => {
    const [text, root] = [observable('a'), container('before ')]
    const dispose = render([text, <input />, text], root)
    root.append(' after')
    root.querySelector('input').focus()
    root.normalize()
    text('b')
    expect([root.innerHTML, document.activeElement.localName]).to.deep.equal(['before b<input>b after', 'input'])
    root.normalize()
    dispose()
    expect(root.innerHTML).to.equal('before  after')
  })

  it('text that the page has removed beside a view stays away', () => {
    const [text, root] = [observable('a'), container('Loading')]
    render(text, root)
    root.firstChild.remove()
    text(<b />)
    expect(root.innerHTML).to.equal('<b></b>')
  })

  it('any view is right after its next updates, rendered or hydrated, in shadow and light DOM', async () => {
    const [values, list] = [[observable(), observable()], observable([])]
    const lightChild = defined({ shadow: false }, () => [<u>in <slot name="a">none</slot></u>, <slot />]).tag
    const text = fc.constantFrom('', 'a', 'bc', ' ', null)
    const live = fc.constantFrom(...values)
    const { view } = fc.letrec((tie) => ({
      children: fc.array(tie('view'), { maxLength: 4 }),
      view: fc.oneof({ maxDepth: 4, depthSize: 'large' },
        fc.oneof(text, live),
        tie('children'),
        fc.tuple(fc.constantFrom('span', 'b'), tie('children')).map(([tag, children]) => h(tag, null, ...children)),
        fc.tuple(live, tie('view'), tie('view')).map(([value, yes, no]) => show(value, () => yes, () => no)),
        fc.tuple(live, tie('view')).map(([value, inner]) => () => value() || inner),
        fc.tuple(tie('view'), text).map(([inner, fallback]) => each(list, (n) => (n % 2 ? <span>{inner}</span> : [`r${n}`, inner]), { fallback })),
        tie('view').map((inner) => html`t<i>${inner}</i>${inner}`),
        fc.tuple(tie('view'), tie('view')).map(([inner, named]) => h(lightChild, null, inner, <q slot="a">{named}</q>)),
      ),
    }))
    const step = fc.tuple(fc.constantFrom(...Object.keys(damages)), text, text, fc.uniqueArray(fc.nat(4), { maxLength: 4 }))
    let current
    const tags = ['open', false].map((shadow) => defined({ shadow }, () => current).tag)
    const page = container()

    await fc.assert(fc.asyncProperty(view.map((generated) => ({ generated, [fc.toStringMethod]: () => 'a view' })), fc.constantFrom(...tags), fc.boolean(), fc.array(step, { minLength: 2, maxLength: 5 }), async ({ generated }, tag, isHydrated, steps) => {
      current = generated
      values.forEach((value) => value('z'))
      list([0, 1])
      const elements = [isHydrated ? parsed(renderToString(h(tag))).firstChild : document.createElement(tag), document.createElement(tag)]
      page.replaceChildren(...elements)
      await microtask()
      const [touched, untouched] = elements.map((element) => element.shadowRoot ?? element)
      let history = shown(untouched)
      for (const [damage, first, second, items] of steps) {
        damages[damage](touched)
        values[0](first)
        values[1](second)
        list(items)
        await new Promise(queueMicrotask).then(microtask).then(microtask)
        history += ` | ${shown(untouched)}`
        expect(shown(touched), `${history} ≠ ${touched.innerHTML}`).to.equal(shown(untouched))
      }
      page.replaceChildren()
      await microtask()
      expect(shown(touched)).to.equal('')
    }), { seed: 13, numRuns: 400 * globalThis.ELKO_SCALE, includeErrorInReport: true })
  }).timeout(60_000 * globalThis.ELKO_SCALE)
})
