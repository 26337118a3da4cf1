import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setTimeout as wait } from 'node:timers/promises'
import {
  computed, consume, defineElement, each, formControl, formStatus, h, hostStates, observable, onDispose, onMount, prop,
  provide, slotted, unsafeHTML,
} from 'elko'
import { html, svg } from 'elko/lit'
import { renderToStream, renderToString } from 'elko/server'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { defineSamples, theme } from './elements.js'

defineSamples()
let tags = 0
const defined = (options, component) => (defineElement(`test-${++tags}`, options, component), `test-${tags}`)
const bare = (markup) => markup.replace(/<!--.*?-->/g, '')
const textOf = (stream) => new Response(stream).text()
const errorsOf = (view) => {
  const errors = []
  return { markup: renderToString(view, { onError: (error, tag) => errors.push([tag, error.message]) }), errors }
}

describe('renderToString', () => {
  it('writes plain markup for a view, with what a browser sets as properties', () => {
    const [text, on] = [observable('a'), observable(true)]
    const view = (
      <form class={{ on }} style={{ marginTop: text }} hidden={false} aria-busy={false} onClick={() => {}} ref={assert.fail}>
        {each([1, 2], (n, index) => <input type="radio" value={n} id={index} bind:group={observable(2)} />)}
        <textarea bind:value={text} /><select bind:value={text}><option>b</option><option>a</option></select>
        {unsafeHTML('<hr>')}{Promise.resolve('later')}<x-other items={[1]} format={assert.fail} label={text} />
      </form>
    )
    assert.equal(renderToString(view),
      '<form class="on" style="margin-top: a;" aria-busy="false"><input type="radio" id="0" value="1">' +
      '<input type="radio" id="1" value="2" checked><textarea>a</textarea><select><option>b</option>' +
      '<option selected>a</option></select><hr><x-other label="a"></x-other></form>')
  })

  it('makes a defined element declarative shadow DOM, with context through slots', () => {
    assert.equal(bare(renderToString(<v1-list items={[]}><p><v1-count count="2" /></p></v1-list>)),
      '<v1-list elko-props="{&quot;items&quot;:[]}" elko-provider elko-ssr="2"><template shadowrootmode="open"><ul>none</ul><slot></slot></template>' +
      '<p><v1-count count="2" elko-ssr="2"><template shadowrootmode="open"><style elko-part>button { top: 1px }</style>' +
      '<button>n: 2 (dark)</button></template></v1-count></p></v1-list>')
  })

  it('gives a slotted element’s context to elements only, as a browser does', () => {
    const Reader = () => consume(theme, 'none')
    const Page = () => (provide(theme, 'page'), <v1-list><Reader /><v1-count /></v1-list>)
    assert.match(bare(renderToString(Page)), /<\/template>page<v1-count.*\(dark\)/)
  })

  it('lets a component inside a provider’s children provide first, in shadow and in light DOM', () => {
    const Inner = ({ children }) => (provide(theme, 'inner'), children)
    for (const shadow of ['open', false]) {
      const tag = defined({ shadow }, () => (provide(theme, 'outer'), <slot />))
      const Page = () => (provide(theme, 'page'), h(tag, null, <Inner><v1-count /></Inner>, <v1-count />))
      assert.deepEqual(bare(renderToString(Page)).match(/\(\w+\)/g), ['(inner)', '(outer)'])
    }
  })

  it('owns what an attribute’s function creates, and gives it context', () => {
    const store = observable('a')
    const Page = () => (provide(theme, 'dark'), <p title={() => consume(theme)} id={() => computed(() => store())} />)
    assert.deepEqual([renderToString(Page), store.getSubscriptionsCount()], ['<p title="dark" id="a"></p>', 0])
  })

  it('places a light-DOM element’s children, and its styles once for each root', () => {
    const markup = bare(renderToString([<v1-card>a<b slot="title" /></v1-card>, <v1-card />]))
    assert.equal(markup,
      '<v1-card elko-ssr="2 1"><style elko-part>v1-card h2 { top: 2px }</style><section><h2><b slot="title"></b></h2>a</section></v1-card>' +
      '<v1-card elko-ssr="2 1"><section><h2>Untitled</h2></section></v1-card>')
  })

  it('renders lit templates', () => {
    const text = observable('<a>')
    const view = html`<table class="x ${text}" ?hidden=${() => false} @click=${assert.fail}>${[1].map((n) => html`<tr><td>${n}&amp;${text}`)}</table>
<input .value=${text} ?disabled=${true} ${assert.fail}><svg viewBox=${'0 0 1 1'}>${svg`<clipPath/>`}</svg><v1-list .items=${['z']}></v1-list>`
    const markup = bare(renderToString(view))
    assert.ok(markup.startsWith('<table class="x &lt;a&gt;"><tr><td>1&amp;&lt;a&gt;</td></tr></table>\n' +
      '<input disabled value="&lt;a&gt;"><svg viewBox="0 0 1 1"><clipPath></clipPath></svg>'), markup)
    assert.match(markup, /<li>z<\/li>/)
  })

  it('runs the element helpers with no DOM, and never onMount', () => {
    const tag = defined({ params: { value: prop.string('') }, form: formControl('value') }, (_, host) => {
      onMount(assert.fail)
      hostStates({ on: true })
      return [slotted().peek().length, `${host.element} ${formStatus().disabled.peek()}`]
    })
    assert.match(bare(renderToString(h(tag, { disabled: true }))), /shadowrootdelegatesfocus>0undefined true</)
  })

  it('takes a nonce, and links a sheet instead of repeating it', () => {
    const asked = []
    const stylesheet = (...values) => (asked.push(values), '/a.css?"')
    const markup = renderToString([<v1-count />, <v1-count />], { nonce: 'n"', stylesheet })
    assert.equal(markup.split('<link elko-part nonce="n&quot;" rel="stylesheet" href="/a.css?&quot;">').length, 3)
    assert.deepEqual(asked, [['v1-count', 'button { top: 1px }']])
    assert.match(renderToString(<v1-count />, { nonce: 'n' }), /<style elko-part nonce="n">/)
  })

  it('leaves a bare tag for client-only, and for a component that throws', () => {
    const store = observable(0)
    const tag = defined({ shadow: false, params: { n: prop.number(0) } }, () => (store.subscribe(() => {}), <p>{() => JSON.parse('')}</p>))
    const { markup, errors } = errorsOf([h(tag, { n: 1 }, 'child'), <v1-count client-only count={1} />])
    assert.equal(markup, `<${tag} n="1">child</${tag}><v1-count client-only count="1"></v1-count>`)
    assert.deepEqual([errors.length, errors[0][0], store.getSubscriptionsCount()], [1, tag, 0])
  })

  it('throws for a component outside any element, unless onError hears of it', () => {
    const Broken = () => <p>a{() => JSON.parse('')}</p>
    assert.throws(() => renderToString(<Broken />), SyntaxError)
    assert.equal(errorsOf(<main><Broken />b</main>).markup, '<main>b</main>')
  })

  it('gives up at once on an element that holds itself', () => {
    const tag = defined({}, () => [h(tag), h(tag)])
    assert.deepEqual(errorsOf(h(tag)), { markup: `<${tag}></${tag}>`, errors: [[tag, `elko: <${tag}> is more than 100 elements deep`]] })
  })

  it('throws for light-DOM elements nested past the stack, and does not try every way back', () => {
    let runs = 0
    // A throw would be caught, and no timeout can end a loop.
    const tag = defined({ shadow: false }, () => (++runs < 5_000_000 || process.exit(1), <slot />))
    const nested = Array(3000).fill(tag).reduce((inner) => h(tag, null, inner), 'x')
    assert.throws(() => errorsOf(nested), RangeError)
  })

  it('names a prop that cannot be serialized, unless a view will set it again', () => {
    const circular = []
    circular.push(circular)
    for (const items of [[() => {}], [new Date()], [NaN], [undefined], [1n], circular]) {
      assert.throws(() => renderToString(<v1-list items={items} />), /<v1-list> cannot serialize the prop "items"/)
    }
    const outer = defined({}, () => <v1-list items={[new Date(0)]} />)
    assert.match(renderToString(h(outer)), /<v1-list defer-hydration elko-provider elko-ssr="2">/)
  })

  it('leaves a store’s subscriptions and the heap flat over 10,000 renders', () => {
    const store = observable([1, 2])
    let disposals = 0
    const tag = defined({}, () => {
      store.subscribe(() => {})
      onDispose(() => disposals++)
      return [computed(() => store().length), each(store, (n) => <v1-count count={n} />)]
    })
    const heapAfter = (renders) => {
      for (let count = 0; count < renders; count++) renderToString(h(tag))
      globalThis.gc()
      return process.memoryUsage().heapUsed
    }
    const before = heapAfter(1000)
    assert.ok(heapAfter(10_000) - before < 500_000)
    assert.deepEqual([store.getSubscriptionsCount(), disposals], [0, 11_000])
  })

  it('disposes what an element holds only when the render ends, however deep it is', () => {
    const log = []
    const Deep = () => (onDispose(() => log.push('disposed')), 'a')
    const tag = defined({}, () => <p>{() => each([1], () => <Deep />)}</p>)
    const Last = () => void log.push('last')
    renderToString([h(defined({}, () => h(tag))), <Last />])
    assert.deepEqual(log, ['last', 'disposed'])
  })

  it('writes a long page whole and in order, with more attribute names than it remembers', async () => {
    const numbers = [...Array(3000).keys()]
    const list = <ul>{each(numbers, (n) => h('li', { [`data-n${n}`]: n }, n))}</ul>
    const expected = `<ul>${numbers.map((n) => `<li data-n${n}="${n}">${n}</li>`).join('')}</ul>`
    assert.equal(renderToString(list), expected)
    const inElement = h(defined({}, () => list))
    assert.ok(bare(renderToString(inElement)).includes(expected))
    assert.equal(renderToString(inElement), await textOf(renderToStream(inElement)))
  })
})

