import { expect } from 'chai'
import ours from 'elko/ko'
import fc from 'fast-check'
import { likeKnockout, logOf } from './differential.js'

const EVENTS = ['change', 'beforeChange', 'spectate']
const LIMITS = { 'rate-limited': { rateLimit: 500 }, deferred: { deferred: true } }

for (const [kind, limit] of Object.entries(LIMITS)) {
  const counting = (note, label, read) => () => {
    const value = read()
    note('evaluated', label, value)
    return value
  }
  likeKnockout(`what is ${kind}`, {
    'a subscribable'(ko, { spy, tick, note }) {
      const source = new ko.subscribable().extend(limit)
      spy(source, ['change', 'custom'])
      for (const [value, event] of [['a'], ['b'], ['c', 'custom']]) source.notifySubscribers(value, event)
      note('sent')
      tick(500)
      source.notifySubscribers('b')
      tick(500)
    },
    'a change that is taken back'(ko, { spy, tick, note }) {
      const x = ko.observable('a').extend(limit)
      spy(x, [...EVENTS, 'dirty'])
      for (const values of [['b', 'a'], ['b', 'c'], [{}], []])
        note(
          values.forEach((value) => x(value)),
          tick(500),
        )
      x.valueHasMutated()
      tick(500)
    },
    'a subscriber that writes'(ko, { spy, tick }) {
      const x = ko.observable().extend(limit)
      spy(x)
      x.subscribe((value) => (value === 'a' ? x('z') : value === 'b' && (x('y'), x('b'))))
      for (const value of ['a', 'b']) (x(value), tick(500), tick(500))
    },
    'late subscribers and computeds'(ko, { noting, tick, note }) {
      const x = ko.observable().extend(limit)
      x('a')
      x.subscribe(noting('between'))
      ko.computed(counting(note, 'between', x))
      x('b')
      x.subscribe(noting('late'))
      ko.computed(counting(note, 'late', x))
      tick(500)
    },
    ...Object.fromEntries(
      ['computed', 'pureComputed'].flatMap((factory) =>
        Object.entries({ plain: {}, ...LIMITS }).flatMap(([name, own]) =>
          [true, false].map((watched) => [
            `a ${watched ? 'watched' : 'lone'} ${name} ${factory} downstream`,
            (ko, { tick, note, spy }) => {
              const x = ko.observable().extend(limit)
              const derived = ko[factory](counting(note, 'derived', x)).extend(own)
              if (watched) spy(derived)
              note(derived())
              x('a')
              note(derived())
              tick(500)
              note(derived())
              tick(500)
              x('b')
              tick(1000)
              note(derived())
            },
          ]),
        ),
      ),
    ),
    'a computed: reads, peeks and disposal'(ko, { tick, note, spy }) {
      const x = ko.observable(1)
      const derived = ko.computed(counting(note, 'derived', x)).extend(limit)
      spy(derived, EVENTS)
      x(2)
      note(derived.peek(), derived(), derived.peek())
      tick(500)
      x(3)
      note(derived.peek(true))
      x(2)
      tick(500)
      x(4)
      derived.dispose()
      tick(500)
      note(derived())
    },
    'a computed that waits for its first read'(ko, { tick, note, spy }) {
      const x = ko.observable(1)
      const make = () => ko.computed({ read: counting(note, 'derived', x), deferEvaluation: true }).extend(limit)
      note('made', make().peek())
      spy(make())
      tick(500)
      x(2)
      tick(500)
    },
    'a value in between that was read'(ko, { tick, note, spy }) {
      const [one, two] = [ko.observable(false).extend(limit), ko.observable(false)]
      const middle = ko.computed(() => two()).extend(limit)
      const [trigger, both] = [ko.observable(0), ko.computed(() => [one(), middle()].join())]
      const reader = ko.computed(() => [trigger(), one(), middle()].join())
      spy(both)
      for (const value of [true, false]) (one(value), two(value), value && trigger(1))
      tick(1000)
      note(reader(), both())
    },
    ...Object.fromEntries(
      ['observable', 'computed'].map((source) => [
        `a limited ${source} that goes and comes back`,
        (ko, { tick, note, spy }) => {
          const [plain, two] = [ko.observable(false), ko.observable(false)]
          const one = (source === 'computed' ? ko.computed(plain) : plain).extend(limit)
          spy(ko.computed(() => one() || two()))
          for (let round = 0; round < 3; round++) {
            for (const [target, value] of [
              [plain, true],
              [two, true],
              [two, false],
              [plain, false],
            ])
              note(round, void target(value))
            tick(500)
          }
        },
      ]),
    ),
    'what depends on a limited computed'(ko, { tick, note }) {
      const x = ko.observable()
      const limited = ko.computed(x).extend(limit)
      const dependents = [ko.computed(limited), ko.pureComputed(limited)]
      for (const step of [() => {}, () => x('a'), limited, () => tick(500)])
        note(
          step() && 1,
          dependents.map((dependent) => dependent()),
        )
    },
    'a pure computed that falls asleep while it waits'(ko, { tick, note, spy }) {
      const x = ko.observable('a')
      const derived = ko.pureComputed(counting(note, 'derived', x)).extend(limit)
      const [subscription] = spy(derived)
      x('b')
      subscription.dispose()
      tick(500)
      note('asleep', derived())
      spy(derived)
      x('c')
      tick(500)
    },
    'an array'(ko, { tick, spy }) {
      const list = ko.observableArray(['a']).extend(limit)
      spy(list, ['change', 'arrayChange'])
      for (const edit of [
        () => (list.push('b'), list.push('c')),
        () => (list.push('d'), list.pop()),
        () => list.shift(),
      ])
        (edit(), tick(500))
      list.push('e')
      spy(list, ['arrayChange'])
      list.push('f')
      tick(500)
    },
    'another limit takes over'(ko, { tick, spy, note }) {
      const x = ko.observable().extend(limit)
      spy(x)
      x('a')
      x.extend({ rateLimit: { timeout: 100, method: 'notifyWhenChangesStop' } })
      for (const value of ['b', 'c']) note(x(value) && tick(60))
      note(tick(100), tick(500))
    },
  })
}

