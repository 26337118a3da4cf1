// Built-in controls in a view: typing, selects and defaults.
import { expect } from 'chai'
import { computed, each, observable, observableArray, prop } from 'elko'
import { html } from 'elko/lit'
import { renderToString } from 'elko/server'
import { container, defined, microtask, mounted, recordWarnings, typeInto } from '../support/dom.js'

const fire = (target, type) => target.dispatchEvent(new Event(type, { bubbles: true }))
const shown = (select) => [...select.options].filter((option) => option.selected).map((option) => option.text).join()

function choose(select, ...indexes) {
  for (const option of select.options) option.selected = indexes.includes(option.index)
  fire(select, 'input')
  fire(select, 'change')
}

/** Each text that the input shows while `text` is typed at its end. */
function keyIn(input, text) {
  input.value = ''
  return [...text].map((key) => (typeInto(input, input.value + key), input.value))
}

const INPUTS = { JSX: (model) => <input bind:value={model} />, lit: (model) => html`<input bind:value=${model}>` }

for (const [syntax, view] of Object.entries(INPUTS)) {
  describe(`typing into bind:value (${syntax})`, () => {
    const inputFor = (spec) => defined({ params: { value: spec } }, ({ value }) => view(value)).connect()

    it('leaves half a value alone, without a warning, and shows the model when the edit ends', () => {
      const warnings = recordWarnings()
      const cases = [
        [prop.number(1), '-0.040', -0.04, '-0.04'], [prop.number(), ' 1e3', 1000, '1000'], [prop.number(7), '-', 7, '7'],
        [prop.oneOf(['apple', 'pear'], 'apple'), 'pear', 'pear', 'pear'], [prop.oneOf(['apple', 'pear'], 'apple'), 'x', 'apple', 'apple'],
      ]
      for (const [spec, text, value, final] of cases) {
        const element = inputFor(spec)
        const input = element.shadowRoot.querySelector('input')
        element.value = spec.values?.[1] ?? 3
        expect(keyIn(input, text)).to.deep.equal([...text].map((_, index) => text.slice(0, index + 1)))
        fire(input, 'change')
        expect([element.value, input.value]).to.deep.equal([value, final])
      }
      expect(warnings).to.deep.equal([])
    })

    it('does so for a computed that parses, but shows one that clamps', () => {
      const number = observable(5)
      const input = mounted(view(computed({ read: number, write: (text) => number(Math.min(parseFloat(text), 100)) }))).querySelector('input')
      expect(keyIn(input, '-0.50')).to.deep.equal(['-', '-0', '-0.', '-0.5', '-0.50'])
      expect(keyIn(input, '150')).to.deep.equal(['1', '15', '100'])
    })

    it('shows a change that comes from elsewhere in mid-edit', () => {
      const element = inputFor(prop.number(1))
      const input = element.shadowRoot.querySelector('input')
      keyIn(input, '-')
      element.value = 8
      expect(input.value).to.equal('8')
    })

    it('waits for a composition to end', () => {
      const text = observable('')
      const input = mounted(view(computed({ read: text, write: (typed) => text(typed.toUpperCase()) }))).querySelector('input')
      fire(input, 'compositionstart')
      expect([keyIn(input, 'ni'), text()]).to.deep.equal([['n', 'ni'], 'NI'])
      fire(input, 'compositionend')
      expect(input.value).to.equal('NI')
    })
  })
}

const SELECTS = {
  JSX: (model, items, multiple) => (
    <select multiple={multiple} bind:value={model}>
      <option value="">None</option>
      {each(items, (item) => <option value={item}>{() => item().name}</option>, { key: 'name' })}
    </select>
  ),
  lit: (model, items, multiple) => html`<select bind:value=${model} ?multiple=${multiple}>
    <option value="">None</option>
    ${each(items, (item) => html`<option value=${item}>${() => item().name}</option>`, { key: 'name' })}
  </select>`,
}

for (const [syntax, view] of Object.entries(SELECTS)) {
  describe(`a select bound to objects (${syntax})`, () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ name }))

    it('shows the model, gives it the chosen object, and submits the label', () => {
      const model = observable(b)
      const form = mounted(<form>{view(model, [a, b, c], false)}</form>).firstChild
      const select = Object.assign(form.querySelector('select'), { name: 'n' })
      expect(shown(select)).to.equal('b')
      choose(select, 3)
      expect([model() === c, new FormData(form).get('n')]).to.deep.equal([true, 'c'])
      choose(select, 0)
      expect([model(), shown(select)]).to.deep.equal([null, 'None'])
    })

    it('holds an array of them if it is multiple', () => {
      const model = observable([a, c])
      const select = mounted(view(model, [a, b, c], true)).querySelector('select')
      expect(shown(select)).to.equal('a,c')
      choose(select, 1, 2)
      expect(model()).to.have.ordered.members([a, b])
    })

    it('shows the model however the options change', async () => {
      const [model, items] = [observable(b), observableArray([])]
      const select = mounted(view(model, items, false)).querySelector('select')
      for (const [list, expected] of [[[a], ''], [[a, b], 'b'], [[c, b, a], 'b'], [[a, { ...b }], ''], [[a, b], 'b'], [[a], '']]) {
        items(list)
        await microtask()
        expect([shown(select), model() === b]).to.deep.equal([expected, true])
      }
    })
  })
}