describe('text stays text', () => {
  const names = (node) => (node.content ?? node).childNodes?.flatMap((child) => (child.tagName ? [child.tagName, ...child.attrs.map((each) => each.name), ...names(child)] : [])) ?? []
  const hostile = fc.array(fc.constantFrom(
    '<', '>', '"', "'", '&', '\n', '\r', '-->', '<!--', '<script>', '</script>', '</STYLE>', '</textarea>', '</title>', '</noscript>',
    '</template>', '<img src=x>', '<input>', '&amp;', ' a=b ', ']]>',
  ), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''))

  it('in every context, whatever it is inside', () => {
    const data = defined({ params: { data: prop.value(null), label: prop.string('') } }, ({ label }) => label)
    const parents = [[], ['noscript'], ['svg'], ['math'], ['svg', 'foreignObject'], ['math', 'annotation-xml'], ['svg', 'mi'], ['select'], ['iframe']]
    const viewOf = (text, path) => path.reduceRight((child, tag) => h(tag, null, child), [
      ['a', 'style', 'script', 'textarea', 'title'].map((tag) => h(tag, { title: text }, text)),
      h(data, { data: { [text]: text }, label: text }),
    ].flat().filter((view) => view.type !== data || !path.length))
    fc.assert(fc.property(hostile, fc.constantFrom(...parents), (text, path) => {
      assert.deepEqual(names(parseFragment(renderToString(viewOf(text, path)))), names(parseFragment(renderToString(viewOf('x', path)))))
    }), { seed: 6, numRuns: 1000 })
  })

  it('and reads back the same', () => {
    fc.assert(fc.property(hostile, (text) => {
      const nodes = parseFragment(renderToString([<pre title={text}>{text}</pre>, <textarea value={text} />, <script>{JSON.stringify(text)}</script>])).childNodes
      const [pre, textarea, script] = nodes.map((node) => node.childNodes[0].value)
      assert.deepEqual([nodes[0].attrs[0].value, pre, textarea, JSON.parse(script)], [text, text, text, text])
    }), { seed: 7, numRuns: 300 })
  })

  it('in names, addresses, listeners and styles', (t) => {
    t.mock.method(console, 'warn', () => {})
    for (const name of ['a b', 'a>', 'a"', '', '!--']) assert.throws(() => renderToString(h(name)), /not a valid tag name/)
    for (const name of ['a b', 'a>', 'a=b', '']) assert.throws(() => renderToString(h('p', { [name]: 'x' })), /not a valid attribute name/)
    const style = { color: 'red; top: 0', left: 'calc(1px', 'a:b': 'c', content: '";"' }
    assert.equal(renderToString(h('a', { href: ' javascript:x', onclick: 'x', srcdoc: '<b>', style })), '<a style="content: &quot;;&quot;;"></a>')
    assert.match(renderToString(h(defined({ styles: 'a { content: "</style>" }' }, () => null))), /"<\\\/style>"/)
  })
})

