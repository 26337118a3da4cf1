import { expect } from 'chai'
import * as elko from 'elko'
import ours from 'elko/ko'
import fc from 'fast-check'
import debugBuild from 'knockout/debug'
import { expectSameLog, likeKnockout, logOf } from './differential.js'

/** Replaces a method with one that notes its call first. */
function listenIn({ replace }, object, name, hear) {
  const original = object[name]
  replace(object, name, function (...values) {
    hear.apply(this, values)
    return original.apply(this, values)
  })
}

likeKnockout('Cycles', {
  'two selects share a value, and one has no options yet'(ko, { bind, note, writes }) {
    const model = { x: ko.observable('a'), more: ko.observableArray() }
    bind(`<select data-bind="options: ['a', 'b'], value: x"></select><select data-bind="options: more, value: x"></select>`, model)
    note(model.x)
    writes(model.more, ['a', 'b'])
    writes(model.x, 'b', 'a')
  },
  'rows that each bump a counter'(ko, { bind, note }) {
    const count = ko.observable(0)
    bind('<p data-bind="foreach: [1, 2]"><b data-bind="text: $root.label()"></b></p>', { label: () => (count(count() + 1), 'x') })
    note(count)
  },
  'two computeds that write what the other reads'(ko, { note }) {
    const [a, b] = [ko.observable(0), ko.observable(0)]
    ko.computed(() => b(a() + 1))
    ko.computed(() => a(b() + 1))
    for (const value of [10, 20]) note(a(value) && a, b)
  },
  'a write comes back through a subscriber'(ko, { note }) {
    const [a, b] = [ko.observable(0), ko.observable(0)]
    b.subscribe((value) => a(value + 1))
    const copy = ko.computed(() => (b(a() + 1), a.peek()))
    for (const value of [10, 20]) note(a(value) && a, b, copy)
  },
  "a computed's subscriber writes its input"(ko, { note }) {
    for (const make of [ko.computed, ko.pureComputed]) {
      const a = ko.observable(0)
      const inner = ko.pureComputed(() => a() * 2)
      const outer = make(() => inner() + 1)
      outer.subscribe((value) => a(value))
      for (const value of [10, 20]) note(a(value) && a, inner, outer)
    }
  },
  'one that let a write pass still hears of the next, through a pure computed'(ko, { note }) {
    const [a, trigger] = [ko.observable(0), ko.observable(0)]
    const inner = ko.pureComputed(() => a())
    const outer = ko.computed(() => [trigger(), inner()])
    outer.subscribe(() => a.peek() || a(1))
    trigger(1)
    note(outer)
    a(2)
    note(outer)
  },
  'a reader is restarted by the write of a computed that it merely pulled'(ko, { note }) {
    const [a, b, isOn] = [ko.observable(0), ko.observable(0), ko.observable(false)]
    const reader = ko.computed(() => [a(), b(), isOn() && writer()])
    const writer = ko.computed(() => (b(a() * 10), 'same'))
    isOn(true)
    a(1)
    note(reader)
  },
  'two pure computeds that read each other'(ko, { note, tried }) {
    const step = ko.observable(1)
    const a = ko.pureComputed(() => (b() ?? 0) + step())
    const b = ko.pureComputed(() => a())
    note(a())
    const [c, d] = [ko.pureComputed(() => d()), ko.pureComputed(() => c())]
    c.subscribe(note).dispose()
    note(c(), d())
    const itself = ko.pureComputed(() => itself())
    tried(itself)
  },
})

describe('Cycles', () => {
  it('end among any computeds and subscribers of ko, each of which hears of later writes', () => {
    const index = fc.nat(3)
    const part = fc.record({ reads: fc.array(fc.nat(7), { minLength: 1, maxLength: 3 }), writes: fc.option(index), pure: fc.boolean(), listens: fc.option(index) })
    fc.assert(fc.property(fc.array(part, { maxLength: 4 }), fc.array(index, { maxLength: 3 }), (parts, writes) => {
      let [unique, isCalm] = [0, false]
      const inputs = [0, 1, 2, 3].map(() => ours.observable(0))
      const bump = (target) => target !== null && !isCalm && inputs[target](++unique)
      const all = [...inputs]
      const checks = parts.map(({ reads, writes, pure, listens }) => {
        const sources = reads.map((at) => all[at % all.length])
        const read = () => sources.map((source) => source()).join()
        const self = ours.computed({ pure, read: () => [read(), bump(writes)][0] })
        self.subscribe(() => bump(listens))
        all.push(self)
        return () => expect(self()).to.equal(read())
      })
      writes.forEach(bump)
      isCalm = true
      for (const input of inputs) input(++unique)
      for (const check of checks) check()
    }), { seed: 17, numRuns: 200 })
  })

  it("still run until they settle among elko's own computeds", () => {
    const a = elko.observable(0)
    const clamped = elko.computed(() => a())
    clamped.subscribe((value) => value > 10 && a(10))
    a(20)
    expect(clamped()).to.equal(10)
  })
})

