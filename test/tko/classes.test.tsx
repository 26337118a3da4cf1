import { expect } from 'chai'
import { LifeCycle, observable, onMount, show } from 'elko'
import * as bindings from 'elko/bindings'
import ko from 'elko/ko'
import { afterTest, container, isDevelopment, mounted, recordWarnings, wait } from '../support/dom.js'
import { bound, register, useHandler } from './support.js'

describe('class handlers', () => {
  it('are the same from elko/bindings as on ko', () => {
    for (const name of ['BindingHandler', 'AsyncBindingHandler', 'ComponentABC', 'MultiProvider', 'plugins', 'proxy'])
      expect(ko[name], name).to.equal(bindings[name]).and.exist
    expect(ko.Component).to.equal(bindings.ComponentABC)
  })

  it('expose the binding, and write to observables and to plain properties', () => {
    const seen = []
    class Probe extends ko.BindingHandler {
      entry = seen.push(this)
    }
    Probe.registerAs('probe')
    afterTest(() => delete ko.bindingHandlers.probe)
    const data = { live: observable(1), plain: { x: 1 } }
    const root = bound('<i data-bind="probe: live, other: 7"></i><b data-bind="probe: plain.x"></b>', observable(data))
    expect([seen[0].$element, seen[0].$data, seen[0].value]).to.have.ordered.members([root.$('i'), data, data.live])
    expect(seen[0].allBindings.get('other')).to.equal(7)
    seen[0].value = 2
    seen[1].value = 3
    expect([data.live(), data.plain.x, seen[1].value]).to.deep.equal([2, 3, 3])
  })

  it('control descendants, and are admitted to comments by a static', () => {
    class Stop extends ko.BindingHandler {
      static allowVirtualElements = true
      get controlsDescendants() { return true }
    }
    ko.bindingHandlers.set({ stop: Stop, plain: class extends ko.BindingHandler {} })
    afterTest(() => delete ko.bindingHandlers.stop && delete ko.bindingHandlers.plain)
    expect(bound('<!-- ko stop --><i data-bind="text: nothing">a</i><!-- /ko -->').textContent).to.equal('a')
    expect(() => bound('<!-- ko plain --><!-- /ko -->')).to.throw(/cannot be used with virtual/)
    expect(() => ko.bindingHandlers.set('bad', 3)).to.throw(/"bad" must be a class/)
  })

  it('may be bare functions', () => {
    useHandler('mark', function (element) { element.title = this.value })
    expect(bound('<i data-bind="mark: 1 + 1"></i>').$('i').title).to.equal('2')
  })

  it('listen to one named event of a component, and are released with their nodes', () => {
    const [heard, disposed] = [[], []]
    let player
    useHandler('onPlay', class extends ko.BindingHandler {
      constructor(params) {
        super(params)
        this.subscribe(this.value, (song) => heard.push(this.$element.id + song), 'play')
      }
      dispose() { disposed.push(this.$element.id) }
    })
    register('x-player', class extends ko.Component {
      static template = '<i id="a" data-bind="onPlay: commands"></i><i id="b" data-bind="onPlay: commands"></i>'
      commands = ((player = this), new ko.subscribable())
    })
    const root = bound('<x-player></x-player>')
    player.commands.notifySubscribers(1, 'play')
    player.commands.notifySubscribers(0, 'stop')
    ko.removeNode(root.$('#a'))
    player.commands.notifySubscribers(2, 'play')
    ko.cleanNode(root)
    expect([heard, disposed]).to.deep.equal([['a1', 'b1', 'b2'], ['a', 'b']])
    expect(player.commands.getSubscriptionsCount()).to.equal(0)
  })

  it('keep applyBindings waiting, even from inside a component that loads later', async () => {
    const [waiting, log] = [[], []]
    useHandler('slow', class extends ko.AsyncBindingHandler {
      entry = waiting.push(this)
    })
    register('x-late', { template: '<i data-bind="slow"></i><b data-bind="slow"></b>' })
    const root = bound('<p data-bind="text: 1"></p><p data-bind="descendantsComplete: end"><x-late></x-late></p>', {
      end: () => log.push('descendants'),
    })
    expect(root.textContent).to.equal('1')
    root.done.then(() => log.push('promise'))
    await wait()
    waiting[0].completeBinding()
    await wait()
    expect(log).to.deep.equal([])
    ko.removeNode(root.$('b'))
    await root.done
    expect(log).to.deep.equal(['descendants', 'promise'])
  })
})

