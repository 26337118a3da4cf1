// The general writer is the oracle for the server's two short ways: ordinary elements, and plans for compiled trees.
import { expect } from 'chai'
import { consume, createContext, each, h, observable, provide } from 'elko'
import { fill, jsx } from 'elko/compiler-runtime'
import { renderToStream, renderToString } from 'elko/server'
import fc from 'fast-check'
import { defined, recordWarnings } from '../../support/dom.js'
import { views } from './views.js'

const RUNS = 200 * globalThis.ELKO_SCALE
/** It writes nothing, but only the general writer takes an element that has it. */
const GENERAL = { 'attr:data-nothing': null }

let current
const { tag: host } = defined({}, () => current)
const PLACES = [
  (view) => view,
  (view) => ((current = view), h(host)),
  (view) => ((current = each([1, 2], () => view)), h(host)),
  ...['p', 'a', 'svg', 'math mi', 'table', 'table tbody tr', 'select', 'pre', 'noscript', 'template', 'textarea']
    .map((tags) => (view) => tags.split(' ').reduceRight((child, tag) => h(tag, GENERAL, child), view)),
]

/** Gives a tree as the compiler does. A text that the generator has not cut stands for one in the source. */
function compile(root) {
  const values = []
  const part = ({ fixed, value, isLive, cut }) => {
    if (fixed || (typeof value === 'string' && !cut)) return () => fixed ?? value
    const index = values.push(isLive ? observable(value) : value) - 1
    return (given) => given[index]
  }
  const element = ({ tag, attributes, children }) => {
    const props = attributes.map(([name, value]) => [name.replace(/^\./, ''), part(value)])
    const parts = children.map((child) => (child.tag ? element(child) : part(child)))
    return (given, more) => {
      const inside = parts.map((each) => each(given, more))
      return jsx(tag, {
        ...Object.fromEntries(props.map(([name, each]) => [name, each(given)])),
        ...more,
        ...(inside.length && { children: inside.length > 1 ? inside : inside[0] }),
      })
    }
  }
  return [element(root), values]
}

function outcomeOf(view) {
  const errors = []
  try {
    const markup = renderToString(view, view.type === host ? { onError: (error) => errors.push(error.message) } : {})
    return { markup, errors }
  } catch (error) {
    return { errors: [error.message] }
  }
}

it('an ordinary element and a compiled tree get the markup, or the refusal, of the general writer', () => {
  recordWarnings()
  const trees = fc.oneof(
    views.map((children) => ({ tag: 'div', attributes: [], children })),
    views.map((nodes) => nodes.find((node) => node.tag)).filter(Boolean),
  )
  let [planned, renders] = [0, 0]

  fc.assert(fc.property(trees, (tree) => {
    const [build, values] = compile(tree)
    let isCalled
    const compiled = (given) => ((isCalled ||= given === values), build(given))
    for (const place of PLACES) {
      const expected = outcomeOf(place(build(values, GENERAL)))
      expect(outcomeOf(place(build(values))), 'uncompiled').to.deep.equal(expected)
      isCalled = false
      expect(outcomeOf(place(fill(compiled, values))), 'compiled').to.deep.equal(expected)
      renders++
      if (!isCalled && !expected.errors.length) planned++
    }
  }), { seed: 19, numRuns: RUNS, includeErrorInReport: true })

  // A server that planned nothing would pass.
  expect(planned / renders).to.be.above(0.2)
}).timeout(60_000 * globalThis.ELKO_SCALE)

describe('a compiled tree on a server', () => {
  const link = (values) => jsx('p', { children: jsx('a', { href: values[0], title: values[1], children: values[2] }) })
  const list = (values) => jsx('ul', { children: [values[0], jsx('li', { children: values[1] })] })

  it('checks and escapes the values of each render', () => {
    recordWarnings()
    const rows = [['/a', 'b', 'c'], [' java\nscript:1', '"', '<i>'], [null, true, h('b')]]
    expect(rows.map((values) => renderToString(fill(link, values)))).to.deep.equal([
      '<p><a href="/a" title="b">c</a></p>', '<p><a title="&quot;">&lt;i&gt;</a></p>', '<p><a title><b></b></a></p>',
    ])
    expect(() => renderToString(fill(link, ['', '', h('div')]))).to.throw('cannot hold <div> inside a <p>')
    expect(() => renderToString(h('a', fill(link, ['', '', ''])))).to.throw('cannot hold <a> inside a <a>')
  })

  it('keeps the last of two attributes with one name', () => {
    const twice = (values) => jsx('p', { title: 'a', children: jsx('b', { id: 'a', 'attr:id': values[0] }) })
    expect(renderToString(fill(twice, ['b']))).to.equal('<p title="a"><b id="b"></b></p>')
  })

  it('gives context to the functions among its values', () => {
    const theme = createContext(Symbol())
    const Page = () => (provide(theme, 'dark'), fill(link, [null, () => consume(theme), () => consume(theme)]))
    expect(renderToString(Page)).to.equal('<p><a title="dark">dark</a></p>')
  })

  it('waits for a promise in a stream', async () => {
    current = fill(list, [Promise.resolve(h('li', 'a')), 'b'])
    const markup = await new Response(renderToStream(h(host))).text()
    expect(markup).to.include('<ul><!--?--><li>a</li><!--]--><li>b</li></ul>')
  })

  it('does not run ahead of a long list in a stream', async () => {
    const ran = []
    const Row = ({ id }) => (ran.push(id), fill(link, [null, null, 'x'.repeat(1000)]))
    const ids = [...Array(100).keys()]
    await new Response(renderToStream(fill(list, [ids.map((id) => h(Row, { id })), h(Row, { id: 'last' })]))).text()
    expect(ran).to.deep.equal([...ids, 'last'])
  })
})
