import { expect } from 'chai'
import ours from 'elko/ko'
import fc from 'fast-check'
import debug from 'knockout/debug'
import { container, recordWarnings } from '../support/dom.js'
import { likeKnockout } from './differential.js'

/** An engine in the style of underscore's: `<% statements %>` and `<%= value %>`. */
function scriptEngine(ko) {
  const engine = new ko.templateEngine()
  engine.createJavaScriptEvaluatorBlock = (script) => `<%= ${script} %>`
  engine.renderTemplateSource = (source, context) => {
    const statementFor = (part, index) =>
      index % 2 === 0 ? `out += ${JSON.stringify(part)};` : part[0] === '=' ? `out += ${part.slice(1)};` : part
    const body = source.text().split(/<%|%>/).map(statementFor).join('\n')
    // eslint-disable-next-line no-new-func -- the page's own engine evaluates
    const render = new Function('context', `var out = ''; with (context) with ($data) { ${body} } return out`)
    return ko.utils.parseHtmlFragment(render(context))
  }
  return engine
}

const script = (id, text) => `<script type="text/html" id="${id}">${text}</script>`
const using = (options) => `<div data-bind="template: { ${options}, templateEngine: $root.engine }"></div>`

likeKnockout('rewritten templates', {
  "bindings see the engine's variables"(ko, { bind, steps, enter, $, note }) {
    const people = ko.observableArray([{ name: ko.observable('Ada'), note: 'a' }])
    const template = `<% people().forEach(function (person, at) { %>
      <input class=note data-bind='value: person.note' type="text">
      <B data-bind="text: at + person.name() + $element.nodeName + ($context.$data === $root)"></B>
      <!-- ko text: person.name --><!-- /ko --><% }) %>`
    bind(script('people', template) + using("name: 'people'"), { people, engine: scriptEngine(ko) })
    steps(
      () => people()[0].name('Grace'),
      () => enter($('input'), 'b'),
      () => people.push({ name: ko.observable('Alan') }),
    )
    note(people, ko.dataFor($('b')).people === people)
  },
  'rows, nested templates, components and misplaced tags'(ko, { bind, steps, register }) {
    register('x-own', { synchronous: true, template: '<u data-bind="text: n"></u>' })
    const list = ko.observableArray([{ n: 1 }])
    const row = `<% var twice = n * 2 %><i data-bind="text: $index() + ':' + twice"></i><x-own params="n: n"></x-own>
      <td data-bind="text: 'dropped'"></td>${using("name: 'inner', data: { twice: twice }")}`
    const templates = script('row', row) + script('inner', '<s data-bind="text: twice"></s>')
    bind(templates + using("name: 'row', foreach: list"), { list, engine: scriptEngine(ko) })
    steps(() => list.unshift({ n: 2 }), () => list.pop())
  },
  'an engine that allows no rewriting'(ko, { bind }) {
    const engine = Object.assign(scriptEngine(ko), { allowTemplateRewriting: false })
    bind(script('t', '<% var n = 2 %><i data-bind="text: n"></i>') + using("name: 't'"), { n: 1, engine })
  },
  'a template is rewritten once'(ko, { root, note }) {
    const engine = scriptEngine(ko)
    root.innerHTML = `${script('t', '<i data-bind="text: 1"></i>')}<p></p>`
    for (let turn = 0; turn < 2; turn++) {
      note(engine.isTemplateRewritten('t'))
      ko.renderTemplate('t', {}, { templateEngine: engine }, root.lastChild)
    }
    engine.rewriteTemplate('t', (text) => `${text}!`)
    note(root)
  },
  'preprocessors in preProcessBindings'(ko, { note, replace }) {
    replace(ko.bindingHandlers, 'adds', { preprocess: (value, _, add) => (add('value', 'q.r'), value || 'usual') })
    replace(ko.bindingHandlers, 'drops', { preprocess() {} })
    const { preProcessBindings, insertPropertyAccessorsIntoJson } = ko.expressionRewriting
    note(preProcessBindings('adds, drops: 1, adds: 2'), preProcessBindings('adds, drops: 1', { bindingParams: true }))
    note(insertPropertyAccessorsIntoJson([{ key: 'checked', value: 'a' }, { unknown: 'b' }]))
  },
})

