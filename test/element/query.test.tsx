import { expect } from 'chai'
import { command, prop, query } from 'elko'
import { container, defined, recordEvents } from '../support/dom.js'

const reasonOf = (promise) => promise.then(() => 'answered', (error) => error.message)

describe('a query', () => {
  const params = { double: query(), factor: prop.number(2), note: command() }

  it('is answered at once or later, and waits for the component in order with commands', async () => {
    const log = []
    const element = defined({ params }, ({ double, factor, note }) => {
      note.subscribe((text) => log.push(text))
      double.answer((n) => (log.push(n), n > 1 ? Promise.resolve(n * factor()) : n * factor()))
    }).create()
    const first = element.double(1)
    element.note('between')
    const second = element.double(2)
    container().append(element)
    expect([await first, await second, await element.double(3), log]).to.deep.equal([2, 4, 6, [1, 'between', 2, 3]])
    expect(Object.keys(element.channels)).to.deep.equal(['note'])
  })

  it('is rejected with what its answer throws, which is no fault of the element', async () => {
    const element = defined({ params }, ({ double }) => double.answer((n) => { if (n) throw Error('thrown'); return Promise.reject(Error('rejected')) })).connect()
    const faults = recordEvents(element, 'elko-error')
    expect([await reasonOf(element.double(1)), await reasonOf(element.double(0)), faults]).to.deep.equal(['thrown', 'rejected', []])
  })

  it('is rejected if the component is disposed first, and answered by the next one', async () => {
    let starts = 0
    const element = defined({ params }, ({ double }) => double.answer(starts++ ? () => 'again' : () => new Promise(() => {}))).connect()
    const asked = element.double(1)
    element.remove()
    expect(await reasonOf(asked)).to.match(/<test-\d+> was disposed before it answered "double"/)
    const next = element.double(1)
    container().append(element)
    expect(await next).to.equal('again')
  })

  it('is rejected if the component fails to start, or has no answer', async () => {
    const faulty = defined({ params }, () => { throw Error('no start') }).create()
    faulty.addEventListener('elko-error', (event) => event.preventDefault())
    const early = faulty.double(1)
    container().append(faulty)
    expect([await reasonOf(early), await reasonOf(faulty.double(1))]).to.deep.equal(['no start', 'no start'])
    expect(await reasonOf(defined({ params }).connect().double(1))).to.match(/must call double\.answer\(\)/)
  })

  it('is rejected past the limit of waiting messages', async () => {
    const element = defined({ params }).create()
    for (let count = 0; count < 1000; count++) element.note()
    expect(await reasonOf(element.double(1))).to.match(/1000 commands are already waiting/)
  })
})
