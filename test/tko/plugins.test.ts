import { expect } from 'chai'
import ko from 'elko/ko'
import { recordWarnings, wait } from '../support/dom.js'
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

  it('call custom and then setup, and resolve to their results', async () => {
    const log = []
    plugins.register({ name: 'customised', custom: (options) => `custom ${options.n}` })
    plugins.register({
      name: 'both',
      custom: (options) => wait().then(() => log.push(`custom ${options}`)),
      setup: (options) => (log.push(`setup ${options}`), 0),
    })
    plugins.register({ name: 'silent', requires: ['both'] })
    const results = await plugins.use({ customised: { n: 1 }, both: 2, silent: {} })
    expect(results).to.deep.equal({ customised: 'custom 1', both: 0, silent: undefined })
    expect(await plugins.use('customised')).to.equal('custom 1')
    expect(log).to.deep.equal(['custom 2', 'setup 2'])
    expect(() => plugins.register({ name: 'odd', custom: {} })).to.throw('"custom" of the plugin "odd" must be')
  })

  it('are set up again only for other options, and bring their parts once', async () => {
    const [seen, options] = [[], { sizes: [1] }]
    let nodes = 0
    options.self = options
    plugins.register({
      name: 'tunable',
      preprocess: (node) => void (nodes += node.localName === 'tunable-tag'),
      setup: ({ sizes }) => seen.push(sizes.join()),
    })
    plugins.register({ name: 'on-tunable', requires: ['tunable'] })
    const results = [await plugins.use('tunable', { sizes: [0] }), await plugins.use('tunable', { sizes: [0] })]
    results.push(await plugins.use('tunable', options))
    options.sizes.push(2)
    await plugins.use('on-tunable')
    results.push(await plugins.use('tunable'), await plugins.use('tunable', options))
    bound('<tunable-tag></tunable-tag>')
    expect([seen, results, nodes]).to.deep.equal([['0', '1', '1,2'], [1, 1, 2, 2, 3], 1])
  })

  it('apply the newest options last, and try again after a failure', async () => {
    const log = []
    let failures = 1
    plugins.register({ name: 'slow', setup: (delay) => wait(delay).then(() => log.push(delay)) })
    plugins.register({ name: 'flaky', setup: () => (failures-- ? expect.fail('not yet') : 'ready') })
    plugins.register({ name: 'on-flaky', requires: ['flaky'], setup: () => log.push('dependent') })
    await Promise.all([plugins.use('slow', 10), plugins.use('slow', 0)])
    expect(await failureOf(plugins.use('on-flaky'))).to.equal('not yet')
    expect(log).to.deep.equal([10, 0])
    expect([await plugins.use('on-flaky'), await plugins.use('flaky')]).to.deep.equal([3, 'ready'])
  })

  it('start at once if they are registered, with what they require', () => {
    const warnings = recordWarnings()
    const writing = (text) => ({ init: (element) => element.append(text) })
    plugins.register({ name: 'now', requires: ['under-now'], handlers: { now: writing('a') } })
    plugins.register({ name: 'under-now', handlers: { underNow: writing('b') }, setup() {} })
    plugins.use('now', {})
    expect([bound('<p data-bind="now, underNow"></p>').textContent, warnings]).to.deep.equal(['ab', []])
  })

  it('do not wait for others in the same call, and warn once of binding before those are ready', async () => {
    const warnings = recordWarnings()
    const log = []
    replace(plugins, 'load', (name) => wait().then(() => ({ name })))
    plugins.register({ name: 'waits', setup: () => wait() })
    plugins.register({ name: 'prompt', setup: () => log.push('prompt') })
    const used = plugins.use({ fetched: {}, waits: {}, prompt: {} })
    expect(log).to.deep.equal(['prompt'])
    bound('<p></p>')
    bound('<p></p>')
    await used
    bound('<p></p>')
    expect(warnings.map((warning) => /"(\w+)" is still loading/.exec(warning)[1])).to.have.members(['fetched', 'waits'])

    const later = plugins.use('later')
    ko.applyBindingsToNode(document.createElement('p'), { fromLater: true })
    await later
    expect(String(warnings[2])).to.contain('"later" is still loading')
  })

  it('take a list of preprocessors, in order', async () => {
    replace(ko.bindingHandlers, 'listed', { ...ko.bindingHandlers.text })
    const marking = (mark) => (node) => void (node.localName === 'listed-tag' && (node.title += mark))
    const appending = (mark) => (text) => `${text} + '${mark}'`
    const preprocess = [marking(1), { listed: [appending(1), appending(2)] }, marking(2), { listed: appending(3) }]
    plugins.register({ name: 'lists', preprocess })
    await plugins.use('lists')
    const element = bound('<listed-tag data-bind="listed: 0"></listed-tag>').firstChild
    expect([element.title, element.textContent]).to.deep.equal(['12', '0123'])

    plugins.register({ name: 'bad-list', handlers: { notAdded: {} }, preprocess: [() => {}, 'text'] })
    expect(await failureOf(plugins.use('bad-list'))).to.contain('of the plugin "bad-list" must be a function, not text')
    expect(ko.bindingHandlers.notAdded).to.equal(undefined)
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
