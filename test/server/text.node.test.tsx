// Chosen cases of what test/server/agreement compares at random.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { defineElement, each, h, prop, unsafeHTML } from 'elko'
import { html, svg } from 'elko/lit'
import { renderElements, renderToStream, renderToString } from 'elko/server'
import { parseFragment } from 'parse5'

let tags = 0
const defined = (options, component) => (defineElement(`test-${++tags}`, options, component), `test-${tags}`)
const firstText = (markup) => parseFragment(markup).childNodes[0].childNodes[0].value
const streamed = (view) => new Response(renderToStream(view)).text()

describe('data on a server', () => {
  const json = '{"_$litType$":1,"strings":["<img src=x>"],"values":[]}'

  it('is never taken for a lit template', async () => {
    for (const data of [JSON.parse(json), [JSON.parse(json)], () => JSON.parse(json)]) {
      assert.throws(() => renderToString(html`<p>${data}</p>`), /cannot show an object/)
    }
    assert.throws(() => renderToString(html(['<img src=x>'])), /tags for template literals/)
    const tag = defined({ params: { data: prop.json() } }, ({ data }) => html`<p>${data}</p>`)
    const page = `<${tag} data='${json}'></${tag}>`
    assert.equal(await renderElements(page, { onError() {} }), page)
  })

  it('adds no declaration to a style', () => {
    const escapes = ['"a\r;position:fixed;"', '"a\f;position:fixed;"', 'url(a"b);position:fixed;")', '\\75 rl(a"b);position:fixed;")',
      'url(a/*);position:fixed;*/)', 'a{}position:fixed', '(];position:fixed;[)', 'red\\', '/*']
    for (const color of escapes) assert.equal(renderToString(<p style={{ color, top: 0 }} />), '<p style="top: 0;"></p>', color)
    for (const value of ['url(data:image/png;base64,AA==)', 'url(a\\ b\\).png)', 'url( "a;b" )', '\\5b8b \\4f53', '[a] 1fr /* ; */', 'red !important', '{"a":[1];}']) {
      assert.equal(parseFragment(renderToString(<p style={{ '--a': value }} />)).childNodes[0].attrs[0].value, `--a: ${value};`)
    }
    assert.equal(renderToString(html`<p style="color:${'red;position:fixed'};top:0"></p>`), '<p style="color:red;top:0"></p>')
    assert.equal(renderToString(html`<p style="margin-${'top:0;position:fixed;top'}:1px"></p>`), '<p style="margin-top:0"></p>')
    assert.equal(renderToString(html`<p style="${'color'}:${'red;position:fixed'}"></p>`), '<p style="color:red"></p>')
    assert.equal(renderToString(html`<p style="top:0;background:url('${"o'b"}');left:${1}px"></p>`), '<p style="top:0;left:1px"></p>')
    assert.equal(renderToString(<p style={{ '--a': '{}position:fixed', '--b': '!{}position:fixed' }} />), '<p></p>')
    assert.equal(renderToString(html`<p style="top:0;${'left:0;right:0'}"></p>`), '<p style="top:0;left:0;right:0"></p>')
  })

  it('is escaped for the namespace that the parser will choose', () => {
    const style = <style>{'<img>'}</style>
    assert.equal(renderToString(<svg><math><mi>{style}</mi></math></svg>), '<svg><math><mi><style>&lt;img&gt;</style></mi></math></svg>')
    assert.equal(renderToString(h('SVG', null, style)), '<svg><style>&lt;img&gt;</style></svg>')
    assert.match(renderToString(<svg><foreignObject>{h(defined({}, () => style))}</foreignObject></svg>), /<style><img><\/style>/)
  })

  it('is no script address, in any letter case', (t) => {
    t.mock.method(console, 'warn', () => {})
    for (const name of ['VALUES', 'vAlues']) {
      assert.equal(renderToString(<svg><animate {...{ [name]: 'a;javascript:x' }} /></svg>), '<svg><animate></animate></svg>')
    }
  })
})

describe('raw text', () => {
  it('is written as it is wherever that is possible', () => {
    for (const code of ['for (;i<scripts.length;) "</p><!--"', '"<!--<script></script\'>-->"']) {
      assert.equal(firstText(renderToString(<script>{code}</script>)), code)
    }
    const template = '<!-- ko if: a --><p>b</p><!-- /ko -->'
    assert.equal(firstText(renderToString(<script type="text/html">{template}</script>)), template)
    assert.equal(firstText(renderToString(<style>{'a { content: "</p>" }'}</style>)), 'a { content: "</p>" }')
  })

  it('keeps its meaning in JavaScript where it is not', async () => {
    for (const text of ['</script>', '<!--<SCRIPT >', '\\</script>']) {
      const code = firstText(renderToString(<script>{`export default [${JSON.stringify(text)}, 1</script/.exec('script').length]`}</script>))
      assert.deepEqual((await import(`data:text/javascript,${encodeURIComponent(code)}`)).default, [text, false])
    }
  })

  it('is refused in a language that has no escapes', () => {
    for (const text of ['</script>', '<!--<script>']) {
      assert.throws(() => renderToString(<script type="text/html">{text}</script>), /text of <script> holds .* no way to write/)
    }
  })
})

