import { expect } from 'chai'
import { computed, each, h, observable, observableArray, prop } from 'elko'
import { defined, mounted, record, recordEvents, typeInto, wait } from '../support/dom.js'

const choose = (select) => select.dispatchEvent(new Event('change', { bubbles: true }))

describe('bind:', () => {
  it('value goes both ways, before the view’s own listener, and keeps the caret', () => {
    const [text, seen] = [observable('a'), []]
    const input = mounted(<input onInput={() => seen.push(text())} bind:value={text} />).firstChild
    input.value = 'abc'
    input.setSelectionRange(1, 1)
    input.dispatchEvent(new Event('input'))
    expect([seen, input.selectionStart]).to.deep.equal([['abc'], 1])
    text(null)
    expect(input.value).to.equal('')
  })

  it('value gives numbers for a number input, and leaves what is being typed', () => {
    const amount = observable(1)
    const input = mounted(<input type="number" bind:value={amount} />).firstChild
    typeInto(input, '2.50')
    expect([amount(), input.value]).to.deep.equal([2.5, '2.50'])
    typeInto(input, '')
    expect(amount()).to.equal(null)
  })

  it('value shows what a subscriber corrects it to', () => {
    const text = observable('ab')
    text.subscribe((next) => text(next.slice(0, 2)))
    const input = mounted(<input bind:value={text} />).firstChild
    typeInto(input, 'abc')
    expect(input.value).to.equal('ab')
  })

  it('value takes back, when the edit is finished, text that the model refused', () => {
    const digits = observable('12')
    const input = mounted(<input bind:value={computed({ read: digits, write: (text) => digits(text.replace(/\D/g, '')) })} />).firstChild
    typeInto(input, '12x')
    choose(input)
    expect(input.value).to.equal('12')
  })

  it('value works on a select, with late options and with many', async () => {
    const [one, many, options] = [observable(2), observableArray(['b']), observable([])]
    const [single, multiple] = mounted([
      <select bind:value={one}>{each(options, (n) => <option value={n} />)}</select>,
      <select multiple bind:value={many}><option>a</option><option>b</option></select>,
    ]).children
    options([1, 2, 3])
    await wait()
    expect(single.value).to.equal('2')
    single.value = '3'
    multiple.options[0].selected = true
    choose(single)
    choose(multiple)
    expect([one(), many()]).to.deep.equal([3, ['a', 'b']])
  })

  it('checked and group go both ways, once for each click, keeping the type of the values', () => {
    const [on, size, extras] = [observable(false), observable(1), observableArray([2])]
    const heard = record(extras)
    const inputs = mounted([
      <input type="checkbox" bind:checked={on} />,
      [1, 2].map((n) => <input bind:group={size} type="radio" value={n} />),
      [1, 2].map((n) => <input bind:group={extras} type="checkbox" value={n} />),
    ]).querySelectorAll('input')
    const ticks = () => [...inputs].map((input) => +input.checked).join('')
    expect(ticks()).to.equal('01001')
    for (const index of [0, 2, 3, 4]) inputs[index].click()
    expect([on(), size(), heard, ticks()]).to.deep.equal([true, 2, [[2, 1], [1]], '10110'])
    extras.push(2)
    expect(ticks()).to.equal('10111')
  })

  it('any other property works, on built-in and on elko elements', async () => {
    const [open, count] = [observable(false), observable(1)]
    const { tag } = defined({ params: { count: prop.number(0) } })
    const [details, custom] = mounted([<details bind:open={open} />, h(tag, { 'bind:count': count })]).children
    const toggles = recordEvents(details, 'toggle')
    expect(custom.count).to.equal(1)
    details.open = true
    custom.observables.count(5)
    while (!toggles.length) await wait(5)
    expect([open(), count()]).to.deep.equal([true, 5])
  })

  it('needs something writable', () => {
    expect(() => mounted(<input bind:value={computed(() => 1)} />)).to.throw(/bind:value on <input>/)
  })
})
