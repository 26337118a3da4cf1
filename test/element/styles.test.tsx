import 'elko/hydrate'
import { expect } from 'chai'
import { h } from 'elko'
import { renderToString } from 'elko/server'
import { container, defined, until, wait } from '../support/dom.js'

const styleOf = (element) => getComputedStyle((element.shadowRoot ?? element).querySelector('q'))
const fonts = () => [...document.fonts].map((font) => font.family.replaceAll('"', ''))

function sleeping(tag) {
  const page = container()
  page.setHTMLUnsafe(renderToString(h(tag, { 'defer-hydration': true })))
  return page.firstChild
}

describe('styles', () => {
  it('register their properties and fonts on the document, once, and leak nothing else', () => {
    const styles = `q { top: var(--gap) } @property --gap { syntax: "<length>"; inherits: false; initial-value: 3px }
      @supports (top: 0) { @font-face { font-family: Own; src: local(Own) } p { top: 1px } }`
    const { tag, connect } = defined({ styles }, () => <q />)
    const [asleep, outside] = [sleeping(tag), container('<q></q>')]
    expect(styleOf(asleep).top).to.equal('3px')
    const elements = [connect(), connect()]
    expect([...elements, outside].map((each) => styleOf(each).top)).to.deep.equal(['3px', '3px', 'auto'])
    expect([fonts().includes('Own'), document.adoptedStyleSheets.length]).to.deep.equal([true, 1])
  })

  const imports = {
    plain: '@import "/test/element/imported.css";',
    'after comments and with a query': '/* a; */ @charset "utf-8"; @import url(/test/element/imported.css?a;b) screen; @import "/test/element/imported.css" print;',
    'in a layer': '@layer a, b; @import url("/test/element/imported.css") layer(a);',
  }
  it('import a sheet with no semicolon at the end', async () => {
    const element = defined({ styles: '@import "/test/element/imported.css"' }, () => <q />).connect()
    await until(() => styleOf(element).top === '5px')
    expect(styleOf(element).left).to.equal('5px')
  })

  for (const shadow of ['open', false]) {
    for (const [name, rule] of Object.entries(imports)) {
      it(`import a sheet, afresh, from a server and once hydrated: ${name} (shadow: ${shadow})`, async () => {
        const { tag, connect } = defined({ shadow, styles: ['q { right: 1px }', `${rule} q { left: 2px }`] }, () => <q />)
        const isStyled = async (element) => {
          await until(() => styleOf(element).top === '5px')
          expect([styleOf(element).left, styleOf(element).right]).to.deep.equal(['2px', '1px'])
        }
        const [fresh, asleep] = [connect(), sleeping(tag)]
        await isStyled(fresh)
        fresh.remove()
        await isStyled(asleep)
        asleep.removeAttribute('defer-hydration')
        await isStyled(asleep)
        await until(() => fonts().includes('Imported'))
      })
    }
  }

  it('of light DOM leave their root with the last instance that uses them', async () => {
    const styles = 'q { bottom: 4px }'
    const [first, second] = [0, 1].map(() => defined({ shadow: false, styles }))
    const [elements, outside] = [[first.connect(), first.connect(), second.connect()], container('<q></q>')]
    container().append(elements[0])
    for (const [index, expected] of ['4px', '4px', 'auto'].entries()) {
      elements[index].remove()
      await wait()
      expect(styleOf(outside).bottom).to.equal(expected)
    }
    container().append(elements[0])
    expect(styleOf(outside).bottom).to.equal('4px')
    container().attachShadow({ mode: 'open' }).append(elements[0])
    expect(styleOf(outside).bottom).to.equal('auto')
  })

  for (const mode of ['open', 'closed']) {
    it(`reach the copy of an element with a clonable ${mode} root, which shows its view once`, () => {
      const nodes = []
      const element = defined({ shadow: { mode, clonable: true }, styles: 'q { top: 1px }' }, () => <q ref={(node) => nodes.push(node)} />).connect()
      container().append(element.cloneNode(true))
      expect(nodes.map((node) => [node.getRootNode().childNodes.length, getComputedStyle(node).top])).to.deep.equal([[1, '1px'], [1, '1px']])
    })
  }
})
