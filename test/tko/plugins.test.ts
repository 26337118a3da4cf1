import { expect } from 'chai'
import ko from 'elko/ko'
import { wait } from '../support/dom.js'
import { bound, replace } from './support.js'

const { plugins } = ko
const failureOf = (promise) => promise.then(() => 'no failure', (error) => error.message)

describe('plugins', () => {
  it('start once, after what they require, with their options', async () => {
    const log = []
    plugins.register({ name: 'top', requires: ['base'], setup: (options) => log.push(['top', options]) })
    plugins.register({ name: 'base', setup: (options) => wait().then(() => log.push(['base', options])) })
    await Promise.all([plugins.use({ top: 1, base: 2 }), plugins.use('top', 1).then(() => log.push('done'))])
    expect(log.map((entry) => entry[0])).to.deep.equal(['base', 'top', 'd'])
    expect(log.slice(0, 2)).to.deep.equal([['base', 2], ['top', 1]])
  })

  it('bring their parts, through load', async () => {
    replace(ko.options, 'bindingProviderInstance', new ko.bindingProvider())
    const plugin = {
      name: 'whole',
      handlers: { shout: { update: (element, value) => (element.textContent = value()) } },
      extenders: { tagged: (target, tag) => Object.assign(target, { tag }) },
      filters: { bang: (text) => `${text}!` },
      provider: new ko.ConventionProvider(),
      preprocess: { shout: (text) => `${text} | bang` },
    }
    replace(plugins, 'load', async (name) => (name === 'whole' ? { default: plugin } : undefined))
    await plugins.use('whole')
    expect(bound('<i data-bind="shout: a"></i><i data-name="a"></i>', { a: 'a' }).textContent).to.equal('a!a')
    expect(ko.observable().extend({ tagged: 1 }).tag).to.equal(1)
  })

  it('name a cycle, a missing plugin and a clash, and add nothing then', async () => {
    plugins.register({ name: 'egg', requires: ['hen'] })
    plugins.register({ name: 'hen', requires: ['egg'] })
    plugins.register({ name: 'needy', requires: ['absent'] })
    plugins.register({ name: 'rude', handlers: { polite: {} }, filters: { uppercase: String } })
    expect(await failureOf(plugins.use('egg'))).to.match(/cycle: egg -> hen -> egg/)
    expect(await failureOf(plugins.use('needy'))).to.match(/"absent", which "needy" requires, is missing/)
    expect(await failureOf(plugins.use('rude'))).to.match(/"rude" clashes over the filter "uppercase"/)
    expect(ko.bindingHandlers.polite).to.equal(undefined)
    expect(() => plugins.register({ name: 'egg' })).to.throw(/already registered/)
    plugins.register({ name: 'absent' })
    expect(await failureOf(plugins.use('needy'))).to.equal('no failure')
  })

  it('may replace a handler that Knockout does not have', async () => {
    const own = {}
    replace(ko.bindingHandlers, 'transition', ko.bindingHandlers.transition)
    plugins.register({ name: 'motion', handlers: { transition: own } })
    await plugins.use('motion')
    expect(ko.bindingHandlers.transition).to.equal(own)
  })

  it('keep a preprocessor whose handler comes later, or is replaced', async () => {
    const writing = () => ({ update: (element, value) => void (element.textContent = value()) })
    const double = (text) => `(${text}) * 2`
    ko.addBindingPreprocessor('assigned', double)
    replace(ko.bindingHandlers, 'assigned', { ...writing(), preprocess: (text) => `${text} + 1` })
    expect(bound('<i data-bind="assigned: 1"></i>').textContent).to.equal('4')

    replace(ko.bindingHandlers, 'unless', ko.bindingHandlers.unless)
    plugins.register({ name: 'rewrites', preprocess: { brought: double, unless: double } })
    plugins.register({ name: 'brings', requires: ['rewrites'], handlers: { brought: writing(), unless: writing() } })
    await plugins.use('brings')
    expect(bound('<i data-bind="brought: 1"></i><i data-bind="unless: 2"></i>').textContent).to.equal('24')
  })

  it('let a preprocessor stand without a handler, and drop the binding', () => {
    ko.addBindingPreprocessor('alias', (text, _, addBinding) => addBinding('html', text))
    ko.addBindingPreprocessor('alias', () => expect.fail('it was dropped'))
    expect(bound('<i data-bind="alias: 1"></i><i ko-alias="2"></i>').textContent).to.equal('12')
  })

  it('chain preprocessors', () => {
    replace(ko.bindingHandlers, 'chained', ko.bindingHandlers.text)
    const rename = (from, to) => (node) => {
      if (node.localName !== from) return
      node.replaceWith(Object.assign(document.createElement(to), { innerHTML: node.innerHTML }))
    }
    const markup = '<old-tag><i data-bind="chained: 1"></i></old-tag>'
    expect(bound(markup).textContent).to.equal('1')
    ko.addBindingPreprocessor('chained', (text) => `${text} + 1`)
    ko.addBindingPreprocessor('chained', (text) => `(${text}) * 3`)
    ko.addNodePreprocessor(rename('old-tag', 'newer-tag'))
    ko.addNodePreprocessor(rename('newer-tag', 'p'))
    expect(bound(markup).$('p').textContent).to.equal('6')
  })
})
