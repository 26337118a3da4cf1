// Run under `elko/ko` and under `elko/tko`, which switches its page.
import { expect } from 'chai'
import { applyBindings } from 'elko/bindings'
import { container, typeInto } from '../support/dom.js'
import { bound, register, replace, useProviders } from './support.js'

export function describeConventions(ko) {
  describe('ConventionProvider', () => {
    it('finds canrun, and prefers canRun', () => {
      useProviders(new ko.ConventionProvider())
      const job = { run() {}, canrun: ko.observable(), stop() {}, canStop: true, canstop: false }
      const model = { ...job, job, go() {}, cango: () => false }
      const markup = ['run', 'job.run', 'stop', 'go'].map((name) => `<button data-name="${name}"></button>`).join('')
      const buttons = [...bound(markup, model).children]
      expect(buttons.map((button) => button.disabled)).to.deep.equal([true, true, false, true])
      job.canrun(true)
      expect(buttons.map((button) => button.disabled)).to.deep.equal([false, false, false, true])
    })

    it('takes valueUpdate, unless the element has its own', () => {
      useProviders(new ko.ConventionProvider({ valueUpdate: ['keyup', 'paste'] }))
      const model = { a: ko.observable(''), b: '', c: ko.observable('') }
      const markup = `<input data-name="a"><textarea data-name="b"></textarea>
        <input data-name="c" data-bind="valueUpdate: 'blur'">`
      for (const field of bound(markup, model).children) {
        field.value = 'typed'
        field.dispatchEvent(new Event('keyup'))
      }
      expect([model.a(), model.b, model.c()]).to.deep.equal(['typed', 'typed', ''])
    })

    it('refuses options that it would ignore, but not those of a subclass', () => {
      expect(() => new ko.ConventionProvider({ valueupdate: 'keyup' })).to.throw('has no option "valueupdate"')
      expect(() => new ko.ConventionProvider({ valueUpdate: true })).to.throw('"valueUpdate" of ConventionProvider')
      expect(() => new ko.ConventionProvider('data-for')).to.throw('cannot take data-for')
      expect(() => new ko.DataAttributeProvider({ h2: 'text: a' })).to.throw('has no option "h2"')
      class Own extends ko.ConventionProvider {}
      expect(new Own({ prefix: 'a', attribute: 'name' }).attribute).to.equal('name')
    })
  })
}

export function describeSchemas(ko) {
  describe('applyBindings with a schema', () => {
    beforeEach(() => {
      replace(ko.options, 'bindingProviderInstance', new ko.bindingProvider())
    })

    it('takes an object, a string or a function, and follows the model', async () => {
      for (const apply of [ko.applyBindings, applyBindings]) {
        for (const schema of [{ text: 'city' }, 'text: city', ({ $data }) => ({ text: $data.city() })]) {
          const [node, model] = [container(), { city: ko.observable('Oslo') }]
          const done = apply(model, schema, node)
          expect([node.textContent, ko.dataFor(node)]).to.deep.equal(['Oslo', model])
          await done
          model.city('Rome')
          expect(node.textContent).to.equal('Rome')
          ko.cleanNode(node)
          expect(model.city.getSubscriptionsCount()).to.equal(0)
        }
      }
    })

    it('writes back, and takes values, options and namespaces', () => {
      const [input, model] = [container('<input>').firstChild, { city: 'Oslo' }]
      ko.applyBindings(model, { value: 'city', valueUpdate: ['input'], 'attr.title': 'city', enable: false }, input)
      expect([input.value, input.title, input.disabled]).to.deep.equal(['Oslo', 'Oslo', true])
      typeInto(input, 'Rome')
      expect(model.city).to.equal('Rome')
    })

    it('also binds the markup, which wins, and only once', () => {
      const node = container('<p data-bind="attr: { id: 1 }"><b data-bind="text: $data"></b></p>').firstChild
      ko.applyBindings({ list: [1, 2] }, { foreach: 'list', attr: { id: 2 } }, node)
      expect([node.textContent, node.id]).to.deep.equal(['12', '1'])
      expect(() => ko.applyBindings({}, { text: '1' }, node)).to.throw('multiple times')
      expect(() => ko.applyBindings({}, node)).to.throw('multiple times')
    })

    it('binds by selector inside the node, later rows too, but not in components or elsewhere', () => {
      register('schema-card', { template: '<h2>own</h2>', synchronous: true })
      const node = container('<h2></h2><ul><li class="row"></li></ul><schema-card></schema-card>')
      const model = { title: 'T', list: ko.observableArray([1]) }
      const schema = { 'attr.id': 'title', h2: 'text: title', ul: { foreach: 'list' }, 'ul > .row': { text: '$data' } }
      ko.applyBindings(model, schema, node)
      model.list.push(2)
      expect([node.id, node.textContent, bound('<h2>other</h2>').textContent]).to.deep.equal(['T', 'T12own', 'other'])
    })

    it('binds a virtual element and a shadow root', () => {
      const node = container('<!-- ko --><!-- /ko -->')
      ko.applyBindings({ city: 'Oslo' }, { text: 'city' }, node.firstChild)
      const root = container().attachShadow({ mode: 'open' })
      root.innerHTML = '<b></b>'
      expect(() => ko.applyBindings({}, { text: '1' }, root)).to.throw('takes only selectors')
      ko.applyBindings({ city: 'Rome' }, { b: 'text: city' }, root)
      expect([node.textContent, root.textContent]).to.deep.equal(['Oslo', 'Rome'])
    })

    it('extends the context in either form', () => {
      const [plain, withSchema] = [container('<b data-bind="text: $extra"></b>'), container()]
      const extend = (context) => (context.$extra = 'x')
      ko.applyBindings({}, plain, extend)
      ko.applyBindings({}, { text: '$extra' }, withSchema, extend)
      expect([plain.textContent, withSchema.textContent]).to.deep.equal(['x', 'x'])
    })

    it('names what is wrong, and leaves the node unbound', () => {
      const node = container()
      for (const [values, message] of [
        [[null, node], 'needs an object, a string or a function, not null'],
        [[['text'], node], 'not a list'],
        [[{ text: 'a' }, null], 'needs a DOM node last, not null'],
        [[{ text: 'a' }], 'second parameter should be a DOM node'],
        [[{ text: 'a' }, document.createTextNode('')], 'should be a DOM node'],
        [[node, { text: 'a' }], 'takes a schema before the node'],
        [[{ txet: 'a' }, node], '"txet" is neither a binding with a handler nor a selector'],
        [[{ 'p >> b': 'text: a' }, node], '"p >> b" is not a valid selector'],
        [[{ p: 1 }, node], '"p" needs a string, an object or a function, not 1'],
      ]) {
        expect(() => ko.applyBindings({}, ...values)).to.throw(message)
      }
      ko.applyBindings({}, 'text: 1', node)
      expect(node.textContent).to.equal('1')
    })
  })
}