describe('renderToStream', () => {
  it('sends what it has, waits for promises in order, and keeps concurrent streams apart', async () => {
    const Reader = () => consume(theme)
    const page = (name, delay) => () => (provide(theme, name), <p>{wait(delay).then(() => <Reader />)}{Promise.resolve('é')}</p>)
    const reader = renderToStream(page('a', 20)).getReader()
    assert.equal(new TextDecoder().decode((await reader.read()).value), '<p>')
    await reader.cancel()
    assert.deepEqual(await Promise.all([page('a', 20), page('b', 1)].map((view) => textOf(renderToStream(view)))), ['<p>aé</p>', '<p>bé</p>'])
  })

  it('renders little more than is read, gives the same as a string, and stops when cancelled', async () => {
    const store = observable()
    let rows = 0
    const Row = () => (rows++, store.subscribe(() => {}), <p>{'x'.repeat(1000)}</p>)
    const view = <main>{each(Array(2000), () => <Row />)}<hr /></main>
    const reader = renderToStream(view).getReader()
    await reader.read()
    await wait(10)
    assert.ok(rows > 0 && rows < 100, `${rows} rows`)
    await reader.cancel()
    assert.equal(store.getSubscriptionsCount(), 0)
    assert.equal(await textOf(renderToStream(view)), renderToString(view))
    assert.equal(store.getSubscriptionsCount(), 0)
  })

  it('renders nothing for a promise that resolves after the cancel', async () => {
    const reader = renderToStream(['a', wait(5).then(() => h(assert.fail))]).getReader()
    await reader.read()
    const pending = reader.read()
    await reader.cancel()
    await wait(20)
    assert.equal((await pending).done, true)
  })

  it('reports a rejection to onError and goes on, or else fails', async () => {
    const [errors, view] = [[], () => <p>{Promise.reject(Error('no'))}b</p>]
    assert.equal(await textOf(renderToStream(view, { onError: (error) => errors.push(error.message) })), '<p>b</p>')
    assert.deepEqual(errors, ['no'])
    await assert.rejects(textOf(renderToStream(view)), /no/)
  })
})
