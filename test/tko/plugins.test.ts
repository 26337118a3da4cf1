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

  it('chain preprocessors', () => {
    replace(ko.bindingHandlers, 'text', { ...ko.bindingHandlers.text })
    const rename = (from, to) => (node) => {
      if (node.localName !== from) return
      node.replaceWith(Object.assign(document.createElement(to), { innerHTML: node.innerHTML }))
    }
    const markup = '<old-tag><i data-bind="text: 1"></i></old-tag>'
    expect(bound(markup).textContent).to.equal('1')
    ko.addBindingPreprocessor('text', (text) => `${text} + 1`)
    ko.addBindingPreprocessor('text', (text) => `(${text}) * 3`)
    ko.addNodePreprocessor(rename('old-tag', 'newer-tag'))
    ko.addNodePreprocessor(rename('newer-tag', 'p'))
    expect(bound(markup).$('p').textContent).to.equal('6')
  })
})
