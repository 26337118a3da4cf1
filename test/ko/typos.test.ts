import { expect } from 'chai'
import ours from 'elko/ko'
import fc from 'fast-check'
import knockout from 'knockout'
import { container, recordWarnings } from '../support/dom.js'
import { likeKnockout } from './differential.js'

const REAL = [
  "text: a, visible: b, css: { on: b, 'is-off': !b }",
  "value: item.name,\n  valueUpdate: 'keyup',\n  enable: list.length > 0",
  'if: f(a) && b,\n  attr: { title: a },\n  click: f',
  "click: function (x) {\n  f(x)\n  return [a, 'c']\n},\n  text: b ? a : 'no'",
  'foreach: { data: list, as: "row" }, // rows\n  visible: list[0] / 2 /* half */',
  '{ text: `${a}, b`,\n  hidden,\n  html: /x,y/.source }',
]
const MARKS = [...',;:(){}[]\'"\n .=', '//', '/*', '*/', ';\n', ',,', '']

/** What each binding gives, or nothing if the text is refused. */
function outcomeOf(ko, text, bindingParams) {
  const $data = { a: 'A', b: true, list: [4], item: { name: 'N' }, f: (x) => x }
  const options = { valueAccessors: true, bindingParams }
  let accessors
  try {
    accessors = new ko.bindingProvider().parseBindingsString(text, { $data }, null, options)
  } catch {
    return undefined
  }
  const describe = (_, value) => (typeof value === 'function' ? { returns: value(1) } : value)
  const valueOf = (accessor) => {
    try {
      return JSON.stringify(accessor(), describe)
    } catch (error) {
      return error.name
    }
  }
  // No handler has the other names, which are what is left of a mangled binding.
  return Object.entries(accessors).flatMap(([name, read]) => (/^[a-z]+$/i.test(name) ? [[name, valueOf(read)]] : []))
}

describe('typos in binding strings', () => {
  it('pass wherever Knockout lets them, with the same values', () => {
    recordWarnings()
    const edit = fc.tuple(fc.nat(1000), fc.nat(1), fc.constantFrom(...MARKS))
    let passed = 0
    const check = (text, edits, areParams) => {
      for (const [choice, removed, mark] of edits) {
        const places = [...text.matchAll(/\W|$/g)]
        const { index } = places[choice % places.length]
        text = text.slice(0, index) + mark + text.slice(index + removed)
      }
      const expected = outcomeOf(knockout, text, areParams)
      // Knockout joins the words on both sides of a comment, and then finds no such name.
      if (!expected || (/\w\/[/*]/.test(text) && `${expected}`.includes('ReferenceError'))) return
      passed++
      expect(outcomeOf(ours, text, areParams), JSON.stringify(text)).to.deep.equal(expected)
    }
    const property = fc.property(fc.constantFrom(...REAL), fc.array(edit, { maxLength: 2 }), fc.boolean(), check)
    fc.assert(property, { seed: 1, numRuns: 700 })
    expect(passed).to.be.above(200)
  })

  for (const [text, typo] of Object.entries({
    'text: 1\n visible: 0': "Unexpected token 'visible'",
    'text: 1; visible: 0': "Unexpected token 'visible'",
    'text: 1,, visible: 1': 'There is a comma too many',
    'text: 1, visible = 0': '"visible = 0" is taken for a name',
    '{ text: 12': 'The opening brace is never closed',
  }))
    it(`are warned of in ${JSON.stringify(text)}`, () => {
      const warnings = recordWarnings()
      const root = container(`<p id="here" data-bind="${text}"></p>`)
      ours.applyBindings({}, root)
      expect([root.textContent, root.firstChild.style.display]).to.deep.equal(['1', ''])
      const warning = `elko: the bindings "${text}" on <p id="here"> have a typo, which Knockout lets pass too. ${typo}`
      expect(warnings.flat()).to.deep.equal(globalThis.ELKO_DEV ? [warning] : [])
    })

  it('are not found in what is right', () => {
    const warnings = recordWarnings()
    for (const text of [...REAL, "'a b': 1, c: 2,"]) expect(outcomeOf(ours, text)).to.not.be.empty
    expect(warnings).to.be.empty
  })
})

likeKnockout('slips in bindings', {
  'a forgotten comma, in a comment and in params'(ko, { bind, register }) {
    recordWarnings()
    register('x-typo', { synchronous: true, template: '<b data-bind="text: [one, typeof two]"></b>' })
    bind('<!-- ko text: a\n visible: a --><!-- /ko -->', { a: 1 })
    bind('<x-typo params="one: a\n two: a"></x-typo>', { a: 1 })
  },
  'a value on the line after return'(ko, { bind }) {
    bind(`<p data-bind="text: [function () { return\n { a: 1 }.a }(), function () { return\n a }()]"></p>`, { a: 2 })
  },
  'brackets make a binding one-way'(ko, { bind, enter, $, note }) {
    const model = { a: 'a' }
    bind('<input data-bind="value: (a)">', model)
    enter($('input'), 'b')
    note(model)
  },
})
