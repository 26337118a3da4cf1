import { expect } from 'chai'
import { observable, observableArray } from 'elko'
import ko from 'elko/ko'
import { mounted, typeInto } from '../support/dom.js'
import { bound, register, replace, useHandler, useProviders } from './support.js'

const useOnly = (provider) => replace(ko.options, 'bindingProviderInstance', provider)
const useMustaches = () => useProviders(new ko.TextMustacheProvider(), new ko.AttributeMustacheProvider())

describe('providers', () => {
  const markup = '<i data-bind="text: 1"></i><!-- ko text: 2 --><!-- /ko --><x-three></x-three><i ko-text="4"></i>{{5}}'
  const kinds = ['DataBind', 'Virtual', 'Component', 'Attribute'].map((name) => ko[`${name}Provider`])
  beforeEach(() => register('x-three', { template: '3', synchronous: true }))

  it('reads all but mustaches by default', () => expect(bound(markup).textContent).to.equal('1234{{5}}'))

  kinds.forEach((type, index) =>
    it(`reads one syntax with ${type.name}`, () => {
      useOnly(new type())
      expect(bound(markup).textContent).to.equal(`${index + 1}{{5}}`)
    }),
  )

  it('combines them, with JSX values first', () => {
    const providers = [...kinds, ko.TextMustacheProvider, ko.NativeProvider].map((type) => new type())
    useOnly(new ko.MultiProvider({ providers }))
    expect(bound(markup).textContent).to.equal('12345')
    expect(mounted(<i ko-text={1} data-bind="text: 2" />).textContent).to.equal('1')
    const model = { a: '', b: false }
    const input = bound('<input data-bind="hasFocus: b" ko-text-input="a">', model).$('input')
    typeInto(input, 'x')
    input.dispatchEvent(new Event('focusin'))
    expect(model.a).to.equal('x')
    expect(() => new ko.MultiProvider({ providers: [ko.DataBindProvider] })).to.throw(/instance of a provider/)
  })

  it('asks a custom one only about its kinds of node', () => {
    const asked = new Set()
    useOnly(new (class extends ko.Provider {
      get FOR_NODE_TYPES() { return [Node.ELEMENT_NODE] }
      nodeHasBindings(node) { return node.hasAttribute('say') }
      getBindingAccessors(node, context) { return { text: () => context.$data[node.getAttribute('say')] } }
      preprocessNode(node) { asked.add(node.nodeType) }
    })())
    expect(bound('a<!-- b --><p><i say="x"></i></p>', { x: 'X' }).textContent).to.equal('aX')
    expect([...asked]).to.deep.equal([1])
  })

  it('leaves alone a ko- attribute that names no handler', () => {
    expect(bound('<i ko-note="not ) code">a</i>').textContent).to.equal('a')
  })

  it('reads mustaches in text', () => {
    useMustaches()
    const model = { on: observable(true), list: observableArray(['a']), html: '<b>b</b>' }
    const root = bound(
      "{{#if on}}{{#foreach: list}}[{{ $data | uppercase }}]{{/foreach}}{{else}}off{{/if}} {{{ html }}}" +
        " {{ '}}' }} {{ open<textarea>{{ on }}</textarea>",
      model,
    )
    model.list.push('c')
    expect(root.textContent).to.equal('[A][C] b }} {{ open{{ on }}')
    model.on(false)
    expect([root.textContent.slice(0, 5), root.$('b').textContent]).to.deep.equal(['off b', 'b'])
  })

  it('reads mustaches in a component that JSX shows', () => {
    useMustaches()
    register('x-hello', { template: 'Hello, {{ name }}', synchronous: true })
    expect(mounted(<x-hello name="{{ 1 }}" />).textContent).to.equal('Hello, {{ 1 }}')
  })

  it('reads mustaches in attributes', () => {
    useMustaches()
    const model = { name: observable('a'), url: 'javascript:void 0' }
    const root = bound('<input value="{{ name }}" title="<{{name}}>" class="x {{name}}"><a href="{{url}}"></a>', model)
    root.$('input').value = 'b'
    root.$('input').dispatchEvent(new Event('change'))
    expect([model.name(), root.$('input').title, root.$('input').className]).to.deep.equal(['b', '<b>', 'x b'])
    expect(root.$('a').hasAttribute('href')).to.equal(false)
    expect(() => bound('<i onclick="{{ name }}"></i>', model)).to.throw(/data into code/)
  })

  it('never reads written text as a template', () => {
    useMustaches()
    const model = { data: '{{ secret }}', secret: 'leaked', on: observable(true) }
    useHandler('write', { update: (element, value) => void (element.textContent = value()) })
    const root = bound(
      '{{ data }}{{{ data }}}<i data-bind="write: data, if: on"></i>' +
        '<p data-bind="attr: { title: data }, text: data"></p>',
      model,
    )
    root.append(ko.jsx.render(<b title={model.data} ko-if={true}>{model.data}<i>{() => model.data}</i></b>).node)
    model.on(false)
    model.on(true)
    ko.applyBindings(model, ko.cleanNode(root.$('p')))
    ko.applyBindings(model, root.$('b'))
    expect(root.textContent).to.equal(model.data.repeat(6))
    expect(root.innerHTML).to.not.contain('leaked')
  })

  it('reads data-ko- attributes and a schema', () => {
    const schema = { b: 'text: a', u: { text: 'a + 1', visible: false }, '.c': ({ $data }) => ({ text: $data.a * 3 }) }
    useProviders(new ko.DataAttributeProvider({ schema }))
    const root = bound('<b></b><u></u><i class="c"></i><b data-ko-text="4"></b>', { a: 1 })
    expect([root.textContent, root.$('u').style.display]).to.deep.equal(['1234', 'none'])
  })

  it('picks bindings by convention', () => {
    useProviders(new ko.ConventionProvider({ attribute: 'data-for' }))
    let saves = 0
    const model = { name: observable('a'), on: true, url: 'data:,', save: () => saves++, canSave: observable(false) }
    const root = bound(
      '<input data-for="name"><input type="checkbox" data-for="on"><img data-for="url"><i data-for="name"></i>' +
        '<b data-for="name" data-bind="text: 1"></b><button data-for="save"></button><a data-for="$root.save"></a>',
      model,
    )
    const clickBoth = () => ['button', 'a'].forEach((tag) => root.$(tag).click())
    clickBoth()
    expect([root.$('input').value, root.$('[type]').checked, root.$('img').src]).to.deep.equal(['a', true, 'data:,'])
    expect([root.textContent, saves]).to.deep.equal(['a1', 0])
    model.canSave(true)
    clickBoth()
    expect(saves).to.equal(2)
    expect(bound('<button data-for="save"></button>', { save() {} }).$('button').disabled).to.equal(false)
  })
})

