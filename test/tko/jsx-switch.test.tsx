import { expect } from 'chai'
import { each, observable, render } from 'elko'
import { renderToString } from 'elko/server'
import ko from 'elko/tko'
import { afterTest, container, mounted, recordWarnings, wait } from '../support/dom.js'
import { hydrated, markupOf, placed, recordParams, shown } from './jsx-support.js'
import { useHandler, useProviders } from './support.js'

const { createElement, Fragment } = ko.jsx
const itCompiled = globalThis.ELKO_COMPILED ? it : it.skip
// As an expression it shows 7.
const comment = observable('Math.max(6, 7)')
const Comment = ({ text }) => <p ko-text={text} />

describe("strings in ko-*, with TKO's behaviour", () => {
  const VALUES = {
    'in braces': () => <p ko-text={comment.peek()} />,
    'as a literal': () => <p ko-text="Math.max(6, 7)" />,
    'given to createElement': () => createElement('p', { 'ko-text': comment.peek() }),
    'in a spread': () => <p {...{ 'ko-text': comment.peek() }} />,
    'in a component': () => <Comment text={comment.peek()} />,
    'in a row of each': () => each([comment.peek()], (text) => <p ko-text={text} />),
  }
  for (const [name, view] of Object.entries(VALUES)) {
    it(`shows a string ${name}`, async () => {
      const [markup, warnings] = ['<p>Math.max(6, 7)</p>', recordWarnings()]
      expect([markupOf(shown(view())), mounted(view()).innerHTML, renderToString(view())]).to.eql(Array(3).fill(markup))
      const { served: [p] } = await hydrated(view)
      expect([p.outerHTML, p.isConnected, warnings]).to.eql([markup, true, []])
    })
  }

  it('gives it to any binding, control flow too', () => {
    const root = shown(<><input ko-value="a b" ko-class="c" /><p ko-with="d e"><b ko-text="$data" /></p><i ko-if="">no</i></>)
    const { value, className } = root.querySelector('input')
    expect([value, className, root.textContent]).to.eql(['a b', 'c', 'd e'])
  })

  it('does not let another spelling through as an attribute', () => {
    const root = shown([createElement('p', { 'KO-text': comment() }), createElement('p', { 'attr:ko-text': comment() })])
    expect(markupOf(root)).to.equal('<p></p><p></p>')
  })

  it('evaluates a literal in the content of control flow', () => {
    const Row = () => <u ko-text="name" />
    const model = { name: 'm' }
    const root = shown([
      <p ko-foreach={[{ name: 'a', tags: [1] }]}>
        <i ko-foreach="tags"><b ko-text="$data" /></i><Row />{() => <b ko-text="name" />}<i ko-if="name"><Row /></i>
      </p>,
      createElement('p', { 'ko-with': { name: 'w' } }, createElement('b', { 'ko-text': 'name' })),
      <p data-bind="foreach: [2]"><b ko-text="$data" /></p>,
    ], model)
    expect(root.textContent).to.equal('1aaaw2')
  })

  it('keeps the values inside a branch, which repeats nothing', () => {
    const isShown = observable(false)
    const content = [<p ko-text={comment.peek()} />, <Comment text={comment.peek()} />, () => <p ko-text={comment()} />]
    const root = shown(<><div ko-if={isShown}>{content}</div><div ko-ifnot={false}>{content}</div></>)
    isShown(true)
    expect(root.textContent).to.equal(comment().repeat(6))
  })

  it('takes a string in params for a param, whenever the component is registered', () => {
    recordWarnings()
    const text = 'q: Math.max(6, 7)'
    const early = recordParams('x-early')
    const root = placed(<><x-early params={text} /><x-tardy params={text} /></>)
    const late = recordParams('x-tardy')
    ko.applyBindings({}, root)
    expect([...early, ...late]).to.eql([{ params: text }, { params: text }])
  })

  it("does not run what a view writes in a convention's attribute", () => {
    useProviders(new ko.ConventionProvider())
    const root = shown(<><b data-name={comment.peek()} /><i data-name="user.name" /></>, { user: { name: 'Ada' } })
    expect(root.textContent).to.equal('Ada')
  })

  it('listens for the events in ko-on', () => {
    let clicks = 0
    shown(<button ko-on={{ click: () => clicks++ }} />).firstChild.click()
    expect(clicks).to.equal(1)
  })

  it("keeps the values in a registered component's template, and in what is given to its slots", () => {
    recordParams('x-card', [createElement('b', { 'ko-text': comment() }), <slot />])
    expect(shown(<x-card><i ko-text={comment()} /></x-card>).textContent).to.equal(comment().repeat(2))
    expect(shown(<p ko-foreach={[1]}><x-card><i ko-text="$parent" /></x-card></p>).textContent).to.equal(`${comment()}1`)
  })

  itCompiled('keeps a string in braces a value in repeated content too', () => {
    const root = shown(<div ko-foreach={[1]}><p ko-text={comment()} /><Comment text={comment()} /><p ko-text="$data" /></div>)
    expect(root.textContent).to.equal(`${comment().repeat(2)}1`)
  })
})