likeKnockout('Inactive computeds', {
  'one that depends only on inactive ones is inactive'(ko, { note, spy }) {
    const input = ko.observable(1)
    let depends = true
    const first = ko.computed(() => void (depends && input()))
    const second = ko.pureComputed(first)
    const third = ko.computed(second)
    spy(first)
    depends = false
    input(2)
    note(first.isActive(), second.isActive(), third.isActive())
  },
  'one that is evaluated by its reader counts as a dependency'(ko, { note }) {
    for (const options of [{ pure: true }, { deferEvaluation: true }, {}]) {
      const constant = ko.computed(() => 1, null, options)
      const readers = [ko.computed(constant), ko.computed(constant)]
      note(constant.isActive(), readers.map((reader) => [reader.isActive(), reader.getDependenciesCount()]))
    }
  },
})

likeKnockout('With deferUpdates', {
  'an if on a computed guards its content'(ko, { replace, bind, steps, tick, noting }) {
    replace(ko.options, 'deferUpdates', true)
    replace(ko, 'onError', noting('error'))
    const [a, b] = [ko.observable('x'), ko.observable('y')]
    bind('<p data-bind="if: ok"><b data-bind="text: a().length"></b></p>', { a, ok: ko.pureComputed(() => a() && b()) })
    steps(() => (a(null), b(null), tick()), () => (b('y'), a('xx'), tick()))
  },
  'a task that is scheduled after a write finds the page up to date'(ko, { replace, bind, note, root, tick }) {
    replace(ko.options, 'deferUpdates', true)
    const isShown = ko.observable(false)
    bind('<p data-bind="if: isShown"><input></p><b data-bind="text: isShown"></b>', { isShown })
    isShown(true)
    ko.tasks.schedule(() => note(root))
    tick()
  },
  'a binding on a computed keeps its place before a later one'(ko, { replace, bind, steps, tick }) {
    replace(ko.options, 'deferUpdates', true)
    const [half, value] = [ko.observable(10), ko.observable(5)]
    bind('<input type="range" data-bind="attr: { max: max }, value: value">', { value, max: ko.pureComputed(() => half() * 2) })
    steps(() => (half(50), value(80), tick()))
  },
  'when calls back later'(ko, { replace, note, noting, tick }) {
    replace(ko.options, 'deferUpdates', true)
    ko.when(() => true, noting('true already'))
    ko.when(() => true, noting('never')).dispose()
    note('returned')
    tick()
  },
})

describe('With deferUpdates', () => {
  const run = (scenario) => logOf(ours, (ko, tools) => (tools.replace(ko.options, 'deferUpdates', true), scenario(ko, tools)))

  it("notifications and tasks come in Knockout's order", () => {
    const part = fc.record({ reads: fc.array(fc.nat(9), { minLength: 1, maxLength: 2 }), pure: fc.boolean(), modulus: fc.constantFrom(2, 1000) })
    fc.assert(fc.property(fc.array(part, { maxLength: 5 }), fc.array(fc.nat(3), { maxLength: 4 }), (parts, steps) =>
      expectSameLog((ko, { replace, note, noting, tick }) => {
        replace(ko.options, 'deferUpdates', true)
        const all = [0, 1, 2].map(() => ko.observable(0))
        for (const { reads, pure, modulus } of parts) {
          const sources = reads.map((at) => all[at % all.length])
          all.push(ko.computed({ pure, read: () => sources.reduce((sum, source) => sum + source(), 0) % modulus }))
        }
        all.forEach((each, index) => each.subscribe(noting(index)))
        steps.forEach((step, index) => (step < 3 ? all[step](index + 1) : ko.tasks.schedule(noting('task'))))
        tick()
        note('done')
      })), { seed: 17, numRuns: 200 })
  })

  for (const flow of ['if: ok', 'with: ok', 'ifnot: !ok()', 'foreach: ok() ? [1] : []', 'template: { if: ok }']) {
    it(`inner bindings wait for "${flow}", however long the way to it`, () => void run((ko, { bind, tick, root }) => {
      const a = ko.observable('x')
      const ok = [1, 2, 3, 4].reduce((last) => ko.pureComputed(() => last()), a)
      bind(`<p data-bind="${flow}"><i data-bind="if: $root.a() !== 1"><b data-bind="text: $root.a().length"></b></i></p>`, { a, ok })
      a(null)
      tick()
      expect(root.firstChild.innerHTML).to.equal('')
    }))
  }

  it('inner bindings do not wait for a task that was dropped', () => void run((ko, { bind, tick, root }) => {
    const model = { outer: ko.observable(1), inner: ko.observable('a') }
    bind('<p data-bind="if: outer"><b data-bind="text: inner"></b></p>', model)
    model.outer(2)
    ko.tasks.resetForTesting()
    model.inner('b')
    tick()
    expect(root.textContent).to.equal('b')
  }))
})

