import { expect } from 'chai'
import ko from 'elko/ko'
import { container, isDevelopment, recordWarnings } from '../support/dom.js'
import { bound, register, replace } from './support.js'

const setOption = (name, value) => replace(ko.options, name, value)
let count = 0

/** Each way in which markup is parsed. It returns the text that shows. */
const ROUTES = {
  'the html binding': (markup) => bound('<p data-bind="html: markup"></p>', { markup }).textContent,
  'html on a comment': (markup) => bound('<!-- ko html: markup --><!-- /ko -->', { markup }).textContent,
  'utils.setHtml'(markup) {
    const element = container()
    ko.utils.setHtml(element, markup)
    return element.textContent
  },
  'utils.parseHtmlFragment': (markup) => ko.utils.parseHtmlFragment(markup).map((node) => node.textContent).join(''),
  "a component's template"(template) {
    register(`x-vetted${++count}`, { template, synchronous: true })
    return bound(`<x-vetted${count}></x-vetted${count}>`).textContent
  },
  "a view model's template"(template) {
    register(`x-vetted${++count}`, class extends ko.Component { template = template })
    return bound(`<x-vetted${count}></x-vetted${count}>`).textContent
  },
  'a script template': (markup) => bound(`<p data-bind="template: '${script(markup)}'"></p>`).textContent,
  'a named foreach': (markup) => bound(`<p data-bind="foreach: { data: [1], name: '${script(markup)}' }"></p>`).textContent,
}

function script(text) {
  const element = Object.assign(document.createElement('script'), { id: `vetted${++count}`, type: 'text/html', text })
  return container().appendChild(element).id
}

describe('markup', () => {
  for (const [name, show] of Object.entries(ROUTES)) {
    it(`is sanitized once, and held to the limits, in ${name}`, () => {
      setOption('sanitizeHtmlTemplate', (markup) => `${markup.replace(/<u>.*?<\/u>/g, '')}!`)
      expect(show('<b>hi</b><u>unwanted</u>')).to.equal('hi!')
      setOption('templateSizeLimit', 30)
      expect(() => show('a'.repeat(31))).to.throw(/31 characters, and options.templateSizeLimit is 30/)
      setOption('allowScriptTagsInTemplates', false)
      expect(() => show('<SCRIPT\ntype=x></SCRIPT>')).to.throw(/allowScriptTagsInTemplates is false/)
    })
  }

  it('is not let through by a sanitizer that returns nothing', () => {
    setOption('sanitizeHtmlTemplate', () => {})
    expect(() => ROUTES['the html binding']('<b></b>')).to.throw(/must return markup, not undefined/)
  })

  it('has no limits until the page sets them', () => {
    expect(ROUTES['the html binding'](`${'a'.repeat(5000)}<script type="x"></script>`)).to.have.length(5000)
  })
})

describe("TKO's options", () => {
  it('createChildContextWithAs decides what as does', () => {
    setOption('createChildContextWithAs', false)
    const root = bound(`<p data-bind="foreach: { data: [1], as: 'n' }"><b data-bind="text: title + n"></b></p>`, { title: 't' })
    expect(root.textContent).to.equal('t1')
  })

  it('includeDestroyed outranks foreachHidesDestroyed', () => {
    const show = () => bound('<p data-bind="foreach: items">a</p>', { items: [{ _destroy: true }] }).textContent
    setOption('foreachHidesDestroyed', true)
    expect(show()).to.equal('')
    setOption('includeDestroyed', true)
    expect(show()).to.equal('a')
  })

  it('bindingStringPreparsers rewrite a binding string in turn', () => {
    setOption('bindingStringPreparsers', [(text) => text.replace('say', 'text: one'), (text) => text.replace('one', '1')])
    expect(bound('<p data-bind="say"></p>').textContent).to.equal('1')
  })

  it('cleanExternalData hears of a node that is cleaned', () => {
    const [seen, element] = [[], container()]
    setOption('cleanExternalData', (node) => seen.push(node))
    ko.cleanNode(element)
    expect(seen).to.deep.equal([element])
  })

  it('jQuery and disableJQueryUsage choose the jQuery', async () => {
    const { default: jQuery } = await import('jquery3')
    let clicks = 0
    const trigger = () => jQuery(bound('<p data-bind="click: hit"></p>', { hit: () => clicks++ }).$('p')).triggerHandler('click')
    setOption('jQuery', jQuery)
    trigger()
    setOption('disableJQueryUsage', true)
    trigger()
    expect(clicks).to.equal(1)
  })

  it('filters, taskScheduler and knockoutInstance are other names for what is there', () => {
    expect([ko.options.filters, ko.options.knockoutInstance]).to.have.ordered.members([ko.filters, ko])
    const scheduler = setOption('taskScheduler', (run) => run())
    expect(ko.tasks.scheduler).to.equal(scheduler)
    setOption('knockoutInstance', { version: 'other' })
    expect(bound('<p data-bind="text: ko.version"></p>').textContent).to.equal('other')
  })

  it('debug logs the node of a binding that fails', () => {
    const logged = []
    replace(console, 'error', (...values) => logged.push(values))
    setOption('debug', true)
    expect(() => bound('<u data-bind="text: lost"></u>')).to.throw(/lost/)
    expect(logged.map(([, node]) => node.localName)).to.deep.equal(['u'])
  })

  it('are refused where they cannot be honoured, or are of the wrong kind', () => {
    const refused = {
      allowVirtualElements: false, defaultBindingAttribute: 'data-ko', document: new Document(), global: {},
      jsxCleanBatchSize: 100, Promise: class {}, protoProperty: 'x', useTemplateTag: false, sanitizeHtmlTemplate: 'x',
      templateSizeLimit: '1', bindingStringPreparsers: () => {}, bindingProviderInstance: ko.bindingProvider,
    }
    for (const [name, value] of Object.entries(refused)) {
      expect(() => ko.options.set(name, value)).to.throw(`options.${name}`)
      ko.options.set(name, ko.options[name])
    }
  })

  it('set warns of a name that nothing reads', () => {
    const warnings = recordWarnings()
    replace(ko.options, 'deferUpdates', false)
    ko.options.set('deferUpdates', true)
    ko.options.set('deferUpdate', true)
    delete ko.options.deferUpdate
    expect([ko.options.deferUpdates, warnings.length]).to.deep.equal([true, isDevelopment ? 1 : 0])
  })
})