const deferring = (scenario) => (ko, tools) => {
  tools.replace(ko.options, 'deferUpdates', true)
  scenario(ko, tools)
}

likeKnockout(
  'deferUpdates',
  Object.fromEntries(
    Object.entries({
      'a graph is evaluated once'(ko, { tick, note, spy }) {
        const [a, evaluated] = [ko.observable('a'), []]
        const node = (label, ...inputs) =>
          ko.pureComputed(() => (evaluated.push(label), label + inputs.map((input) => input()).join('')))
        const [b, c] = [node('b', a), node('c', a)]
        const [d, f] = [node('d', b, c), node('f', a)]
        const e = node('e', a)
        const last = ko.computed(node('i', a, node('h', c, node('g', e, f), d), b, f))
        spy(last)
        a('x')
        note(evaluated.splice(0).sort(), tick(1), evaluated.sort())
      },
      'an input that does not really change'(ko, { tick, note, spy }) {
        const x = ko.observable(1)
        const positive = ko.computed(() => x() > 0)
        spy(ko.computed(() => (note('evaluated'), {}, positive())).extend({ notify: 'always' }))
        for (const value of [2, -1]) note(x(value) && tick(1))
      },
      'computeds that feed each other'(ko, { tick, note }) {
        const x = ko.observable()
        const first = ko.computed({ read: () => x() + (second() ?? ''), deferEvaluation: true })
        const second = ko.computed({ read: () => void (x(), first.peek()), deferEvaluation: true })
        first()
        x('a')
        tick(1)
        note(first(), second(), ko.tasks.resetForTesting())
      },
      'recursive warnings'(ko, { tick, note }) {
        const x = ko.observable()
        const first = ko.computed({ read: () => x() || second(), deferEvaluation: true })
        const second = ko.computed({ read: () => x() || first(), deferEvaluation: true })
        note(first())
        for (const value of ['a', '', 'b']) note(x(value) && tick(1), first(), second())
      },
      'dirty events in a cycle'(ko, { tick, note }) {
        const [x, counts] = [ko.observable(), [0, 0]]
        const pair = [0, 1].map((index) => ko.computed({ read: () => (x(), pair[1 - index]()), deferEvaluation: true }))
        pair.forEach((member, index) => member.subscribe(() => counts[index]++, null, 'dirty'))
        note(pair[1](), counts)
        note(x('a') && counts.map(Boolean))
        tick(1)
      },
      'content that is included on a condition gets the latest value'(ko, { bind, steps, tick, root }) {
        const [status, is] = [ko.observable(), ko.observable(true)]
        const shown = ko.pureComputed(() => is() && status())
        bind(
          '<p data-bind="if: shown"><b data-bind="text: status"></b></p><p data-bind="with: shown">' +
            '<i data-bind="text: $root.status"></i></p>',
          { status, shown },
        )
        for (const value of ['a', 'b', '', 'c']) steps(() => (status(value), tick(1)))
        steps(
          () => (is(false), status('d'), is(true), tick(1)),
          () => (status('e'), ko.tasks.runEarly(), root),
        )
      },
      'two selects over one value'(ko, { bind, steps, tick, enter, root, note }) {
        const x = ko.observable()
        bind("<select data-bind=\"options: ['a', 'b'], value: x\"></select>".repeat(2), { x })
        steps(
          () => tick(1),
          () => enter(root.firstChild, 'b'),
          () => tick(1),
        )
        note(x)
      },
      'a value read in between is not lost'(ko, { tick, note, spy }) {
        const [x, other] = [ko.observable('a'), ko.observable(1)]
        const inner = ko.pureComputed(() => x())
        const outer = ko.pureComputed(() => other() + inner())
        spy(outer)
        x('b')
        note(outer())
        x('a')
        note(tick(1), outer())
      },
      when(ko, { tick, note, noting }) {
        const x = ko.observable(0)
        ko.when(x, noting('met'))
        x(1)
        note('written', tick(1), x.getSubscriptionsCount())
      },
      'bindings update once, later'(ko, { bind, steps, tick, replace, note }) {
        replace(ko.bindingHandlers, 'noted', { update: (_, value) => note('update', value()) })
        const [x, list] = [ko.observable('a'), ko.observableArray([1])]
        bind(
          `<p data-bind="noted: x(), text: x"></p><p data-bind="template: { data: x }">` +
            `<b data-bind="noted: $data"></b></p>
      <p data-bind="foreach: list"><b data-bind="text: $data + '@' + $index()"></b></p>`,
          { x, list },
        )
        steps(
          () => (x('b'), x('c'), list.push(2), list.push(3)),
          () => tick(1),
          () => (x('d'), x('c'), list.unshift(0)),
          () => tick(1),
        )
      },
      'an outer binding goes first'(ko, { bind, steps, tick }) {
        for (const binding of [
          'if: both',
          'ifnot: !both()',
          'with: both() && $data',
          'template: { if: both }',
          'foreach: both() ? [$data] : []',
        ]) {
          const [street, number] = [ko.observable(), ko.observable()]
          const both = ko.pureComputed(() => number() && street())
          bind(`<p data-bind="${binding}"><b data-bind="text: number().trim() + street().trim()"></b></p>`, {
            street,
            number,
            both,
          })
          steps(
            () => (street('a'), number('1'), tick(1)),
            () => (street(null), number(null), tick(1)),
          )
        }
      },
      'form controls and components'(ko, { bind, steps, tick, $, note, register }) {
        register('a-a', { template: '<i data-bind="text: x"></i>' })
        const model = { x: ko.observable('b'), list: ko.observableArray(['a', 'b']), picked: ko.observableArray() }
        bind(
          `<select data-bind="options: list, value: x"></select>` +
            `<input type="checkbox" data-bind="checked: picked, checkedValue: x">
      <a-a params="x: x() + '!'"></a-a>`,
          model,
        )
        steps(
          () => tick(1),
          () => $('input').click(),
          () => (model.x('d'), model.list(['c', 'd'])),
          () => tick(1),
        )
        note(model)
      },
      'an observable view model'(ko, { bind, steps, tick }) {
        const model = ko.observable({ a: 1 })
        bind('<p data-bind="text: a"></p><p data-bind="let: { b: a }"><b data-bind="text: b"></b></p>', model)
        steps(
          () => model({ a: 2 }),
          () => tick(1),
        )
      },
    }).map(([name, scenario]) => [name, deferring(scenario)]),
  ),
)