likeKnockout('A wrapped method', {
  'subscribe may load the value'(ko, { note, bind }) {
    function lazily() {
      const lazy = ko.observable()
      const { subscribe } = lazy
      lazy.subscribe = function (...values) {
        if (!lazy.peek()) lazy('loaded')
        return subscribe.apply(this, values)
      }
      return lazy
    }
    const [a, b] = [lazily(), lazily()]
    const pure = ko.pureComputed(() => b())
    bind('<b data-bind="text: a"></b><i data-bind="text: pure"></i>', { a, pure })
    note(a.getSubscriptionsCount(), b.getSubscriptionsCount())
  },
  'a pure computed may load its value when it wakes'(ko, { note }) {
    const value = ko.observable()
    const lazy = ko.pureComputed(() => value())
    lazy.subscribe(() => value('loaded'), null, 'awake')
    note(ko.computed(() => lazy()))
  },
  'subscribe may decide what computeds hear'(ko, { note }) {
    const source = ko.observable(0)
    const { subscribe } = source
    source.subscribe = function (callback, target, event) {
      return subscribe.call(this, (value) => value % 2 || callback.call(target, value), null, event)
    }
    const [eager, pure] = [ko.computed(() => source()), ko.pureComputed(() => source())]
    const subscription = pure.subscribe(() => {})
    for (const value of [1, 2, 3, 4]) note(source(value) && eager, pure)
    subscription.dispose()
    note(source(5) && eager, pure, source.getSubscriptionsCount())
  },
  'subscribe on the prototype hears of arrays too'(ko, tools) {
    listenIn(tools, ko.subscribable.fn, 'subscribe', function () { tools.note(this) })
    const [list, one] = [ko.observableArray([1]), ko.observable(2)]
    ko.computed(() => [list(), one()])
  },
  'notifySubscribers hears all that a computed sends'(ko, tools) {
    for (const make of [ko.computed, ko.pureComputed]) {
      const input = ko.observable(1)
      const self = make(() => input())
      listenIn(tools, self, 'notifySubscribers', tools.note)
      for (const value of [2, 3]) tools.note(input(value) && self())
      const subscription = self.subscribe(() => {})
      input(4)
      subscription.dispose()
    }
  },
  "notifySubscribers may pause a computed's readers"(ko, { note, spy }) {
    const input = ko.observable(1)
    const self = ko.computed(() => input())
    const reader = ko.computed(() => self())
    const { notifySubscribers } = self
    self.notifySubscribers = function (value, event) {
      if (value !== 2) notifySubscribers.call(this, value, event)
    }
    spy(self)
    for (const value of [2, 3]) note(input(value) && self, reader)
  },
})

likeKnockout('A wrapped method, in the debug build', {
  'subscribe hears of computeds and bindings, and of their end'(ko, { note, bind, root }) {
    const [lazy, isRead] = [ko.observable(1), ko.observable(true)]
    const { subscribe } = lazy
    lazy.subscribe = function (...values) {
      const subscription = subscribe.apply(this, values)
      const { dispose } = subscription
      note('subscribed')
      subscription.dispose = () => (note('disposed'), dispose.call(subscription))
      return subscription
    }
    const eager = ko.computed(() => isRead() && lazy())
    const pure = ko.pureComputed(() => lazy() + lazy())
    note('asleep', pure)
    const subscription = ko.pureComputed(pure).subscribe(() => {})
    bind('<b data-bind="text: lazy"></b>', { lazy })
    lazy(2)
    note(eager, pure, root, lazy.getSubscriptionsCount())
    isRead(false)
    subscription.dispose()
    ko.cleanNode(root)
    note(lazy.getSubscriptionsCount())
  },
}, debugBuild)

describe('A wrapper that only listens', () => {
  it('brings no glitches', () => void logOf(ours, (ko, tools) => {
    for (const name of ['subscribe', 'notifySubscribers']) listenIn(tools, ko.subscribable.fn, name, () => {})
    const a = ko.observable(1)
    const [b, c] = [ko.computed(() => a() * 2), ko.pureComputed(() => a() * 3)]
    const seen = []
    ko.computed(() => seen.push([a(), b(), c()].join()))
    a(2)
    expect(seen).to.eql(['1,2,3', '2,4,6'])
  }))
})

