import 'elko/hydrate'
import { expect } from 'chai'
import { Component, h } from 'elko'
import ko from 'elko/ko'
import { renderToString } from 'elko/server'
import { container, defined, microtask, mounted, recordWarnings } from '../support/dom.js'

const describeCompiled = globalThis.ELKO_COMPILED ? describe : describe.skip

// As an expression it shows 42. It is also a literal in this file, which must not vouch for the same text elsewhere.
const comment = () => '6 * 7'
const fromJson = (name = 'ko-text') => JSON.parse(JSON.stringify({ [name]: comment() }))
const shared = { 'ko-text': '6 * 7' }
const Tag = 'p'
const Spreading = (params) => <p {...params} />
const Rest = ({ label: _, ...rest }) => <Spreading {...rest} />
const Picking = (params) => <p ko-text={params['ko-text']} />
const Uncompiled = (params) => h('p', params)
const Overriding = (params) => <p {...params} ko-text="6 * 7" />
class PickingClass extends Component {
  template() {
    return <p {...{ 'ko-text': this.params['ko-text'] }} />
  }
}

const EXPRESSIONS = {
  'an attribute': () => <p ko-text="6 * 7" />,
  'a literal': () => <p ko-text={'6 * 7'} />,
  'a template literal': () => <p ko-text={`6 * 7`} />,
  'a typed literal': () => <p ko-text={('6 * 7' as string) satisfies string} />,
  'a literal beside a value': () => <p ko-text="6 * 7" ko-visible={comment()} />,
  'a literal after a spread': () => <p {...fromJson()} ko-text="6 * 7" />,
  'a shared object': () => <p {...shared} />,
  'a copy of a shared object': () => <p {...Object.assign({}, shared)} />,
  'a literal on a tag in a variable': () => <Tag ko-text="6 * 7" />,
  'a literal that two components forward': () => <Rest label="a" ko-text="6 * 7" />,
  'a literal that a component picks': () => <Picking ko-text="6 * 7" />,
  'a literal that a class picks': () => <PickingClass ko-text="6 * 7" />,
  'a literal that h forwards': () => <Uncompiled ko-text="6 * 7" />,
  'a literal that replaces a value': () => <Overriding ko-text={comment()} />,
  'a string given to h': () => h('p', { 'ko-text': comment() }),
}

const VALUES = {
  'a call': () => <p ko-text={comment()} />,
  'a template with a hole': () => <p ko-text={`${comment()}`} />,
  'a choice of literals': () => <p ko-text={comment() ? '6 * 7' : ''} />,
  'a spread of data': () => <p {...fromJson()} />,
  'a spread of an object with a call': () => <p {...{ 'ko-text': comment() }} />,
  'data that replaces a literal': () => <p ko-text="1" {...fromJson()} />,
  'a call that replaces the same literal': () => <p {...shared} ko-text={comment()} />,
  'a call on a tag in a variable': () => <Tag ko-text={comment()} />,
  'a call that two components forward': () => <Rest ko-text={comment()} />,
  'a call that a component picks': () => <Picking ko-text={comment()} />,
  'a call that a class picks': () => <PickingClass ko-text={comment()} />,
  'a call that h forwards': () => <Uncompiled ko-text={comment()} />,
  'data that h forwards': () => <Uncompiled {...fromJson()} />,
}

async function hydrated(view) {
  const holder = document.createElement('div')
  holder.setHTMLUnsafe(renderToString(h(defined({}, view).tag)))
  const { shadowRoot } = holder.firstChild
  const served = shadowRoot.querySelector('p')
  container().append(holder)
  await microtask()
  return served
}

describeCompiled('strings in compiled ko-*', () => {
  for (const [name, view] of Object.entries(EXPRESSIONS)) {
    it(`evaluates ${name}`, async () => {
      expect(mounted(view).textContent).to.equal('42')
      expect(mounted(<div ko-foreach={[1, 2]}>{view()}</div>).textContent).to.equal('4242')
      expect((await hydrated(view)).textContent).to.equal('42')
    })
  }

  for (const [name, view] of Object.entries(VALUES)) {
    it(`shows ${name}`, async () => {
      const [markup, warnings] = ['<p>6 * 7</p>', recordWarnings()]
      expect(mounted(view).innerHTML).to.equal(markup)
      expect(mounted(<div ko-foreach={[1, 2]}>{view()}</div>).textContent).to.equal('6 * 76 * 7')
      expect(renderToString(view())).to.equal(markup)
      const served = await hydrated(view)
      expect([served.outerHTML, served.isConnected, warnings]).to.deep.equal([markup, true, []])
    })
  }

  it('gives any binding the string, an empty one too', () => {
    const [text, empty] = ['a b', '']
    const root = mounted(<><input ko-value={text} ko-class={text} /><p ko-with={text}><b ko-text="$data" /></p><i ko-if={empty}>no</i></>)
    const { value, className } = root.querySelector('input')
    expect([value, className, root.textContent]).to.deep.equal([text, text, text])
  })

  it('gives a component a plain string', () => {
    const Reading = (params) => `${Object.keys(params)}=${params['ko-text'].length};`
    expect(mounted(<><Reading ko-text="abc" /><Reading ko-text={comment()} /></>).textContent).to.equal('ko-text=3;ko-text=5;')
  })

  it('leaves nothing for applyBindings to evaluate, in the nodes or in a copy', () => {
    const view = <div><p ko-text={comment()} /><p {...fromJson('KO-text')} /><p {...fromJson('attr:ko-text')} /><p attr:ko-text={comment()} /></div>
    const { node, dispose } = ko.jsx.render(view)
    const root = container()
    root.append(node, node.cloneNode(true))
    ko.applyBindings({}, root)
    expect(root.innerHTML).to.equal('<div><p>6 * 7</p><p></p><p></p><p></p></div>'.repeat(2))
    dispose()
  })
})
