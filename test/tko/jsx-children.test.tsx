import { expect } from 'chai'
import { boundary, h, observable, observableArray, onDispose, pureComputed } from 'elko'
import ko from 'elko/ko'
import { renderToStream, renderToString } from 'elko/server'
import fc from 'fast-check'
import { defined, mounted, recordWarnings, wait } from '../support/dom.js'
import { hydrated, recordParams, shown } from './jsx-support.js'

const { createElement } = ko.jsx
const streamed = (view) => new Response(renderToStream(view)).text()

function* cells() {
  yield <i>a</i>
  yield <i>b</i>
}

describe('iterables as children', () => {
  it('shows a generator, a set and the values of a map, here and on a server', () => {
    const view = () => <p><b />{cells()}{new Set(['c'])}{new Map([[1, cells()]]).values()}</p>
    const markup = '<p><b></b><i>a</i><i>b</i>c<i>a</i><i>b</i></p>'
    expect([shown(view()).innerHTML, mounted(view()).innerHTML, renderToString(view())]).to.eql(Array(3).fill(markup))
    expect(shown(createElement('p', null, cells(), new Set(['c']))).textContent).to.equal('abc')
  })

  it('shows a generator again each time that its content is mounted', () => {
    const [open, held] = [observable(true), observable(cells())]
    const root = shown(<><p ko-foreach={[1, 2]}>{cells()}<b>{cells()}</b></p><p ko-if={open}>{held}</p></>)
    open(false)
    open(true)
    held.valueHasMutated()
    expect(root.textContent).to.equal('ab'.repeat(5))
  })

  it('follows a set that is edited in an observable, and what the generator of a function reads', () => {
    const [set, count] = [observable(new Set(['a'])), observable(1)]
    function* numbers() {
      for (let n = 0; n < count(); n++) yield n
    }
    const root = mounted(<p>{set}{numbers}</p>)
    set().add('b')
    set.valueHasMutated()
    count(3)
    expect(root.textContent).to.equal('ab012')
  })

  it('sorts their items into slots', () => {
    recordParams('x-frame', '<slot name="top"></slot>|<slot></slot>')
    expect(shown(<x-frame>{new Set(['a', <b slot="top">t</b>])}</x-frame>).textContent).to.equal('t|a')
  })

  it('leaves an iterable that has text of its own as that text, and a select as a node', () => {
    const select = Object.assign(document.createElement('select'), { innerHTML: '<option></option>' })
    expect(mounted(<p>{new URLSearchParams('a=1')}{select}</p>).innerHTML)
      .to.equal('<p>a=1<select><option></option></select></p>')
  })
})

describe('the rows of an observable that holds JSX', () => {
  const inputs = (root) => [...root.querySelectorAll('input')]

  for (const [name, input] of [['JSX', () => <input />], ['createElement', () => createElement('input', null)]]) {
    it(`keeps what was typed into a row of ${name}`, () => {
      const rows = observableArray([input()])
      const root = shown(<div>{rows}</div>)
      inputs(root)[0].value = 'typed'
      rows.push(input())
      rows.unshift(input())
      rows([...rows()])
      expect(inputs(root).map(({ value }) => value)).to.eql(['', 'typed', ''])
    })
  }

  it('keeps the nodes of the items that stay, through any edits, also in a computed', () => {
    const Pair = ({ id }) => <><b id={id} /><u /></>
    const pool = [<b id="0" />, <Pair id="1" />, <b id="2"><u /></b>, [<b id="3" />, 'x'], 'y', null, () => <b id="6" />]
    const edits = fc.array(fc.shuffledSubarray([...pool.keys()]), { maxLength: 6 })
    fc.assert(fc.property(edits, (orders) => {
      const order = observableArray([])
      const rows = pureComputed(() => order().map((index) => pool[index]))
      const root = mounted(<p>({rows})</p>)
      for (const next of orders) {
        const staying = [...root.querySelectorAll('b')].filter(({ id }) => next.includes(+id))
        order(next)
        expect(root.innerHTML).to.equal(renderToString(<p>({rows.peek()})</p>))
        expect(staying.filter((node) => !node.isConnected)).to.eql([])
      }
      root.dispose()
      expect(order.getSubscriptionsCount()).to.equal(0)
    }), { seed: 18, numRuns: 60 })
  })

  it('binds new rows, disposes those that go, and gives way to other values', () => {
    const [name, log] = [observable('a'), []]
    const Row = ({ id }) => (onDispose(() => log.push(id)), <b ko-text={name} />)
    const rows = observableArray([<Row id={1} />, <Row id={2} />])
    const root = shown(<p>{rows}</p>)
    rows.splice(0, 1, <Row id={3} />, <i data-bind="text: 1" />)
    rows.reverse()
    name('b')
    expect([root.textContent, log]).to.eql(['b1b', [1]])
    rows(null)
    expect([root.textContent, name.getSubscriptionsCount()]).to.eql(['', 0])
    rows([<Row id={4} />])
    expect(root.textContent).to.equal('b')
  })

  it('shows what was edited in place: an inner array, or the text of an object', () => {
    const [inner, date] = [['a'], { text: '1', toString: () => date.text }]
    const rows = observableArray([<hr />, inner, date])
    const root = mounted(<p>{rows}</p>)
    inner.push('b')
    date.text = '2'
    rows.valueHasMutated()
    expect(root.textContent).to.equal('ab2')
  })

  it('recovers from a computed that throws', () => {
    const fails = observable(false)
    let row = <b>a</b>
    const rows = pureComputed(() => (fails() ? JSON.parse('') : [row]))
    const root = mounted(<p>{rows}</p>)
    expect(() => fails(true)).to.throw(SyntaxError)
    row = <b>b</b>
    fails(false)
    expect(root.textContent).to.equal('b')
  })

  for (const shadow of [true, false]) {
    it(`adopts the markup of a plain region ${shadow ? 'in a shadow root' : 'in light DOM'}`, async () => {
      const [live, warnings] = [observable('!'), recordWarnings()]
      const rows = observableArray(['a', 'b', <input />, live, <><u>c</u>d</>, 'e'])
      const { root, served, markup } = await hydrated(() => <p>({rows})</p>, { shadow })
      const plain = renderToString(h(defined({ shadow }, () => <p>({() => rows()})</p>).tag))
      expect(markup.match(/<p>.*<\/p>/)[0]).to.equal(plain.match(/<p>.*<\/p>/)[0])
      rows.reverse()
      rows.splice(4, 1, <b>f</b>)
      live('?')
      expect([root.textContent, served.filter((node) => !node.isConnected), warnings]).to.eql(['(ecd?fa)', [], []])
    })
  }

  it('keeps rows that are slotted into an element, after hydration too', async () => {
    for (const shadow of [true, false]) {
      const { tag: Frame } = defined({ shadow }, () => <><slot name="top" />|<slot /></>)
      const [rows, warnings] = [observableArray([<input />, <b slot="top">t</b>, 'a']), recordWarnings()]
      const view = () => <Frame>{rows}</Frame>
      const { root, served } = await hydrated(view)
      const fresh = mounted(view)
      const [input] = inputs(fresh)
      rows.unshift(<u>u</u>)
      rows.splice(2, 1, <b slot="top">s</b>)
      await wait()
      expect([root.textContent, fresh.textContent]).to.eql(Array(2).fill(shadow ? 'usa' : 's|ua'))
      expect([input.isConnected, warnings]).to.eql([true, []])
      // In light DOM the first change after hydration makes the rows anew.
      if (shadow) expect(served.find((node) => node.matches('input')).isConnected).to.equal(true)
    }
  })
})

