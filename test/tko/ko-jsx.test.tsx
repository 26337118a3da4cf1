// What the docs tell a ko-jsx program to write.
import { expect } from 'chai'
import {
  consume, createContext, each, effect, h, ignoreDependencies, observable, observableArray, onDispose, provide,
  pureComputed, selector,
} from 'elko'
import 'elko/ko'
import { mounted } from '../support/dom.js'

describe('in place of ko-jsx', () => {
  it('class takes the conditions of classList', () => {
    const isOn = observable(false)
    const p = mounted(<p class={['row', { on: isOn, off: () => !isOn() }]} />).firstChild
    isOn(true)
    expect(p.className).to.equal('row on')
  })

  it('a function in ref assigns the variable', () => {
    let input
    expect(mounted(<input ref={(element) => (input = element)} />).firstChild).to.equal(input)
  })

  it('a function in a param stays live', () => {
    const count = observable(1)
    const Total = (params) => <b>{params.total}{() => params.total() + 1}</b>
    const root = mounted(<Total total={() => count() * 2} />)
    count(2)
    expect(root.textContent).to.equal('45')
  })

  it("memoMap's index is an observable, and its result a view", () => {
    const list = observableArray(['a'])
    const root = mounted(<p>{list.memoMap((item, index) => <b>{() => index() + 1}{item}</b>)}</p>)
    list.unshift('b')
    expect(root.textContent).to.equal('1b2a')
  })

  it('a closure stands for a bound listener, and a listener from ref for oncapture', () => {
    const log = []
    const capture = (element) => element.addEventListener('click', () => log.push('outer'), true)
    mounted(<p ref={capture}><b onClick={(event) => log.push(`1 ${event.type}`)} /></p>).querySelector('b').click()
    expect(log).to.eql(['outer', '1 click'])
  })

  it("elko's exports stand for the helpers", () => {
    const [chosen, other, Theme, log] = [observable(1), observable(0), createContext('theme'), []]
    const Row = ({ is, id }) => h('b', consume(Theme), pureComputed(() => (is(id) ? '*' : '-')))
    const root = mounted(() => {
      const is = selector(chosen)
      provide(Theme, 't')
      effect(() => void log.push(chosen() + ignoreDependencies(other)))
      onDispose(() => log.push('end'))
      return each([1, 2], (id) => h(Row, { is, id }))
    })
    other(10)
    chosen(2)
    expect(root.textContent).to.equal('t-t*')
    root.dispose()
    chosen(1)
    expect(log).to.eql([1, 12, 'end'])
  })
})
