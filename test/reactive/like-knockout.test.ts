// Each scenario runs on Knockout and on elko, and must leave the same log.
import { expect } from 'chai'
import * as elko from 'elko'
import { tasks } from 'elko/extenders'
import fc from 'fast-check'
import knockout from 'knockout'
import { wait } from '../support/dom.js'

const ours = { ...elko, tasks }

async function logOf(library, scenario) {
  const log = []
  const note = (...values) => log.push(JSON.stringify(values, (_, value) => (value === undefined ? '(none)' : value)))
  const tried = (work) => {
    try {
      note(work())
    } catch (error) {
      note('threw', error.message)
    }
  }
  const spy = (target, events = ['beforeChange', 'spectate', 'change']) =>
    events.map((event) => target.subscribe((value) => note(event, value), null, event))
  await scenario(library, { note, tried, spy })
  return log
}

const scenarios = {
  'equality of primitives and objects'(ko, { spy }) {
    const object = {}
    const value = ko.observable(1)
    spy(value)
    for (const next of [1, 2, '2', null, null, undefined, undefined, NaN, NaN, object, object, true, true]) value(next)
  },
  'chained writes'(ko, { note }) {
    const person = { name: ko.observable(), age: ko.computed({ read: () => 1, write: note }) }
    note(person.name('A').age(3).name('B') === person, person.name())
  },
  'valueHasMutated, comparers and custom notifications'(ko, { spy, note }) {
    const value = ko.observable({ id: 1 })
    value.equalityComparer = (a, b) => a.id === b.id
    spy(value)
    ko.computed(() => note('computed', value().id))
    value({ id: 1, other: true })
    value.valueWillMutate()
    value.valueHasMutated()
    value.notifySubscribers('custom')
    value({ id: 2 })
  },
  'a replaced notifySubscribers'(ko, { note }) {
    const value = ko.observable(1)
    value.subscribe(() => note('not reached'))
    value.notifySubscribers = note
    value(2)
  },
  'order of subscribers and computeds'(ko, { note }) {
    const value = ko.observable(0)
    value.subscribe(() => note('first'))
    ko.computed(() => note('second', value()) && value()).subscribe(() => note('of the second'))
    value.subscribe(() => note('third'))
    value(1)
  },
  'a write inside a subscriber is complete when it returns'(ko, { note }) {
    const [a, b] = [ko.observable(0), ko.observable(0)]
    b.subscribe((value) => note('b', value))
    a.subscribe((value) => note('before') && b(value) | note('after'))
    a(1)
  },
  'subscribing and disposing during a notification'(ko, { note }) {
    const value = ko.observable(0)
    value.subscribe(() => {
      second.dispose()
      value.subscribe((next) => note('late', next))
    })
    const second = value.subscribe(() => note('disposed'))
    value(1)
    value(2)
  },
  'named events, targets and counts'(ko, { note }) {
    const bus = new ko.subscribable()
    bus.subscribe(function (value) { note(this.name, value) }, { name: 'target' }, 'topic')
    bus.subscribe(note)
    bus.notifySubscribers(1, 'topic')
    bus.notifySubscribers(1, 'toString')
    bus.notifySubscribers(2)
    bus.notifySubscribers(2)
    bus.notifySubscribers()
    note(bus.getSubscriptionsCount(), bus.getSubscriptionsCount('topic'), bus.getSubscriptionsCount('change'))
    const mixed = {}
    ko.subscribable.call(mixed)
    note(ko.isSubscribable(mixed), ko.isObservable(mixed), ko.isSubscribable(null))
  },
  'fn prototypes'(ko, { note }) {
    const made = [new ko.subscribable(), ko.observable(), ko.observableArray(), ko.computed(() => 1)]
    for (const kind of ['subscribable', 'observable', 'observableArray', 'computed']) {
      ko[kind].fn.added = kind
      note(made.map((each) => each.added))
      delete ko[kind].fn.added
    }
    for (const test of ['isObservable', 'isWritableObservable', 'isComputed', 'isPureComputed', 'isObservableArray']) {
      note([...made, ko.pureComputed(() => 1), () => 1, null].map((each) => !!ko[test](each)))
    }
  },
  'a pure computed wakes and sleeps'(ko, { note, spy }) {
    const value = ko.observable(1)
    const inner = ko.pureComputed(() => value())
    const outer = ko.pureComputed(() => inner() * 2)
    spy(inner, ['awake', 'asleep', 'spectate'])
    spy(outer, ['awake', 'asleep'])
    note(outer(), value.getSubscriptionsCount())
    value(2)
    note(outer())
    const [subscription] = spy(outer, ['change'])
    value(3)
    note(value.getSubscriptionsCount())
    subscription.dispose()
    note(value.getSubscriptionsCount(), outer.isActive())
  },
  'events of a pure computed at its first subscription'(ko, { spy }) {
    const value = ko.observable(1)
    const pure = ko.pureComputed(() => value())
    spy(pure, ['beforeChange', 'spectate', 'awake', 'asleep', 'change'])
    value(2)
    pure.dispose()
  },
  'deferEvaluation, disposeWhen and disposal'(ko, { note }) {
    const value = ko.observable(1)
    const derived = ko.computed(() => note('ran') && value(), null, {
      deferEvaluation: true,
      disposeWhen: () => value.peek() > 2,
    })
    note(derived.isActive(), derived.getDependenciesCount())
    derived.subscribe(note)
    value(2)
    value(3)
    note(derived(), derived.isActive(), value.getSubscriptionsCount(), ko.computed(() => 1).isActive())
  },
  'disposal during evaluation'(ko, { note, spy }) {
    const value = ko.observable(1)
    const derived = ko.computed(() => (value() > 1 && derived.dispose(), value()))
    spy(derived, ['change'])
    value(2)
    value(3)
    note(derived(), value.getSubscriptionsCount())
  },
  'owners and writable computeds'(ko, { note }) {
    const owner = { name: 'owner' }
    const options = { read() { return this.name }, write(...values) { note(this.name, values) }, owner }
    ko.computed(options)(1, 2)
    note(ko.pureComputed(options)(), ko.computed(options.read, { name: 'target' })())
  },
  computedContext(ko, { note }) {
    const [a, b] = [ko.observable(1), ko.observable(1)]
    const describe = () => note(ko.computedContext.isInitial(), ko.computedContext.getDependenciesCount())
    const derived = ko.computed(() => {
      describe()
      a()
      ko.computed(() => a()).dispose()
      a()
      ko.ignoreDependencies(() => b() && describe())
      describe()
    })
    a(2)
    b(2)
    ko.pureComputed(describe)()
    note(derived.getDependencies()[0] === a, derived.getDependenciesCount(), a.getSubscriptionsCount())
  },
  'a registered dependency'(ko, { note }) {
    const bus = new ko.subscribable()
    ko.computed(() => note(ko.computedContext.registerDependency(bus)))
    bus.subscribe(note)
    bus.notifySubscribers(1)
  },
  'a computed that writes what it reads'(ko, { note }) {
    const count = ko.observable(0)
    const doubled = ko.pureComputed(() => count() * 2)
    count.subscribe(note)
    ko.computed(() => count(doubled() + 1))
    count(10)
    count(20)
  },
  'computeds that read each other'(ko, { note }) {
    const value = ko.observable(0)
    let b = null
    const a = ko.computed(() => value() + (b ? b() * 0 : 0))
    b = ko.computed(() => a() + 1)
    value(1)
    value(2)
    note(a(), b())
  },
  'computeds that throw'(ko, { tried }) {
    const value = ko.observable(0)
    const risky = () => (value() % 2 ? JSON.parse('x') : value())
    const [plain, pure] = [ko.computed(risky), ko.pureComputed(risky)]
    for (const next of [1, 2, 3, 4]) for (const step of [() => void value(next), plain, pure, pure]) tried(step)
  },
  'error messages'(ko, { tried }) {
    const recursive = ko.pureComputed(() => recursive())
    tried(recursive)
    tried(() => ko.computed())
    tried(() => ko.computed(() => 1)(2))
    tried(() => ko.observableArray(1))
    tried(() => ko.toJS())
    tried(() => ko.observable().extend({ deferred: false }))
  },
  'toJS and toJSON'(ko, { note }) {
    const shared = { name: ko.observable(ko.observable('x')) }
    const model = { list: ko.observableArray([shared, shared]), date: new Date(0), total: ko.computed(() => 2) }
    note(ko.toJSON(model), ko.toJSON(model, ['total'], 1), ko.toJS(Object.create({ inherited: 1 })))
    model.self = model
    const copy = ko.toJS(model)
    note(copy.self === copy, copy.list[0] === copy.list[1], copy.date === model.date)
  },
  async when(ko, { note }) {
    const value = ko.observable(0)
    ko.when(value, function (found) { note(this.name, found) }, { name: 'target' })
    ko.when(value, note).dispose()
    ko.when(() => 5, note)
    const promise = ko.when(() => value() > 1)
    value(1)
    value(2)
    note(await promise, value.getSubscriptionsCount())
  },
  'notify and users’ extenders'(ko, { note, spy }) {
    ko.extenders.replaced = (_, option) => ko.observable(option)
    note(ko.observable(1).extend({ replaced: 7 })())
    const value = ko.observable(1).extend({ notify: 'always' })
    spy(ko.computed(() => value() > 0).extend({ notify: 'always' }))
    value(1)
    value.extend({ notify: null })(1)
  },
  'a rate-limited observable'(ko, { note, spy }) {
    let release
    const value = ko.observable(0).extend({ rateLimit: { timeout: 1, method: (action) => () => (release = action) } })
    spy(value)
    const follower = ko.computed(() => value())
    value(1)
    value(2)
    value.subscribe(() => note('late'))
    note(value(), follower())
    release()
    note(follower())
    value(3)
    value(2)
    release()
  },
  'a rate-limited computed'(ko, { note, spy }) {
    let release
    const value = ko.observable(0)
    const limited = ko.pureComputed(() => note('ran') && value())
    limited.extend({ rateLimit: { timeout: 1, method: (action) => () => (release = action) } })
    const subscriptions = spy(limited)
    value(1)
    value(2)
    note(limited.peek())
    release()
    value(3)
    note(limited())
    release()
    value(4)
    for (const subscription of subscriptions) subscription.dispose()
    note(limited())
  },
  async 'timers of rateLimit and throttle'(ko, { note, spy }) {
    for (const options of [{ rateLimit: 1 }, { rateLimit: { timeout: 1, method: 'notifyWhenChangesStop' } }, { throttle: 1 }]) {
      const value = ko.observable(0).extend(options)
      const source = ko.observable(0)
      const derived = ko.computed(() => source()).extend(options)
      spy(value, ['change'])
      spy(derived, ['change'])
      for (const next of [1, 2]) value(next)
      for (const next of [3, 4]) source(next)
      note(value(), derived.peek())
      await wait(30)
    }
  },
  'deferred updates'(ko, { note, spy }) {
    const value = ko.observable(0).extend({ deferred: true })
    const a = ko.computed(() => note('a') && value() + 1).extend({ deferred: true })
    const b = ko.pureComputed(() => note('b') && value() + a()).extend({ deferred: true })
    spy(b, ['change'])
    value(1)
    value(2)
    note('written')
    ko.tasks.runEarly()
    note(b())
  },
  'a deferred computed reads fresh'(ko, { note }) {
    const value = ko.observable(0).extend({ deferred: true })
    const a = ko.computed(() => value() + 1).extend({ deferred: true })
    const b = ko.computed(() => a() + 1).extend({ deferred: true })
    value(5)
    note(b())
    ko.tasks.runEarly()
  },
  'destroyed items'(ko, { note, spy }) {
    const items = [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }]
    const list = ko.observableArray([...items])
    spy(list, ['change', 'arrayChange'])
    note(list.destroy(items[0]), list.destroy((item) => item.n === 2), list.destroyAll([items[2]]))
    note(list.destroyAll(null), list.destroyAll())
  },
  'a deferred array'(ko, { spy }) {
    const list = ko.observableArray([1]).extend({ deferred: true })
    spy(list, ['arrayChange'])
    list.push(2)
    list.push(3)
    ko.tasks.runEarly()
  },
  'trackArrayChanges on a computed'(ko, { note, spy }) {
    const list = ko.observableArray([1, 2, 3])
    const odd = ko.pureComputed(() => list().filter((item) => item % 2)).extend({ trackArrayChanges: true })
    const [subscription] = spy(odd, ['arrayChange'])
    list.push(4, 5)
    subscription.dispose()
    note(list.getSubscriptionsCount())
  },
  async 'the task queue'(ko, { note }) {
    await wait(5)
    const original = ko.tasks.scheduler
    let run
    ko.tasks.scheduler = (callback) => note('asked') && (run = callback)
    ko.tasks.schedule(() => note(1) && ko.tasks.schedule(() => note(3)))
    ko.tasks.cancel(ko.tasks.schedule(() => note(2)))
    run()
    ko.tasks.schedule(() => note('dropped'))
    note(ko.tasks.resetForTesting())
    ko.tasks.scheduler = original
  },
}