describe('a select', () => {
  it('follows the text of an option that has no value', async () => {
    const text = observable('a')
    const options = () => [<option>x</option>, <option>{text}</option>]
    const selects = [...mounted([<select bind:value={observable('b')}>{options()}</select>, <select value="b">{options()}</select>]).children]
    for (const [next, expected] of [['b', 'b'], ['c', '']]) {
      text(next)
      await microtask()
      expect(selects.map(shown)).to.deep.equal([expected, expected])
    }
  })

  it('tells values with commas apart', () => {
    const model = observable(['a,b'])
    const select = mounted(<select multiple bind:value={model}>{['a', 'b', 'a,b'].map((text) => <option>{text}</option>)}</select>).firstChild
    choose(select, 0, 1)
    expect(model()).to.deep.equal(['a', 'b'])
  })

  it('with a fixed value keeps the user’s choice when options come', async () => {
    const items = observableArray(['a', 'b'])
    const select = mounted(<select value="b">{each(items, (item) => <option>{item}</option>)}</select>).firstChild
    choose(select, 0)
    items.push('c')
    await microtask()
    expect(shown(select)).to.equal('a')
  })
})

describe('a form’s reset', () => {
  it('brings back the fixed values of a view, as it does those of HTML', () => {
    const options = () => ['a', 'b', 'c'].map((text) => <option>{text}</option>)
    const ours = mounted(
      <form>
        <input name="t" value="start" /><input name="r" value={150} type="range" max={200} /><textarea name="a" value="text" />
        <input name="c" type="checkbox" checked /><select name="s" value="b">{options()}</select>
        <select name="i" selectedIndex={2}>{options()}</select><select name="o"><option>a</option><option selected>b</option></select>
      </form>,
    ).firstChild
    const list = (chosen) => ['a', 'b', 'c'].map((text) => `<option ${text === chosen ? 'selected' : ''}>${text}`).join('')
    const theirs = container(`<form><input name=t value=start><input name=r value=150 type=range max=200><textarea name=a>text</textarea>
      <input name=c type=checkbox checked><select name=s>${list('b')}</select><select name=i>${list('c')}</select><select name=o>${list('b')}</select></form>`).firstChild
    const [found, expected] = [ours, theirs].map((form) => {
      const first = [...new FormData(form)]
      for (const control of form.elements) Object.assign(control, control.type === 'checkbox' ? { checked: false } : { value: 'a' })
      form.reset()
      return [first, [...new FormData(form)]]
    })
    expect(found).to.deep.equal(expected)
  })

  it('is followed by bound models', async () => {
    const [text, ticks, size] = [observable('a'), observable(['x', 'y']), observable('l')]
    const form = mounted(
      <form>
        <input value="start" bind:value={text} />
        {['x', 'y', 'z'].map((value) => <input type="checkbox" value={value} checked={value === 'z'} bind:group={ticks} />)}
        <select value="m" bind:value={size}>{['s', 'm', 'l'].map((each) => <option>{each}</option>)}</select>
      </form>,
    ).firstChild
    form.reset()
    await microtask()
    expect([text(), ticks(), size(), shown(form.lastChild)]).to.deep.equal(['start', ['z'], 'm', 'm'])
  })

  it('leaves a model that a listener has written, or that it has kept by cancelling', async () => {
    const text = observable('typed')
    let onReset = () => text('saved')
    const form = mounted(<form onReset={(event) => onReset(event)}><input bind:value={text} /></form>).firstChild
    for (const listener of [onReset, onReset, (event) => event.preventDefault()]) {
      onReset = listener
      form.reset()
      await microtask()
      expect([text(), form.firstChild.value]).to.deep.equal(['saved', 'saved'])
    }
  })
})

it('a dollar sign spells what a colon does, in a browser and on a server, and only for a tag', () => {
  const [text, heard] = [observable('a'), []]
  const Params = (params) => Object.keys(params).join()
  const view = <div><input bind$value={text} on$my-Event={({ type }) => heard.push(type)} prop$title="t" attr$checked="c" /><Params bind$value /></div>
  const root = mounted(view)
  const input = root.querySelector('input')
  expect(renderToString(view)).to.equal('<div><input title="t" checked="c" value="a">bind$value</div>')
  typeInto(input, 'b')
  fire(input, 'my-Event')
  expect([text(), heard, root.innerHTML]).to.deep.equal(['b', ['my-Event'], '<div><input title="t" checked="c">bind$value</div>'])
})
