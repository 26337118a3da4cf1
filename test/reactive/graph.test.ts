import { expect } from 'chai'
import { batch, channel, computed, observable, observableArray, pureComputed, toJS } from 'elko'
import fc from 'fast-check'
import { itCollects, record, recordLoggedErrors, recordWarnings, survivors } from '../support/dom.js'

describe('the graph', () => {
  it('agrees with recomputing everything, and runs each computed at most once for a write', () => {
    const pick = fc.nat(50)
    const formula = fc.record({ pure: fc.boolean(), test: pick, yes: fc.array(pick, { maxLength: 3 }), no: pick })
    const write = fc.tuple(pick, fc.nat(3))
    const step = fc.oneof(
      fc.record({ writes: fc.array(write, { minLength: 1, maxLength: 4 }), read: fc.option(pick) }),
      fc.record({ toggle: pick }),
    )
    const sources = 3
    const evaluate = ({ test, yes, no }, read) => (read(test) % 2 ? yes.reduce((sum, n) => sum + read(n), 0) : read(no) + 1) % 4

    const property = fc.property(fc.array(formula, { maxLength: 12 }), fc.array(step, { maxLength: 25 }), (formulas, steps) => {
      const inputs = Array(sources).fill(0)
      const model = () => formulas.reduce((all, each) => [...all, evaluate(each, (n) => all[n % all.length])], [...inputs])
      const nodes = inputs.map((input) => observable(input))
      let runs = []
      let glitches = 0
      for (const each of formulas) {
        const at = nodes.length
        nodes.push((each.pure ? pureComputed : computed)(() => {
          runs.push(at)
          const value = evaluate(each, (n) => nodes[n % at]())
          if (value !== model()[at]) glitches++
          return value
        }))
      }
      const watched = new Map()
      let heard = []
      for (const { writes, read, toggle } of steps) {
        if (!writes) {
          const at = toggle % nodes.length
          watched.get(at)?.dispose()
          if (!watched.delete(at)) watched.set(at, nodes[at].subscribe((value) => heard.push([at, value])))
          continue
        }
        const before = model()
        runs = []
        heard = []
        const apply = () => {
          for (const [n, value] of writes) {
            nodes[n % sources]((inputs[n % sources] = value))
            if (read !== null) expect(nodes[read % nodes.length]()).to.equal(model()[read % nodes.length])
          }
        }
        if (writes.length > 1) batch(apply)
        else apply()
        const after = model()
        if (writes.length === 1 || read === null) expect(runs).to.have.length(new Set(runs).size)
        expect(heard).to.have.deep.members([...watched.keys()].filter((at) => before[at] !== after[at]).map((at) => [at, after[at]]))
      }
      expect(nodes.map((node) => node())).to.deep.equal(model())
      expect(glitches).to.equal(0)
    })
    fc.assert(property, { seed: 2, numRuns: 1500 })
  })

  for (const [kind, derive] of Object.entries({ computed, pureComputed })) {
    for (const [shape, formula] of Object.entries({
      chain: (_, previous) => previous() + 1,
      'chain whose links also read the source first': (source, previous) => source() * 0 + previous() + 1,
    })) {
      it(`passes a write down a ${shape}, 50,000 of ${kind}`, () => {
        const source = observable(0)
        let last = source
        for (let count = 0; count < 50_000; count++) {
          const previous = last
          ;(last = derive(() => formula(source, previous)))()
        }
        source(1)
        expect(last()).to.equal(50_001)
        const heard = []
        const subscription = last.subscribe((value) => heard.push(value))
        source(2)
        subscription.dispose()
        expect(heard).to.deep.equal([50_002])
      })
    }
  }

  it('passes a write down 50,000 subscribers', () => {
    const links = Array.from({ length: 50_000 }, () => observable(0))
    links.slice(1).forEach((next, index) => links[index].subscribe(next))
    links[0](1)
    expect(links.at(-1)()).to.equal(1)
  })

  it('does not run a pure computed that a condition has just stopped reading', () => {
    const user = observable({ name: 'A' })
    const name = pureComputed(() => user().name)
    const label = computed(() => (user() ? name() : 'nobody'))
    user(null)
    expect(label()).to.equal('nobody')
  })

  it('catches up a computed that a subscriber read during the side effect of its dependency', () => {
    const [source, side] = [observable(0), observable(0)]
    const writer = computed(() => (side(source()), source()))
    const reader = pureComputed(() => writer() * 2)
    const heard = record(reader)
    side.subscribe(() => reader())
    source(1)
    expect(heard).to.deep.equal([2])
  })

  it('leaves later subscribers with the corrected value', () => {
    const value = observable(0)
    value.subscribe((next) => next > 10 && value(10))
    const heard = record(value)
    value(11)
    expect(heard).to.deep.equal([10])
  })

  itCollects('lets go of a pure computed that nothing watches', async () => {
    const source = observable(1)
    const references = Array.from({ length: 100 }, () => {
      const pure = pureComputed(() => source())
      pure.subscribe(() => {}).dispose()
      return new WeakRef(pure)
    })
    expect(await survivors(references)).to.equal(0)
    expect(source.getSubscriptionsCount()).to.equal(0)
  })
})

