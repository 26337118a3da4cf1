// `show` has a node of its own for its condition. The oracle is the same view on a pure computed.
import { expect } from 'chai'
import { batch, observable, pureComputed, render, show } from 'elko'
import fc from 'fast-check'

const viaComputed = (condition, view, otherwise) => {
  const truth = pureComputed(() => !!condition())
  return [() => (truth() ? view() : otherwise)]
}

/** All that can be seen of a view while `steps` are written. */
function history(showing, steps) {
  const [a, b, runs] = [observable(1), observable(0), observable(0)]
  const doubled = pureComputed(() => b() * 2)
  const root = document.createElement('div')
  const seen = []
  const condition = () => {
    if (a() === 3) throw Error('three')
    if (a() === 4) runs(runs() + 1)
    return a() === 2 ? doubled() : a()
  }
  const dispose = render(showing(condition, () => (seen.push('built'), <b>{() => (seen.push('read'), a())}</b>), 'no'), root)
  for (const [first, second] of steps) {
    try {
      batch(() => (a(first), b(second)))
    } catch (error) {
      seen.push(error.message)
    }
    seen.push(root.innerHTML, runs(), b.getSubscriptionsCount())
  }
  dispose()
  return [...seen, a.getSubscriptionsCount(), b.getSubscriptionsCount()]
}

describe('the condition of show', () => {
  it('is followed as a pure computed’s is, though it throws, writes its own input or reads a computed', () => {
    fc.assert(fc.property(fc.array(fc.tuple(fc.nat(4), fc.nat(2)), { maxLength: 8 }), (steps) => {
      expect(history(show, steps)).to.deep.equal(history(viaComputed, steps))
    }), { seed: 19, numRuns: 200 * globalThis.ELKO_SCALE, includeErrorInReport: true })
  })
})