likeKnockout('tasks and throttling', {
  'runEarly, errors and recursion'(ko, { tick, tried, note, noting }) {
    ko.tasks.schedule(() => (note(1), ko.tasks.schedule(noting(3)), ko.tasks.runEarly(), note(4)))
    ko.tasks.schedule(noting(2))
    ko.tasks.schedule(() => missing())
    tried(() => ko.tasks.runEarly())
    tried(() => tick(1))
    let count = 0
    const again = () => (count++, ko.tasks.schedule(again))
    again()
    tried(() => tick(1))
    note(count, ko.tasks.resetForTesting())
  },
  throttle(ko, { tick, note, spy }) {
    const [x, written] = [ko.observable(1), ko.observable(1).extend({ throttle: 50 })]
    const derived = ko.computed(() => (note('evaluated'), x())).extend({ throttle: 100 })
    spy(derived)
    spy(written)
    for (const value of [2, 3]) note(x(value) && written(value) && tick(40), derived(), written())
    note(tick(100), derived(), written())
  },
  'a method of one’s own'(ko, { tick, note, spy }) {
    const method = (action, timeout, options) => (note(timeout, options.extra), () => setTimeout(action, timeout * 2))
    const x = ko.observable().extend({ rateLimit: { timeout: 5, method, extra: 1 } })
    spy(x)
    note(x(1) && tick(5), tick(5))
  },
})