describe('a promise in an attribute', () => {
  const later = (value) => Promise.resolve(value)
  const view = () => (
    <p title={later('t')} class={later('c')} style={{ color: later('red') }} hidden={later(false)}>
      <input value={later('v')} class={{ on: later(true), off: later(false) }} />
      <x-other aria-label={later('l')} />
    </p>
  )
  const EMPTY = '<p><input><x-other></x-other></p>'

  it('is left out until it has resolved', async () => {
    const [root, made] = [shown(view()), shown(createElement('p', { title: { then: (give) => give('t') } }))]
    expect(root.innerHTML).to.equal(EMPTY)
    await wait()
    const [p, input, other] = root.querySelectorAll('*')
    expect([p.title, p.className, p.style.color, p.hidden, input.value, input.className, other.ariaLabel])
      .to.eql(['t', 'c', 'red', false, 'v', 'on', 'l'])
    expect(made.innerHTML).to.equal('<p title="t"></p>')
  })

  it('may be in an observable, where the latest wins, and may give one', async () => {
    let finishFirst
    const [title, inner] = [observable(new Promise((resolve) => (finishFirst = resolve))), observable('a')]
    const p = mounted(<p title={title} />).firstChild
    title(later(inner))
    await wait()
    finishFirst('stale')
    inner('b')
    await wait()
    expect(p.title).to.equal('b')
  })

  it('writes nothing after disposal, and no script URL', async () => {
    const [gone, kept] = [mounted(<p title={later('t')} />), mounted(<a href={later('javascript:void 0')} />)]
    const p = gone.firstChild
    recordWarnings()
    gone.dispose()
    await wait()
    expect([p.outerHTML, kept.innerHTML]).to.eql(['<p></p>', '<a></a>'])
  })

  it('gives its rejection to a boundary', async () => {
    const root = mounted(boundary(() => <p title={Promise.reject(Error('no'))} />, (error) => error.message))
    await wait()
    expect(root.textContent).to.equal('no')
  })

  it('stays a promise for a property or a param', () => {
    const [promise, given] = [later(1), recordParams('x-card')]
    const [p, other] = shown(<><p prop:task={promise} /><x-other task={promise} /><x-card task={promise} /></>).children
    expect([p.task, other.task, given[0].task].map((task) => task === promise)).to.eql([true, true, true])
  })

  it('is waited for by a stream, and in an element is left for the browser', async () => {
    const warnings = recordWarnings()
    expect(renderToString(view())).to.equal(EMPTY)
    expect(await streamed(view())).to.equal(
      '<p title="t" class="c" style="color: red;"><input class="on" value="v"><x-other aria-label="l"></x-other></p>',
    )
    const { served: [p] } = await hydrated(view)
    await wait()
    expect([p.title, p.isConnected, warnings]).to.eql(['t', true, []])
  })
})
