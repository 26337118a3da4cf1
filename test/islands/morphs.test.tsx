import 'elko/hydrate'
import { expect } from 'chai'
import { each, h, observable, prop } from 'elko'
import { renderToString } from 'elko/server'
import { Idiomorph, morphdom, Vue } from '../hosts/pages.bundle.ts'
import { container, defined, recordEvents, recordWarnings, wait } from '../support/dom.js'
import { connected, parsed, shape } from '../support/markup.js'

const morphers = {
  idiomorph: (element, markup) => Idiomorph.morph(element, markup),
  morphdom,
}

for (const shadow of ['open', 'closed', false]) {
  const params = { label: prop.string(''), rows: prop.value([]) }
  const inner = defined({ shadow: false, params }, ({ label }) => <u>{label}<slot /></u>).tag
  const roots = new WeakMap()
  const { tag } = defined({ shadow, params }, ({ label, rows }, { element }) => {
    const clicks = observable(0)
    return [
      <button ref={(node) => roots.set(element, node)} onClick={() => clicks(clicks() + 1)}>{label}<slot name="a" /></button>,
      h(inner, { label }, each(rows, (row) => <i>{row}</i>)), <output>{clicks}</output>, <slot />,
    ]
  })
  const seen = (element) => [shape(element), [...roots.get(element).parentNode.childNodes].map(shape).join(''), element.rows]
  const views = [
    h(tag, { label: 'a', rows: [1] }, 'one', <b slot="a">b</b>),
    h(tag, { label: 'b', rows: [2, 3] }, <button>own</button>, <b slot="a">c</b>, 'two'),
    h(tag, null, <p>three</p>),
  ]
  const markups = {
    'fresh server markup': views.map((view) => renderToString(view)),
    'the bare tag': views.map((view) => renderToString(h(tag, { ...view.props, 'client-only': true }))),
  }

  for (const [name, morph] of Object.entries(morphers)) {
    for (const [kind, pages] of Object.entries(markups)) {
      it(`a morph by ${name} to ${kind} gives what that markup gives (shadow: ${shadow})`, async () => {
        const [faults, warnings] = [recordEvents(document, 'elko-error'), recordWarnings()]
        const element = connected(parsed(pages[0])).firstChild
        for (const index of kind === 'the bare tag' ? [1, 0, 0] : [1, 2, 0, 0]) {
          await wait()
          morph(element, pages[index])
          const fresh = connected(parsed(pages[index])).firstChild
          await wait()
          expect(seen(element)).to.deep.equal(seen(fresh))
        }
        roots.get(element).click()
        expect([roots.get(element).parentNode.querySelector('output').textContent, faults, warnings]).to.deep.equal(['1', [], []])
      })
    }
  }
}

it('Vue hydrates the children of a server-rendered element as those of any other', async () => {
  const warnings = recordWarnings()
  const { tag } = defined({}, () => <nav><slot /></nav>)
  const page = container()
  page.setHTMLUnsafe(renderToString(h(tag, { 'defer-hydration': true }, <a href="#a">a</a>, <a href="#b">b</a>)))
  const links = [...page.firstChild.childNodes]
  const suffix = Vue.ref('')
  Vue.createSSRApp({ render: () => Vue.h(tag, ['a', 'b'].map((name) => Vue.h('a', { href: `#${name}${suffix.value}` }, name))) }).mount(page)
  suffix.value = '2'
  await wait()
  expect([links.map((link) => link.outerHTML), warnings]).to.deep.equal([['<a href="#a2">a</a>', '<a href="#b2">b</a>'], []])
})
