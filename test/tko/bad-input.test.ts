import { expect } from 'chai'
import { observable, subscribe } from 'elko/decorators'
import ko from 'elko/ko'
import { container, isDevelopment, recordWarnings, wait } from '../support/dom.js'
import { bound, replace, useHandler } from './support.js'

describe('input that could only be ignored', () => {
  it('is refused by an option, which keeps its value', () => {
    const refused = { filters: [null, 5, { a: 1 }], onError: [5, 'log', {}], bindingGlobals: [null, undefined, 'a', []] }
    for (const [name, values] of Object.entries(refused)) {
      const before = ko.options[name]
      for (const value of values) expect(() => (ko.options[name] = value)).to.throw(TypeError, `options.${name} needs`)
      expect(ko.options[name]).to.equal(before)
    }
    replace(ko.options, 'onError', null)
    expect(ko.onError).to.equal(null)
  })

  it("is named among a plugin's keys", () => {
    const warnings = recordWarnings()
    ko.plugins.register({ name: 'right', handlers: {}, setup() {} })
    ko.plugins.register({ name: 'misspelt', bindingHandlers: {} })
    expect(warnings).to.have.length(isDevelopment ? 1 : 0)
    if (isDevelopment) expect(warnings[0]).to.match(/"misspelt".*bindingHandlers.*takes: name, requires, handlers/)
  })

  it('is reported by subscribe without a callback', async () => {
    const warnings = recordWarnings()
    class Model {}
    observable(Model.prototype, 'a')
    subscribe(() => {})(Model.prototype, 'a')
    subscribe(() => 1)
    expect(() => subscribe(() => 1, { once: true })).to.throw(TypeError, 'needs a callback')
    await wait()
    expect(warnings).to.have.length(isDevelopment ? 1 : 0)
    if (isDevelopment) expect(warnings[0]).to.contain('no callback')
  })

  it('is refused as a schema, when it is a selector', () => {
    const node = container()
    for (const selector of ['#app', '.page > p', 'main', 'div.page', 'ul li', '[data-app]', '#app:first-child']) {
      expect(() => ko.applyBindings({}, selector, node)).to.throw(TypeError, `"${selector}" names none`)
    }
    useHandler('mark', { init: (element) => void (element.title = 'marked') })
    ko.applyBindings({}, 'mark', node)
    expect(node.title).to.equal('marked')
  })
})

describe('bindingHandlers.get', () => {
  it('finds handlers, and nothing else', () => {
    expect(ko.bindingHandlers.get('text')).to.equal(ko.bindingHandlers.text)
    for (const name of ['missing', 'get', 'set', 'toString']) expect(ko.bindingHandlers.get(name)).to.equal(undefined)
    expect(Object.keys(ko.bindingHandlers)).not.to.include('get')
    expect(bound(`<p data-bind="get: 1, text: 'a'"></p>`).textContent).to.equal('a')
  })

  it("gives way to the page's handler", () => {
    useHandler('get', { init: (element) => void (element.textContent = 'own') })
    expect(bound('<p data-bind="get: 1"></p>').textContent).to.equal('own')
  })
})
