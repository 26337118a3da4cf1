import { expect } from 'chai'
import ko from 'elko/ko'
import { bound, replace, useProviders } from './support.js'

describe("binding strings, once the page behaves as TKO's", () => {
  const { observable } = ko
  class Shop {
    k = 5
    who() { return this.k }
  }
  const makeData = () => ({
    n: observable(1), z: observable(0), no: observable(false), none: observable(null), one: 1, shop: new Shop(),
    user: observable({ name: 'Ada' }), inner: { n: observable(2) }, seven: () => 7, is: ko.isObservable,
    apply: (callback) => callback(),
  })
  const evaluate = (text, $data = makeData()) =>
    ko.bindingProvider.instance.parseBindingsString(`v: ${text}`, { $data }).v

  before(() => {
    expect(evaluate('!no')).to.equal(false)
    ko.behaveAsTko()
  })

  for (const [text, value] of Object.entries({
    '!no': true,
    '[-n, +n, ~n, typeof n]': [-1, 1, -2, 'number'],
    '[n + 1, 1 + n * inner.n, n < inner.n, n === 1, n & 1, "name" in user]': [2, 3, true, true, 1, true],
    '[n && z, z || n, none ?? n, (none || user).name]': [0, 1, 1, 'Ada'],
    '[no ? 1 : 2, is(n ? n : z)]': [2, true],
    '`${n}:${inner.n}`': '1:2',
    '[is(n), is((n)), is([n][0]), is({ n }.n), n.peek(), n() + 1]': [true, true, true, true, 1, 2],
    '[user?.name, none?.name, user?.peek().name, user().name]': ['Ada', undefined, 'Ada', 'Ada'],
    '[typeof seven, typeof missing]': ['function', 'undefined'],
    '[n == 1, n == "1", n != "1", none == undefined]': [true, false, true, false],
    '[n++, n += 2, --n, is(n), n(), one++, one]': [1, 4, 3, true, 3, 1, 2],
    '(x => x + 1)(n)': 2,
    'n + 1 | json': '2',
    '[this.one, (() => this.one)(), function () { return this.k }.call(shop)]': [1, 1, 5],
    '[apply(shop.who), apply(shop?.who), shop.who === shop.who, shop.constructor.name]': [5, 5, true, 'Shop'],
  }))
    it(`reads ${text}`, () => expect(evaluate(text)).to.deep.equal(value))

  it('unwraps in an async function', async () => {
    const text = 'async function () { const f = => n + 1; return n + await (n(5), @seven) + f() }'
    expect(await evaluate(text)()).to.equal(14)
  })

  it('ties no method to what is guarded', () => {
    expect(evaluate('[Array.prototype.valueOf][0]')).to.equal(Object.prototype.valueOf)
    expect(evaluate('seven.constructor.call')).to.equal(Function.prototype.call)
    expect(() => evaluate('@seven.constructor')).to.throw('A binding may not use')
  })

  it('unwraps in every kind of markup, and follows changes', () => {
    useProviders(new ko.TextMustacheProvider(), new ko.AttributeMustacheProvider())
    const n = observable(1)
    const root = bound(
      '<i title="{{ n + 1 }}" ko-text="n + 2"></i>{{ n + 3 }}<!-- ko if: !n -->zero<!-- /ko -->' +
        '<button data-bind="enable: !n"></button>',
      { n },
    )
    const state = () => [root.$('i').title, root.textContent, root.$('button').disabled]
    expect(state()).to.deep.equal(['2', '34', true])
    n(0)
    expect(state()).to.deep.equal(['1', '23zero', false])
  })

  it('writes to the observable at the end of &&, and does not replace it', () => {
    const name = observable('a')
    const item = { name }
    const input = bound('<input data-bind="value: item && item.name">', { item }).$('input')
    input.value = 'b'
    input.dispatchEvent(new Event('change'))
    expect([item.name, name()]).to.deep.equal([name, 'b'])
  })

  it('takes on with an object', () => {
    const n = observable(1)
    const element = bound('<i data-bind="on: { click: n(n + 1), my-event: n(0) }"></i>', { n }).$('i')
    const after = (type) => (element.dispatchEvent(new Event(type)), n())
    expect(['other', 'click', 'my-event'].map(after)).to.deep.equal([1, 2, 0])
  })

  it("puts options.bindingGlobals before the page's globals", () => {
    replace(ko.options.bindingGlobals, 'status', 'mine')
    expect(evaluate('[status, typeof Object.assign]')).to.deep.equal(['mine', 'function'])
  })
})