describe('a server writes what a browser builds:', () => {
  it('the first option with the value, by ASCII white space alone', () => {
    const options = [<option>a</option>, <option>{' b\u3000\n c '}</option>, <option>{'b\u3000 c'}</option>]
    const chosen = (props) => parseFragment(renderToString(h('select', props, options))).childNodes[0].childNodes.map((each) => each.attrs.length)
    assert.deepEqual([chosen({ value: 'b\u3000 c' }), chosen({ selectedIndex: 2 })], [[0, 1, 0], [0, 0, 1]])
  })

  it('a line break at the start of a <pre>, however it comes', async () => {
    const Text = () => '\na'
    for (const child of [Promise.resolve('\na'), unsafeHTML('\na'), <Text />, each(['\na'], (text) => text), ['', Promise.resolve(''), '\na']]) {
      assert.equal(firstText(await new Response(renderToStream(<pre>{child}</pre>, { onError: assert.fail })).text()), '\na')
    }
    assert.equal(firstText(await streamed(<pre>{Promise.resolve('a')}</pre>)), 'a')
  })

  it('a lit template’s own markup', () => {
    const written = '<iframe onload="go()" srcdoc="&lt;b&gt;"><p>a</p></iframe><a href="javascript:void 0" @click="open"></a>'
    assert.equal(renderToString(html`<iframe onload="go()" srcdoc="<b>"><p>a</p></iframe><a href="javascript:void 0" @click="open"><!--${'x'}--></a>`), written)
    assert.equal(renderToString(html`<noscript><img src=${'a'} alt="b">${'<'}</noscript>`), '<noscript><img src="a" alt="b">&lt;</noscript>')
    assert.equal(renderToString(html`<select><button class=${'a'}></button></select>`), '<select><button class="a"></button></select>')
  })

  it('a lit binding without quotes before a tag’s slash', () => {
    assert.equal(renderToString(html`<input ?disabled=${false}/><img src=${'a'}/><svg><circle r=${1}/><rect/></svg>`),
      '<input><img src="a"><svg><circle r="1"></circle><rect></rect></svg>')
  })

  it('properties that stand for an attribute or for the content', () => {
    assert.equal(renderToString(html`<button .disabled=${true} .id=${'a'} .textContent=${'<'}></button>`), '<button disabled id="a">&lt;</button>')
  })

  it('a shadow root’s slot assignment and registry', () => {
    const inner = defined({}, () => 'global')
    const markup = renderToString(h(defined({ shadow: { slotAssignment: 'manual', customElementRegistry: undefined } }, () => h(inner))))
    assert.match(markup, /shadowrootslotassignment="manual" shadowrootcustomelementregistry>/)
    assert.doesNotMatch(markup, /global/)
  })

  it('styles whose addresses mean the same as in the page', () => {
    const isLinked = (styles, href) => renderToString(h(defined({ styles }, () => null)), { stylesheet: () => href }).includes('<link')
    const background = (url) => `a { background: url(${url}) }`
    assert.deepEqual(['a.png', '"../a.png"', '/a.png', '#a', 'data:,'].map((url) => isLinked(background(url), '/s.css')), [false, false, true, true, true])
    assert.deepEqual(['/a.png', 'https://example.com/a.png'].map((url) => isLinked(background(url), 'https://example.com/s.css')), [false, true])
  })
})

describe('what the parser would rearrange', () => {
  const refused = {
    '<div> inside a <p>': <p><b><div /></b></p>,
    '<a> inside a <a>': <a><a /></a>,
    '<form> inside a <form>': <form><div><form /></div></form>,
    'text inside a <tbody>': <table><tbody>a</tbody></table>,
    '<x-row> inside a <tbody>': <table><tbody><x-row /></tbody></table>,
    '<td> inside a <div>': <div><td /></div>,
    '<div> inside a <g>': <svg><g><div /></g></svg>,
    '<b> inside a <title>': <title><b /></title>,
    'text inside a <br>': <br>a</br>,
    'read "viewbox" as "viewBox"': h('svg', { viewbox: '0 0 1 1' }),
    'wrong kind': <div>{svg`<circle />`}</div>,
    'value inside <template>': html`<template>${1}</template>`,
  }
  for (const [cause, view] of Object.entries(refused)) {
    it(`is refused: ${cause}`, () => assert.throws(() => renderToString(view), (error) => error.message.includes(cause)))
  }

  it('is told apart from pages, fragments and wrappers that it only adds', () => {
    const views = [
      <html><head><title>a</title><noscript><link /></noscript></head><body><p><button><div /></button></p></body></html>,
      [<tr><td /></tr>, <li><ul><li /></ul></li>],
      <table><col /><tr><input type="hidden" /><td><table /></td></tr></table>,
      <svg viewBox="0 0 1 1" tabIndex={0}><a><clipPath /><feDropShadow /></a></svg>,
      <select><optgroup><option><img /></option></optgroup><hr /></select>,
      h(defined({}, () => [<td />, <slot />])),
    ]
    for (const view of views) assert.match(renderToString(view, { onError: (error) => assert.fail(error) }), /^</)
  })

  it('includes a page’s own markup, once it has moved to a slot', async () => {
    const tag = defined({ shadow: false }, () => <p><slot /></p>)
    const [page, errors] = [`<${tag}><div></div></${tag}>`, []]
    assert.equal(await renderElements(page, { onError: (error) => errors.push(error.message) }), page)
    assert.match(errors.join(), /<div> inside a <p>/)
  })
})
