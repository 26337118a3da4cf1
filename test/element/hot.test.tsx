import { expect } from 'chai'
import { anyStylesPart, anyViewPart, defineWith, hostAccessPart, numberProp, plainStylesPart } from 'elko/compiler-runtime'
import { container, isDevelopment, newTag } from '../support/dom.js'

describe('hot replacement of a compiled definition', () => {
  ;(isDevelopment ? it : it.skip)('brings the parts that the edit has come to need, and keeps the props', () => {
    const [tag, params] = [newTag(), { n: numberProp(0) }]
    defineWith(plainStylesPart, anyViewPart)(tag, { params, styles: ':host { order: 1; z-index: 1 }' }, ({ n }) => n)
    const element = container(`<${tag} n="5"></${tag}>`).firstChild

    const hooks = globalThis[Symbol.for('elko.hot')]
    const styles = "@property --hot { syntax: '<integer>'; inherits: false; initial-value: 2 } :host { order: var(--hot) }"
    hooks.begin()
    defineWith(anyStylesPart, hostAccessPart, anyViewPart)(tag, { params, styles }, ({ n }, host) => [n, host.element.localName])
    expect(hooks.end({}, {})).to.equal(true)

    const { order, zIndex } = getComputedStyle(element)
    expect([element.shadowRoot.textContent, order, zIndex]).to.deep.equal([`5${tag}`, '2', 'auto'])
  })
})
