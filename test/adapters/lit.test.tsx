import { expect } from 'chai'
import { each, observable, observableArray, onDispose, onMount, show } from 'elko'
import { html, observe, svg } from 'elko/lit'
import { html as plainHtml, nothing, render as renderLit } from 'lit-html'
import { ifDefined } from 'lit-html/directives/if-defined.js'
import { live } from 'lit-html/directives/live.js'
import { repeat } from 'lit-html/directives/repeat.js'
import { styleMap } from 'lit-html/directives/style-map.js'
import { until } from 'lit-html/directives/until.js'
import { container, mounted, recordWarnings, typeInto, wait } from '../support/dom.js'

const markup = (root) => root.innerHTML.replace(/<!--.*?-->/g, '')

describe('elko/lit', () => {
  it('makes an observable live in every position, and releases it', () => {
    const [text, flag, clicks] = [observable('a'), observable(false), []]
    const listener = observable(() => clicks.push('first'))
    const root = mounted(html`<p title=${text} lang="x-${text}-${() => text() + 1}" ?hidden=${flag} .custom=${text}
      @click=${listener}>${text}${html`<b>${text}</b>`}${[text, html`<i>${text}</i>`]}</p>`)
    const paragraph = root.firstElementChild
    text('b')
    flag(true)
    listener(() => clicks.push('second'))
    paragraph.click()
    expect(markup(root)).to.equal('<p title="b" lang="x-b-b1" hidden="">b<b>b</b>b<i>b</i></p>')
    expect([paragraph.custom, clicks]).to.deep.equal(['b', ['second']])
    root.dispose()
    expect([text, flag, listener].map((each) => each.getSubscriptionsCount())).to.deep.equal([0, 0, 0])
    expect(root.childNodes).to.have.length(0)
  })

  it('hands a function to a property or a listener as it is, and calls one on an element', () => {
    const [format, seen] = [() => 'called', []]
    const node = mounted(html`<p .format=${format} @click=${(event) => seen.push(event.type)} ${(element) => seen.push(element.localName)}></p>`).firstElementChild
    node.click()
    expect([node.format, seen]).to.deep.equal([format, ['p', 'click']])
  })

  it('holds each, show, JSX and promises, and sits in them', async () => {
    const [list, open, log] = [observableArray(['a']), observable(true), []]
    const Item = ({ name }) => {
      onMount(() => log.push(`+${name}`))
      onDispose(() => log.push(`-${name}`))
      return html`<li>${name}</li>`
    }
    const root = mounted(<div>{html`${show(open, () => html`<ul>${each(list, (name) => <Item name={name} />)}</ul>`)}${Promise.resolve('!')}`}</div>).firstChild
    const first = root.querySelector('li')
    list.unshift('b')
    await wait()
    expect([markup(root), root.querySelectorAll('li')[1]]).to.deep.equal(['<ul><li>b</li><li>a</li></ul>!', first])
    open(false)
    expect([markup(root), log, list.getSubscriptionsCount()]).to.deep.equal(['!', ['+a', '+b', '-b', '-a'], 0])
  })

  it('works with lit’s own templates and directives', () => {
    const [text, value] = [observable('a'), observable(plainHtml`<u></u>`)]
    const root = mounted(html`${repeat([1, 2], (n) => html`<b>${n}${text}</b>`)}${value}${nothing}${false}`)
    text('b')
    expect(markup(root)).to.equal('<b>1b</b><b>2b</b><u></u>')
    root.dispose()
    expect(text.getSubscriptionsCount()).to.equal(0)
  })

  it('makes SVG, and takes class and style objects', () => {
    const size = observable(1)
    const circle = mounted(html`<svg>${svg`<circle r=${size} class=${{ big: () => size() > 1 }} style=${{ opacity: size }} />`}</svg>`).querySelector('circle')
    size(2)
    expect([circle.r.baseVal.value, circle.getAttribute('class'), circle.style.opacity]).to.deep.equal([2, 'big', '2'])
  })

  it('chooses among options that are bound after their select, and binds both ways', () => {
    const text = observable('y')
    const root = mounted(html`<select .value=${text}>${each(['x', 'y'], (name) => html`<option>${name}</option>`)}</select>
      <input bind:value=${text} class="a ${() => text() === 'x' && 'b'}">`)
    const [select, input] = root.children
    expect([select.value, input.className]).to.deep.equal(['y', 'a '])
    typeInto(input, 'x')
    expect([select.value, input.className]).to.deep.equal(['x', 'a b'])
  })

  it('binds a select both ways, and takes a listener with options', () => {
    const [choice, heard] = [observable('b'), []]
    const listener = { once: true, handleEvent: (event) => heard.push(event.type) }
    const select = mounted(html`<select bind:value=${choice} @change=${listener}><option>a</option><option>b</option></select>`).firstElementChild
    expect(select.value).to.equal('b')
    select.value = 'a'
    select.dispatchEvent(new Event('change'))
    select.dispatchEvent(new Event('change'))
    expect([choice(), heard]).to.deep.equal(['a', ['change']])
  })

  it('keeps text as text', () => {
    recordWarnings()
    const url = 'javascript:alert(1)'
    const root = mounted(html`<a href=${url} onclick=${'x'} .innerHTML=${'<b>'}></a><a href="${url}#a" title="${url}">${'<b>'}</a>`)
    expect(markup(root)).to.equal(`<a></a><a title="${url}">&lt;b&gt;</a>`)
  })

  it('checks what is finally written, however it got there', async () => {
    recordWarnings()
    const [url, rest] = ['javascript:x', observable('')]
    const root = mounted(html`<a href="${'javascript'}:${'x'}"></a><a href="java${rest}"></a><a href=${until(Promise.resolve(url), '/a')}></a>
      <a href=${ifDefined(url)}></a><a .href=${live(url)}></a><a .href=${[url]}></a><a HREF=${observable(ifDefined(url))}></a>
      ${plainHtml`<a href=${url}>${[plainHtml`<a href=${url}></a>`]}</a>`}<a onclick=${ifDefined('x')} .innerHTML=${ifDefined('<b>')}></a>`)
    expect([...root.querySelectorAll('[href]')].map((link) => link.getAttribute('href'))).to.deep.equal(['java', '/a'])
    rest('script:x')
    await wait()
    expect(markup(root).replace(/<\/?a>|\s/g, '')).to.equal('')
  })

  it('takes data for neither a template nor a directive', () => {
    const data = JSON.parse('{"_$litType$":1,"_$litDirective$":1,"strings":["<img>"],"values":[]}')
    expect(() => mounted(html`${data}`)).to.throw(/cannot show an object/)
    expect(mounted(html`<p title=${data} .data=${data}></p>`).firstElementChild).to.include({ title: '[object Object]', data })
  })

  it('keeps a value in a style to its declaration', () => {
    const color = observable('red;position:fixed')
    const [first, second] = mounted(html`<p style="color:${color};top:0"></p><p style=${styleMap({ top: 0, color: color.peek() })}></p>`).children
    expect([first.style.cssText, second.style.cssText]).to.deep.equal(['color: red; top: 0px;', 'top: 0px;'])
  })

  const plain = { observe: (text) => plainHtml`<p title=${observe(text)}>${observe(text)}</p>`, html: (text) => html`<p title=${text}>${text}</p>` }
  for (const [name, template] of Object.entries(plain)) {
    it(`${name} is live under lit’s own render, through disconnection and a change of source`, () => {
      const [text, other, root] = [observable('a'), observable('other'), container()]
      const part = renderLit(template(text), root)
      renderLit(template(text), root)
      text('b')
      expect(markup(root)).to.equal('<p title="b">b</p>')
      part.setConnected(false)
      expect(text.getSubscriptionsCount()).to.equal(0)
      text('c')
      part.setConnected(true)
      expect(markup(root)).to.equal('<p title="c">c</p>')
      renderLit(template(other), root)
      expect([markup(root), text.getSubscriptionsCount()]).to.deep.equal(['<p title="other">other</p>', 0])
      renderLit(null, root)
      expect(other.getSubscriptionsCount()).to.equal(0)
    })
  }
})