likeKnockout('Subscriptions', {
  '`this` is the subscription, unless there is a target'(ko, { note }) {
    const value = ko.observable()
    for (const event of ['change', 'beforeChange', 'topic']) {
      const subscription = value.subscribe(function () { note(event, this === subscription); this.dispose() }, null, event)
    }
    value.subscribe(function () { note(this) }, { target: true })
    for (const next of [1, 2]) value(next), value.notifySubscribers(next, 'topic')
  },
  'a missing callback fails only when it is due'(ko, { note, replace }) {
    replace(console, 'warn', () => {})
    const value = ko.observable()
    note(typeof value.subscribe(undefined).dispose)
    expect(() => value(1)).to.throw(TypeError)
  },
  'a subscribable can be mixed in by any copier'(ko, { spy, note }) {
    const copyAll = (target, source) => { for (const key in source) target[key] = source[key]; return target }
    const buses = [
      ko.utils.extend(ko.utils.extend({}, ko.subscribable.fn), new ko.subscribable()),
      Object.assign({}, ko.subscribable.fn, new ko.subscribable()),
      copyAll({}, new ko.subscribable()),
      Object.create(new ko.subscribable()),
    ]
    for (const bus of buses) {
      spy(bus, ['change', 'topic'])
      const reader = ko.computed(() => note('read', ko.computedContext.registerDependency(bus)))
      bus.notifySubscribers(1, 'topic')
      reader.dispose()
      bus.notifySubscribers(2)
      note(bus.getSubscriptionsCount(), ko.isSubscribable(bus))
    }
  },
  '__ko_proto__ makes a function an observable'(ko, { note, bind, enter, $ }) {
    const held = ko.observable('A')
    const item = Object.assign((...values) => (values.length ? held(...values) : held()), { __ko_proto__: ko.observable })
    note(ko.unwrap(item), ko.isObservable(item), ko.isWritableObservable(item), ko.isComputed(item), ko.toJS({ item }))
    bind('<input data-bind="value: item"><b data-bind="text: item"></b>', { item })
    enter($('input'), 'B')
    note(held, $('b'))
  },
  'throttle sets throttleEvaluation'(ko, { note }) {
    for (const target of [ko.computed(() => 1), ko.observable()]) note(target.extend({ throttle: 50 }) && target.throttleEvaluation)
  },
})

describe('arrayChange, as in Knockout', () => {
  const kinds = {
    array: (ko) => [ko.observableArray([0])].flatMap((list) => [list, list]),
    observable: (ko) => [ko.observable([0]).extend({ trackArrayChanges: true })].flatMap((list) => [list, list]),
    computed: (ko, input = ko.observable([0])) => [input, ko.computed(() => input()).extend({ trackArrayChanges: true })],
    pure: (ko, input = ko.observable([0])) => [input, ko.pureComputed(() => input()).extend({ trackArrayChanges: true })],
  }
  for (const [kind, make] of Object.entries(kinds)) {
    it(`for a subscription to ${kind} made during a notification`, () => {
      for (const event of ['change', 'beforeChange', 'spectate', 'arrayChange']) {
        for (const earlier of ['none', 'before', 'after']) {
          for (const extenders of [{}, { deferred: true }, { rateLimit: 5 }]) {
            expectSameLog((ko, { note, tick }) => {
              const [input, list] = make(ko)
              const heard = { early: [], late: [] }
              const listen = (name) => list.subscribe((changes) => heard[name].push(changes), null, 'arrayChange')
              let late
              list.extend(extenders)
              if (earlier === 'before') listen('early')
              list.subscribe(() => (late ??= listen('late')), null, event)
              if (earlier === 'after') listen('early')
              for (const next of [1, 2]) input([...input(), next]), tick(5)
              note(event, earlier, extenders, heard)
            })
          }
        }
      }
    })
  }
})

likeKnockout("The debug build's reactive members", {
  dependencyDetection(ko, { note }) {
    const [a, b, c] = [1, 2, 3].map((value) => ko.observable(value))
    const found = []
    const self = ko.computed(() => {
      ko.dependencyDetection.ignore(b)
      ko.dependencyDetection.begin()
      b()
      ko.dependencyDetection.end()
      ko.dependencyDetection.begin({ callback: (dependency) => found.push(dependency) })
      c()
      ko.dependencyDetection.end()
      return [a(), ko.dependencyDetection.computed()]
    })
    note(found, self.getDependencies(), self()[1] === self)
  },
  'those of observables and computeds'(ko, { note }) {
    const [a, b] = [ko.observable(1), ko.observable(2)]
    const self = ko.computed(a)
    a._latestValue = 5
    note(a, a._latestValue, self, self.hasWriteFunction, a.isDifferent(1, 1))
    note([a, b].map((each) => !each.hasSubscriptionsForEvent('change')))
  },
}, debugBuild)