describe('behaves as Knockout does', () => {
  for (const [name, scenario] of Object.entries(scenarios)) {
    it(name, async () => {
      const expected = await logOf(knockout, scenario)
      expect(expected).to.not.be.empty
      expect(await logOf(ours, scenario)).to.deep.equal(expected)
    })
  }

  it('every array method gives the same result, notifications and arrayChange', async () => {
    const item = fc.integer({ min: 0, max: 6 })
    const items = fc.array(item, { maxLength: 7 })
    const index = fc.integer({ min: -8, max: 8 })
    const call = fc.oneof(
      fc.tuple(fc.constantFrom('pop', 'shift', 'reverse', 'sort', 'removeAll', 'sorted', 'reversed')),
      fc.tuple(fc.constantFrom('remove', 'indexOf', 'push', 'unshift'), item),
      fc.tuple(fc.constantFrom('replace', 'push', 'unshift'), item, item),
      fc.tuple(fc.constantFrom('splice', 'slice'), index),
      fc.tuple(fc.constant('splice'), index, fc.nat(4), item, item),
      fc.tuple(fc.constantFrom('removeAll', 'set'), items),
    )
    const property = fc.asyncProperty(items, fc.array(call, { maxLength: 6 }), async (initial, calls) => {
      const scenario = (ko, { note, spy }) => {
        const list = ko.observableArray([...initial])
        spy(list, ['beforeChange', 'change'])
        list.subscribe((changes) => note(changes.map((c) => [c.status, c.value, c.index, c.moved])), null, 'arrayChange')
        for (const [method, ...values] of structuredClone(calls)) {
          const result = method === 'set' ? void list(values[0]) : list[method](...values)
          note(result === list || result, list())
        }
      }
      expect(await logOf(ours, scenario)).to.deep.equal(await logOf(knockout, scenario))
    })
    await fc.assert(property, { seed: 1, numRuns: 1000 })
  })
})