describe('a graph with limits anywhere', () => {
  it('loses no update, whatever is read or subscribed to in between', () => {
    const limit = fc.constantFrom({}, { deferred: true }, { deferred: true }, { rateLimit: 10 })
    const node = fc.record({ limit, pure: fc.boolean(), inputs: fc.tuple(fc.nat(), fc.nat()) })
    const step = fc.tuple(fc.constantFrom('write', 'write', 'read', 'watch', 'unwatch', 'tick'), fc.nat(), fc.nat(2))
    const steps = fc.array(step, { maxLength: 20, size: 'max' })
    fc.assert(
      fc.property(
        limit,
        limit,
        fc.array(node, { maxLength: 5 }),
        steps,
        (first, second, nodes, plan) =>
          void logOf(ours, (ko, { tick }) => {
            const all = [first, second].map((own) => ko.observable(0).extend(own))
            const formulas = nodes.map(({ limit: own, pure, inputs }) => {
              const [a, b] = inputs.map((index) => all[index % all.length])
              const read = () => (a() ? a() + b() : 0) % 3
              all.push(ko.computed({ read, pure }).extend(own))
              return read
            })
            const watching = []
            for (const [action, index, value] of plan) {
              const target = all[index % all.length]
              if (action === 'write') all[index % 2](value)
              else if (action === 'read') target()
              else if (action === 'tick') tick(value * 5)
              else if (action === 'unwatch') watching.pop()?.mirror.dispose()
              else watching.push({ target, mirror: ko.computed(target) })
            }
            tick(1000)
            for (const { target, mirror } of watching) expect(mirror()).to.equal(target())
            formulas.forEach((formula, index) => expect(all[index + 2]()).to.equal(formula()))
          }),
      ),
      { seed: 1, numRuns: 3000 },
    )
  })
})

describe('chained limits, once all timers have fired', () => {
  const [limited, deferred] = [{ rateLimit: 5 }, { deferred: true }]
  const settles = (title, scenario) => it(title, () => void logOf(ours, scenario))

  settles('reach a reader that slept through an early read of a limited pure computed', (ko, { tick }) => {
    for (const length of [1, 2, 3]) {
      const x = ko.observable(0).extend(limited)
      let last = x
      for (let count = 0; count < length; count++) last = ko.pureComputed(last).extend(limited)
      const copy = ko.pureComputed(last)
      const sum = ko.pureComputed(() => copy() + last())
      const heard = []
      copy()
      x(1)
      sum.subscribe((value) => heard.push(value))
      tick(1000)
      expect([copy(), sum(), heard]).to.deep.equal([1, 2, [2]])
    }
  })

  settles('reach a limited computed that was read before its deferred input had changed', (ko, { tick }) => {
    const x = ko.observable(0).extend(deferred)
    const copy = ko.pureComputed(ko.pureComputed(x)).extend(deferred)
    const sum = ko.computed(() => x() + copy()).extend(limited)
    x(1)
    const mirror = ko.computed(sum)
    tick(1000)
    expect([sum(), mirror()]).to.deep.equal([2, 2])
  })
})
