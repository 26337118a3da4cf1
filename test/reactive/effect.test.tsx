import { expect } from 'chai'
import { batch, computed, each, effect, observable, onDispose, pureComputed, resource, selector } from 'elko'
import fc from 'fast-check'
import { controlledLoader } from '../support/deferred.js'
import { container, defined, microtask, mounted, recordEvents, recordUncaught, wait } from '../support/dom.js'

describe('effect', () => {
  it('runs now and at each change, after it has aborted and disposed the run before', () => {
    const [count, other, log] = [observable(0), observable(0), []]
    const { dispose } = effect((signal) => {
      const seen = count()
      log.push(`run ${seen}`)
      other.subscribe(() => {})
      onDispose(() => log.push(`end ${seen} ${signal.aborted}`))
    })
    batch(() => (count(1), count(2)))
    dispose()
    count(3)
    expect([log, count.getSubscriptionsCount(), other.getSubscriptionsCount()]).to.deep.equal([['run 0', 'end 0 true', 'run 2', 'end 2 true'], 0, 0])
  })

  it('goes with its owner, and may dispose itself', () => {
    const [count, signals] = [observable(0), []]
    mounted(() => void effect((signal) => signals.push(signal, count()))).dispose()
    const own = effect((signal) => count() && (own.dispose(), signals.push(signal)))
    count(1)
    expect([signals.length, signals[0].aborted, signals[2].aborted, count.getSubscriptionsCount()]).to.deep.equal([3, true, true, 0])
  })

  it('that throws at first is disposed; later its error goes to the writer, or to its element', async () => {
    const count = observable(0)
    expect(() => effect(() => { throw Error(`${count()}`) })).to.throw('0')
    expect(count.getSubscriptionsCount()).to.equal(0)
    const { dispose } = effect(() => { if (count()) throw Error('later') })
    expect(() => count(1)).to.throw('later')
    dispose()

    const page = container()
    const faults = recordEvents(page, 'elko-error')
    page.addEventListener('elko-error', (event) => event.preventDefault())
    page.append(defined({}, () => {
      effect(() => { if (count() === 2) throw Error('at once') })
      effect(async () => { if (count() === 2) throw Error('rejected') })
    }).create())
    count(2)
    await wait()
    expect(faults.map(({ detail }) => detail.message)).to.deep.equal(['at once', 'rejected'])
  })

  it('takes the rejection that its own signal causes', async () => {
    const [uncaught, rejections] = [recordUncaught(), recordEvents(window, 'unhandledrejection')]
    effect((signal) => fetch('/package.json', { signal })).dispose()
    await wait(50)
    expect([uncaught, rejections]).to.deep.equal([[], []])
  })
})

describe('resource', () => {
  const stateOf = (data) => [data(), data.loading(), data.error()]

  it('keeps its value while the next loads, and lets no overtaken load win', async () => {
    const id = observable(1)
    const load = controlledLoader(id)
    const data = resource(load, { initial: 'none' })
    const states = []
    effect(() => states.push(stateOf(data)))
    load.calls[0].resolve('one')
    await wait()
    id(2)
    id(3)
    load.calls[2].resolve('three')
    load.calls[1].resolve('two')
    await wait()
    expect(states).to.deep.equal([['none', true, undefined], ['one', false, undefined], ['one', true, undefined], ['three', false, undefined]])
    expect(load.calls.map(({ input, signal }) => [input, signal.aborted])).to.deep.equal([[1, false], [2, true], [3, false]])
  })

  it('holds an error, however it comes, until the next load', async () => {
    const error = Error('no')
    for (const fail of [() => Promise.reject(error), () => { throw error }]) {
      let load = fail
      const data = resource(() => load())
      await wait()
      expect(stateOf(data)).to.deep.equal([undefined, false, error])
      load = async () => 'yes'
      data.reload()
      expect(stateOf(data)).to.deep.equal([undefined, true, undefined])
      await wait()
      expect(stateOf(data)).to.deep.equal(['yes', false, undefined])
    }
  })

  it('follows only what is read before the first await, and is read-only', async () => {
    const [early, late] = [observable(1), observable(1)]
    const data = resource(async () => early() + (await microtask(), late()))
    await wait()
    expect([data(), early.getSubscriptionsCount(), late.getSubscriptionsCount()]).to.deep.equal([2, 1, 0])
    for (const each of [data, data.loading, data.error]) expect(() => each(1)).to.throw(/read-only/)
  })

  it('may add to its own last result', async () => {
    const page = observable(1)
    const pages = resource(async () => [...(page() > 1 ? pages() : []), page()], { initial: [] })
    await wait()
    page(2)
    await wait()
    expect([pages(), pages.loading()]).to.deep.equal([[1, 2], false])
  })

  it('aborts on disposal, and then neither loads nor changes', async () => {
    const id = observable(1)
    const load = controlledLoader(id)
    let data
    mounted(() => void (data = resource(load))).dispose()
    load.calls[0].resolve('late')
    data.reload()
    await wait()
    expect([data(), data.loading(), load.calls.length, load.calls[0].signal.aborted, id.getSubscriptionsCount()]).to.deep.equal([undefined, false, 1, true, 0])
  })
})

describe('selector', () => {
  it('re-runs two rows of many, and lets go of its source', () => {
    const selected = observable(1)
    for (const source of [selected, () => selected()]) {
      const runs = []
      selected(1)
      const root = mounted(() => {
        const is = selector(source)
        return each([...Array(50).keys()], (id) => <p class={() => (runs.push(id), is(id) && 'on')} />)
      })
      runs.length = 0
      selected(7)
      expect([runs, [...root.children].findIndex((row) => row.className)]).to.deep.equal([[1, 7], 7])
      root.dispose()
      expect(selected.getSubscriptionsCount()).to.equal(0)
    }
  })

  it('agrees with a comparison, for readers that wake and sleep, and inside a batch', () => {
    const key = fc.constantFrom(0, 1, 2, NaN, undefined)
    const step = fc.tuple(fc.constantFrom('write', 'batch', 'watch', 'unwatch'), key, fc.nat(5))
    fc.assert(fc.property(fc.array(step, { maxLength: 20 }), fc.boolean(), (steps, isPlain) => {
      const selected = observable(0)
      const is = selector(isPlain ? selected : () => selected())
      const keys = [0, 0, 1, 2, NaN, undefined]
      const readers = keys.map((each, index) => (index === 2 ? computed : pureComputed)(() => is(each)))
      const subscriptions = []
      const check = () => expect(readers.map((reader) => reader())).to.deep.equal(keys.map((each) => Object.is(each, selected())))
      for (const [action, value, index] of steps) {
        if (action === 'write') selected(value)
        if (action === 'batch') batch(() => (selected(value), isPlain && check()))
        if (action === 'watch') subscriptions[index] ??= readers[index].subscribe(() => {})
        if (action === 'unwatch') subscriptions[index] = void subscriptions[index]?.dispose()
        check()
      }
    }), { seed: 15, numRuns: 300 })
  })
})