describe('branches in mustaches', () => {
  beforeEach(useMustaches)

  it('refuses {{else if}} at once, and names a form that works', () => {
    expect(() => bound('{{#if 0}}a{{else if 1}}b{{else}}c{{/if}}')).to.throw('{{#elseif')
    expect(bound('{{#if 0}}a{{/if}}{{#elseif 1}}b{{/elseif}}{{#else}}c{{/else}}').textContent).to.equal('b')
  })

  it('shows one branch when {{else}} is inside an elseif', () => {
    const n = observable()
    const root = bound('{{#if n() == 1}}a{{/if}}{{#elseif n() == 2}}b{{else}}c{{/elseif}}', { n })
    expect([1, 2, 3, 1].map((value) => (n(value), root.textContent)).join('')).to.equal('abca')
  })

  it('shows {{else}} for an empty list', () => {
    expect(bound('{{#each []}}a{{else}}b{{/each}}{{#each [1, 2]}}c{{else}}d{{/each}}').textContent).to.equal('bcc')
  })
})

describe('closers in mustaches', () => {
  beforeEach(useMustaches)

  it('must name the block that they close', () => {
    for (const [markup, opener, closer] of [
      ['{{#if 1}}a{{/foreach}}', 'if', 'foreach'],
      ['{{#if 0}}<b></b>{{ 1 }}{{else}}<!-- ko text: 1 --><!-- /ko -->{{/ifnot}}', 'if', 'ifnot'],
      ['{{#if 1}}{{#foreach: [1]}}<b></b>{{/if}}{{/foreach}}', 'foreach', 'if'],
      ['{{#with 1}}{{#if 1}}<b></b>{{/if}}{{#text 1 /}}{{/text}}', 'with', 'text'],
      ['<p data-bind="foreach: [1]">{{#if 1}}<b></b>{{/with}}</p>', 'if', 'with'],
    ]) {
      expect(() => bound(markup)).to.throw(`{{#${opener}}} is closed by {{/${closer}}}`)
    }
  })

  it('must have a block to close', () => {
    for (const markup of ['a{{/if}}', '{{#if 1}}{{/if}}<b></b>{{/if}}', '<!-- ko if: 1 -->{{/if}}<!-- /ko -->']) {
      expect(() => bound(markup)).to.throw('{{/if}} has no {{#if}}')
    }
  })

  it('may be bare, and pass over elements, comments and closed blocks', () => {
    const rows = '{{#foreach [1, 2]}}<i>{{#if $data > 1}}!{{/}}</i>{{ $data }}{{{ "" }}}{{/foreach}}'
    const markup = `{{#if 1}}${rows}<!-- ko if: 1 -->{{#text 3 /}}<!-- /ko -->{{/if}}`
    expect(bound(markup).textContent).to.equal('1!23')
  })
})