describe('errors', () => {
  for (const event of ['change', 'beforeChange', 'spectate']) {
    it(`reach the writer after the other subscribers have heard (${event})`, () => {
      const logged = recordLoggedErrors()
      const value = observable(0)
      for (const message of ['first', 'second']) value.subscribe(() => { throw Error(message) }, null, event)
      const heard = record(computed(() => value() * 2))
      expect(() => value(1)).to.throw('first')
      expect(() => value(2)).to.throw('first')
      expect(heard).to.deep.equal([2, 4])
      expect(logged.map((error) => error.message)).to.deep.equal(['second', 'second'])
    })
  }

  it('of a dependency do not abort the computed that reads it', () => {
    const value = observable(0)
    const risky = pureComputed(() => (value() === 1 ? JSON.parse('x') : value()))
    const both = computed(() => `${value()} ${risky()}`)
    expect(() => value(1)).to.throw(SyntaxError)
    expect(both()).to.equal('1 0')
    value(2)
    expect(both()).to.equal('2 2')
  })

  const cycles = {
    'two subscribers': (a, b, next) => [a.subscribe((n) => b(next(n))), b.subscribe((n) => a(next(n)))],
    'two computeds': (a, b, next) => [computed(() => b(next(a()))), computed(() => a(next(b())))],
    'subscribers that multiply': (a, _, next) => [1, 2, 3].map(() => a.subscribe(() => a(next(a())))),
  }
  for (const [name, connect] of Object.entries(cycles)) {
    it(`name a cycle of ${name}, which works again once it can settle`, () => {
      const [a, b] = [observable(0), observable(0)]
      let limit = 0
      connect(a, b, (n) => Math.min(n + 1, limit))
      limit = Infinity
      expect(() => a(1)).to.throw(/cycle.*never settles/)
      limit = 3000
      a(0)
      expect(a()).to.equal(3000)
    })
  }

  it('name a cycle of channel messages', () => {
    const echo = channel()
    for (let count = 0; count < 2; count++) echo.subscribe(echo.send)
    expect(() => echo.send()).to.throw(/cycle/)
  })
})

describe('batch', () => {
  it('holds notifications, reads fresh, nests and returns the result', () => {
    const value = observable(0)
    const doubled = computed(() => value() * 2)
    const heard = record(doubled)
    const result = batch(() => {
      batch(() => value(1))
      value(2)
      return [doubled(), heard.length]
    })
    expect([result, heard]).to.deep.equal([[4, 0], [4]])
  })

  it('notifies even if it throws', () => {
    const value = observable(0)
    const heard = record(value)
    expect(() => batch(() => { value(1); throw Error('late') })).to.throw('late')
    expect(heard).to.deep.equal([1])
  })

  it('says nothing of a round trip, unless valueHasMutated was called', () => {
    const value = observable(0)
    const heard = record(value)
    batch(() => { value(1); value(0) })
    expect(heard).to.deep.equal([])
    batch(() => { value(1); value(0); value.valueHasMutated() })
    expect(heard).to.deep.equal([0])
  })

  it('gives one arrayChange for all its edits', () => {
    const list = observableArray([1])
    const heard = record(list, 'arrayChange')
    batch(() => { list.push(2); list.shift() })
    expect(heard).to.have.length(1)
    expect(heard[0].map((change) => `${change.status} ${change.value}`)).to.have.members(['added 2', 'deleted 1'])
  })
})

describe('channel', () => {
  it('delivers equal messages, and holds each of them in a batch', () => {
    const messages = channel()
    const heard = record(messages)
    batch(() => {
      for (const message of [1, 1, undefined]) messages.send(message)
      expect(heard).to.be.empty
    })
    expect(heard).to.deep.equal([1, 1, undefined])
  })

  it('keeps the order for everyone when a subscriber answers', () => {
    const messages = channel()
    messages.subscribe((message) => message === 'question' && messages.send('answer'))
    const heard = record(messages)
    messages.send('question')
    expect(heard).to.deep.equal(['question', 'answer'])
  })
})

describe('observableArray', () => {
  it('touches only the changed items for a push or a splice', () => {
    let reads = 0
    const counting = { get: (items, key) => (/^\d/.test(String(key)) && reads++, items[key]) }
    const list = observableArray(new Proxy(Array.from({ length: 1000 }, (_, index) => index), counting))
    const heard = record(list, 'arrayChange')
    reads = 0
    list.push(1)
    list.splice(998, 1, 'x')
    expect(heard).to.have.length(2)
    expect(reads).to.be.below(10)
  })

  it('describes the replacement of a large array correctly', () => {
    const before = Array.from({ length: 20_000 }, (_, index) => index)
    const after = [...before.slice(15_000), 'new', ...before.slice(0, 7000)]
    const list = observableArray([...before])
    const heard = record(list, 'arrayChange')
    list(after)
    const deleted = new Set(heard[0].filter((change) => change.status === 'deleted').map((change) => change.index))
    const patched = before.filter((_, index) => !deleted.has(index))
    for (const { status, index, value } of heard[0]) if (status === 'added') patched.splice(index, 0, value)
    expect(patched).to.deep.equal(after)
  })
})

it('an unknown extender warns and names the import', () => {
  const warnings = recordWarnings()
  observable().extend({ rateLimit: 5 })
  expect(warnings).to.have.length(1)
  expect(warnings[0]).to.contain('rateLimit').and.contain('elko/extenders')
})

it('toJS keeps a key named __proto__ as data', () => {
  expect(Object.keys(toJS(JSON.parse('{"__proto__": {"a": 1}}')))).to.deep.equal(['__proto__'])
})
