import { likeKnockout } from './differential.js'

const LIMITS = { 'rate-limited': { rateLimit: 50 }, deferred: { deferred: true } }

for (const [kind, limit] of Object.entries(LIMITS)) {
  likeKnockout(`a ${kind} observable`, {
    'gives each release to every subscriber, though one of them writes'(ko, { noting, tick }) {
      const count = ko.observable(1).extend(limit)
      count.subscribe(noting('first'))
      count.subscribe((value) => value < 4 && count(value + 1))
      count.subscribe(noting('last'))
      count(2)
      tick(500)
    },
    'gives a release to a later subscriber when an earlier one takes it back'(ko, { noting, tick }) {
      const count = ko.observable(1).extend(limit)
      count.subscribe((value) => value === 2 && (count(3), count(1)))
      count.subscribe(noting('last'))
      count(2)
      tick(500)
    },
  })
  likeKnockout(`a chain of ${kind} pure computeds`, {
    'keeps a change that was waiting when it fell asleep'(ko, { note, spy, tick }) {
      const source = ko.observable(0)
      const inner = ko.pureComputed(() => source()).extend(limit)
      const outer = ko.pureComputed(() => inner()).extend(limit)
      const [subscription] = spy(outer)
      source(1)
      subscription.dispose()
      spy(outer)
      note(outer())
      tick(500)
      note(outer())
    },
    'catches up when its end sleeps through part of a wait'(ko, { note, tick }) {
      const source = ko.observable(0)
      const inner = ko.pureComputed(() => source()).extend(limit)
      const outer = ko.pureComputed(() => inner()).extend(limit)
      inner.subscribe(() => {})
      const subscription = outer.subscribe(() => {})
      source(1)
      subscription.dispose()
      outer.subscribe(() => {})
      tick(500)
      note(outer())
    },
    'passes a held change on to a reader that wakes later'(ko, { note, tick }) {
      const source = ko.observable(0).extend(limit)
      const inner = ko.pureComputed(() => source()).extend(limit)
      const outer = ko.pureComputed(() => inner())
      outer()
      source(1)
      inner.subscribe(() => {})
      outer.subscribe(() => {})
      tick(500)
      note(outer())
    },
  })
}

likeKnockout('corners of observables', {
  'a length of 0'(ko, { bind, note }) {
    note([ko.observable(1), ko.observableArray([1]), ko.computed(() => 1)].map(({ length }) => length))
    bind('<p data-bind="if: items.length">some</p>', { items: ko.observableArray() })
  },
  throttleEvaluation(ko, { note, tick }) {
    const source = ko.observable(0)
    const copy = ko.computed(() => note(source()))
    copy.throttleEvaluation = 20
    source(1)
    source(2)
    note(copy.throttleEvaluation)
    tick(20)
    copy.throttleEvaluation = 0
    source(3)
  },
})

likeKnockout('replaced members of ko', {
  options(ko, { bind, note, replace, spy, tick }) {
    replace(ko, 'options', { foreachHidesDestroyed: true })
    bind('<p data-bind="foreach: [{ _destroy: true }, {}]">row</p>', {})
    ko.options.deferUpdates = true
    const count = ko.observable(0)
    spy(count)
    count(1)
    note('written')
    tick()
  },
  removeNode(ko, { bind, note, replace, steps }) {
    const { removeNode } = ko
    const [items, shown] = [ko.observableArray([1, 2]), ko.observable(true)]
    bind(
      `<p data-bind="foreach: items"><b data-bind="text: $data"></b></p>
      <p data-bind="if: shown"><i></i></p><!-- ko if: shown --><u></u><!-- /ko -->`,
      { items, shown },
    )
    replace(ko, 'removeNode', (node) => (note(node), removeNode(node)))
    steps(() => items.pop(), () => shown(false))
  },
  getComponentNameForNode(ko, { bind, note, register, replace }) {
    const count = ko.observable(0)
    register('plain-word', { template: 'word', synchronous: true })
    replace(ko.components, 'getComponentNameForNode', (node) => (node.localName === 'u' ? 'plain-word' : null))
    bind('<u params="count: count() + 1"></u>', { count })
    note(count.getSubscriptionsCount() > 0)
  },
  'a getBindingsString that reads an observable'(ko, { bind, replace, writes }) {
    const name = ko.observable('a')
    replace(ko.bindingProvider.instance, 'getBindingsString', (node) => node.title && `text: ${name()}`)
    bind('<p title="bound"></p>', { a: 1, b: 2 })
    writes(name, 'b')
  },
})

likeKnockout('the short cuts of the bindings', {
  'text makes exactly one node'(ko, { bind, note, $ }) {
    for (const value of ['a', '', 0, NaN, null, false, [], { toString: () => '' }]) {
      bind('<p data-bind="text: value"></p><script type="text/plain" data-bind="text: value"></script>', { value })
      note($('p').childNodes.length, $('script').childNodes.length)
    }
  },
  'css on an element with no classes'(ko, { bind, writes }) {
    const on = ko.observable(false)
    bind('<p data-bind="css: { a: on }"></p><svg data-bind="css: { a: on }"></svg>', { on })
    writes(on, true, false, 0, true)
  },
  'rows that only go, around rows whose content has changed'(ko, { bind, steps }) {
    const items = ko.observableArray([1, 2, 3, 4, 5].map((id) => ({ id, open: ko.observable(false) })))
    const row = '<!-- ko if: open --><b data-bind="text: $index"></b><!-- /ko -->'
    bind(`<p data-bind="foreach: items">${row}</p>`, { items })
    steps(
      () => items().forEach(({ open }) => open(true)),
      () => items.splice(1, 1),
      () => items.remove(({ id }) => id % 4 === 1),
      () => items.reverse(),
      () => items.shift(),
      () => items.push({ open: true }),
    )
  },
  'rows follow an observable item and an observable view model'(ko, { bind, steps }) {
    const item = ko.observable('a')
    const items = [item, 'b']
    const model = ko.observable({ items, mark: '!' })
    bind('<p data-bind="foreach: items"><b data-bind="text: $data + $parent.mark"></b></p>', model)
    steps(() => item('c'), () => model({ items, mark: '?' }))
  },
})