describe('ComponentABC', () => {
  const template = () => Object.assign(document.createElement('template'), { innerHTML: '<b ko-text="name"></b>' })
  class Base extends ko.Component {
    constructor({ name }) {
      super()
      this.name = name
    }
  }
  for (const [kind, type] of Object.entries({
    'static markup': class extends Base { static get template() { return '<b data-bind="text: name"></b>' } },
    'a static element': class extends Base { static element = template() },
    'static JSX': class extends Base { static template = <b ko-text="name" /> },
    'a method': class extends Base { template() { return <b>{this.name}</b> } },
    'a getter': class extends Base { get template() { return [<b data-bind="text: name" />] } },
    'a field': class extends Base { template = <b ko-text={this.name} /> },
    'a field that is a function': class extends Base { template = () => <><b ko-text="name" /></> },
    'a field of markup': class extends Base { template = '<b data-bind="text: name"></b>' },
  })) {
    it(`takes its template from ${kind}`, () => {
      register('x-name', type)
      const name = observable('a')
      const root = bound('<x-name params="name: name"></x-name>'.repeat(2), { name })
      name('b')
      expect(root.textContent).to.equal('bb')
      ko.cleanNode(root)
      expect(name.getSubscriptionsCount()).to.equal(0)
    })
  }

  it('is named after its class, owns what it makes, and says when it has no template', () => {
    const source = observable(0)
    const log = []
    class NameCard extends ko.Component {
      subscription = source.subscribe(() => {})
      template() {
        onMount(() => log.push('mounted'))
        return 'card'
      }
      dispose() { log.push('disposed') }
    }
    NameCard.register()
    afterTest(() => ko.components.unregister('name-card'))
    ko.cleanNode(bound('<name-card></name-card>'))
    expect([log, source.getSubscriptionsCount()]).to.deep.equal([['mounted', 'disposed'], 0])
    register('x-bare', class extends ko.Component {})
    expect(() => bound('<x-bare></x-bare>')).to.throw(/'x-bare' has no template/)
  })

  it('fills slots, from markup and from JSX, and through another component', () => {
    register('x-frame', class extends ko.Component {
      template = () => <><slot name="top">none</slot>|<slot /></>
    })
    register('x-outer', { template: '<x-frame>(<slot></slot>)</x-frame>', synchronous: true })
    expect(bound('<x-frame>a<template slot="top">b</template><i>c</i></x-frame>').textContent).to.equal('b|ac')
    expect(bound('<x-outer>a</x-outer>').textContent).to.equal('none|(a)')
    const live = observable('x')
    const root = mounted(<x-frame>{live}<b slot="top" onClick={() => live('y')}>t</b></x-frame>)
    root.querySelector('b').click()
    expect(root.textContent).to.equal('t|y')
  })

  it('gets its JSX attributes as flat params, and warns of a wrapper', () => {
    const [given, warnings] = [[], recordWarnings()]
    class Card extends ko.Component {
      static template = 'card'
      constructor(params) {
        super()
        given.push(params)
      }
    }
    register('x-card', Card)
    const params = { count: observable(1), onView: () => expect.fail(), title: 'a b', id: 'c' }
    expect(mounted([<x-card {...params} />, <Card n={1} />]).querySelector('#c').textContent).to.equal('card')
    expect([given, warnings]).to.deep.equal([[params, { n: 1 }], []])
    mounted(<x-card params={{ a: 1 }} />)
    expect(warnings).to.have.length(isDevelopment ? 1 : 0)
  })
})

describe('cleaning up', () => {
  it('releases what is anchored to a node that is cleaned', () => {
    const root = container('<i></i>')
    const { signal } = new LifeCycle().anchorTo(root.firstChild)
    ko.cleanNode(root)
    expect(signal.aborted).to.equal(true)
  })

  it('releases the bindings of nodes that a view removes', () => {
    const [shown, name] = [observable(true), observable('a')]
    ko.applyBindings({ name }, mounted(show(shown, () => <p><i data-bind="text: name" /></p>)))
    expect(name.getSubscriptionsCount()).to.equal(1)
    shown(false)
    expect(name.getSubscriptionsCount()).to.equal(0)
  })
})