describe('the source that rewriting makes', () => {
  const name = fc.constantFrom('text', 'value', 'hasFocus', "'checked'", 'template', 'if')
  const value = fc.constantFrom(
    'a', 'a.b', 'a[1]', 'a().b', 'a . b', '(a)', 'a ? b.x : c.y', 'true', 'null', 'a.b()', 'a[0][1]', '1.5',
    '{ name: a }', '{ data: a }', 'f(1, 2)',
  )
  const bindings = fc.array(fc.tuple(name, value).map((pair) => pair.join(': ')), { maxLength: 3 }).map(String)
  const same = (run) => {
    const [expected, actual] = [debug, ours].map((ko) => {
      try {
        return run(ko)
      } catch (error) {
        return error.message
      }
    })
    expect(actual).to.equal(expected)
  }

  it("is Knockout's for bindings", () => {
    const options = fc.record({ valueAccessors: fc.boolean(), bindingParams: fc.boolean() })
    const check = (...values) => same((ko) => ko.expressionRewriting.preProcessBindings(...values))
    fc.assert(fc.property(bindings, options, check), { seed: 1, numRuns: 300 })
  })

  it("is Knockout's for markup", () => {
    const around = fc.constantFrom(
      '<b data-bind="@">', '<H1 id=x hidden title="a>b"\n DATA-BIND = "@" z/>', '<x-y data-bind="@">',
      '<b <%= x %> data-bind="@">', '<b data-bind-x="1" data-bind="@">', '<!-- ko @ -->', '<!--ko @-->', '<!-- ko@ -->',
    )
    const markup = fc.array(fc.tuple(around, bindings).map(([tag, text]) => tag.replace('@', text)), { maxLength: 2 })
    const check = (tags) =>
      same((ko) => ko.templateRewriting.memoizeBindingAttributeSyntax(tags.join(''), scriptEngine(ko)))
    fc.assert(fc.property(markup, check), { seed: 1, numRuns: 300 })
  })
})

describe('a template that Knockout cannot rewrite', () => {
  for (const template of [
    '<p data-bind="foreach: [n]"><i data-bind="text: $data"></i></p>',
    '<!-- ko if: n --><i data-bind="text: n"></i><!-- /ko -->',
    '<p data-bind="let: { m: n }"><i data-bind="text: m"></i></p>',
    '<p data-bind="template: { data: n }"><i data-bind="text: $data"></i></p>',
    `<i data-bind="text: '<%= n %>'"></i>`,
    '<i data-bind="text: n &amp;&amp; n"></i>',
  ])
    it(`is bound after rendering: ${template}`, () => {
      const warnings = recordWarnings()
      const root = container(script('left', template) + using("name: 'left'"))
      ours.applyBindings({ n: 1, engine: scriptEngine(ours) }, root)
      expect([root.lastChild.textContent, warnings.length]).to.deep.equal(['1', globalThis.ELKO_DEV ? 1 : 0])
    })

  it('is bound after rendering if the engine has no evaluator block, or its source keeps no data', () => {
    const text = '<i data-bind="text: n"></i>'
    const [blockless, dataless] = [scriptEngine(ours), scriptEngine(ours)]
    delete blockless.createJavaScriptEvaluatorBlock
    dataless.makeTemplateSource = () => ({ text: () => text })
    for (const engine of [blockless, dataless]) {
      const root = container(script('kept', text) + using("name: 'kept'"))
      ours.applyBindings({ n: 1, engine }, root)
      expect([root.firstChild.text, root.lastChild.textContent]).to.deep.equal([text, '1'])
    }
  })
})