describe('mustaches in the text and attributes of JSX', () => {
  const [text, model] = ['{{ secret }}', { secret: 'run' }]
  const views = () => [
    text,
    () => [text],
    <div title={text} class="{{ secret }}">{text}<p lang={text}>{'{{ secret }}'}<b>{observable(text)}</b></p></div>,
    createElement('p', { title: text }, text, new Set([text])),
    <p ko-if={true}>{text}<b title={text}>{text}</b></p>,
    <p ko-text={text} />,
  ]
  const COUNT = 15
  const count = (root) => [root.innerHTML.split(text).length - 1, root.innerHTML.includes('run')]
  beforeEach(() => useProviders(new ko.TextMustacheProvider(), new ko.AttributeMustacheProvider()))

  it('stay text after jsx.render and after render', () => {
    const root = mounted(views())
    ko.applyBindings(model, root)
    expect([count(shown(views(), model)), count(root)]).to.eql([[COUNT, false], [COUNT, false]])
  })

  it('stay text when they arrive between rendering and binding', () => {
    const late = observable('')
    const root = placed(late)
    late([text, text])
    ko.applyBindings(model, root)
    expect(count(root)).to.eql([2, false])
  })

  it('stay text in the copies that markup around the view makes', () => {
    const root = container('<div data-bind="foreach: [1, 2]">{{ $data }}</div>')
    afterTest(render([text, <p title={text}><b>{text}</b></p>], root.firstChild))
    ko.applyBindings(model, root)
    expect([count(root), root.textContent]).to.eql([[6, false], `1${text}${text}2${text}${text}`])
  })

  it('stay live where that markup keeps the nodes', () => {
    const [root, live] = [container('<div data-bind="let: {}"></div>'), observable(text)]
    afterTest(render([live, <p>{live}!</p>], root.firstChild))
    ko.applyBindings(model, root)
    expect(root.textContent).to.equal(`${text}${text}!`)
    live('a')
    expect(root.textContent).to.equal('aa!')
  })
})

describe("JSX with TKO's behaviour", () => {
  it('gives a class handler what an observable holds, and writes through', () => {
    const [source, seen] = [observable(5), []]
    let handler
    useHandler('reads', class extends ko.BindingHandler {
      constructor(params) {
        super(params)
        handler = this
        this.computed(() => seen.push(this.value))
      }
    })
    shown(<p ko-reads={source} />)
    handler.value = 6
    expect([seen, source(), handler.valueAccessor()]).to.eql([[5, 6], 6, 6])
    shown(createElement('p', { 'ko-reads': ko.pureComputed(source) }))
    expect(() => (handler.value = 7)).to.throw(/read-only/)
  })

  it('gives a component a read as its value, and ref only as a param', () => {
    const [given, count, ref] = [recordParams('x-card'), observable(1), observable('A-1')]
    shown(<x-card count={count() + 1} ref={ref} />)
    expect([given, ref()]).to.eql([[{ count: 2, ref }], 'A-1'])
  })

  it('makes an array of a fragment, and a list of any iterable', () => {
    const list = { toString: () => 'list', *[Symbol.iterator]() { yield 'a' } }
    expect([createElement(Fragment, null, 1, 2), shown(<p>{list}</p>).textContent]).to.eql([[1, 2], 'a'])
  })

  it('binds a node that arrives later, and shows one from jsx.render again', async () => {
    const [name, child] = [observable('a'), observable()]
    const promised = Promise.resolve(container('<i data-bind="text: name"></i>').firstChild)
    const { node } = ko.jsx.render(<b ko-text={name} />)
    const root = shown(<p>{child}{promised}</p>, { name })
    child(node)
    await wait()
    expect([root.textContent, node.isConnected]).to.eql(['aa', true])
    child(null)
    child(node)
    name('b')
    expect(root.textContent).to.equal('bb')
  })
})
