// Each feature of a view, as a whole program that uses no other. `rootOf` starts an element and gives its root.
// `parts` are the optional modules of src/dom that the bundle has, where that is the point of the case.
export const FEATURES = {
  'fixed attributes and text': {
    source: `return rootOf(defineElement('x-a', {}, () => <p id="a" class="b" tabindex={0} hidden>c<br /></p>)).innerHTML`,
    parts: [],
    result: '<p id="a" class="b" tabindex="0" hidden="">c<br></p>',
  },
  'a prop as text, which is put back after a translation': {
    source: `defineElement('x-a', { params: { n: prop.number(1) } }, ({ n }) => <p>Total: {n}, {() => n() || ''}{n() * 2}</p>)
      const element = add('x-a')
      element.shadowRoot.firstChild.innerHTML = '<font>Summe: 1, 12</font>'
      return [3, 0, 4].map((n) => ((element.n = n), element.shadowRoot.innerHTML))`,
    parts: [],
    result: ['<p>Total: 3, 36</p>', '<p>Total: 0, 0</p>', '<p>Total: 4, 48</p>'],
  },
  'a sentence, whose words a translator moves': {
    source: `defineElement('x-a', { params: { n: prop.number(1) } }, ({ n }) => <p>{n} in <a>cart</a>.</p>)
      const element = add('x-a')
      const paragraph = element.shadowRoot.firstChild
      const font = (textContent) => Object.assign(document.createElement('font'), { textContent })
      paragraph.replaceChildren(paragraph.firstElementChild, font('に1個'), font('。'))
      element.n = 2
      return paragraph.innerHTML`,
    parts: ['mount', 'sentences'],
    result: '2 in <a>cart</a>.',
  },
  'a live choice between a prop and text': {
    source: `defineElement('x-a', { params: { n: prop.number(1) } }, ({ n }) => <p>{n() ? n : 'none'}</p>)
      const element = add('x-a')
      return [2, 0, 3].map((n) => ((element.n = n), element.shadowRoot.textContent))`,
    result: ['2', 'none', '3'],
  },
  'a name that hides a prop': {
    source: `defineElement('x-a', { params: { n: prop.number(1) } }, ({ n }) => <p>{[<b />].map((n) => <i>{n}</i>)}</p>)
      return add('x-a').shadowRoot.innerHTML`,
    result: '<p><i><b></b></i></p>',
  },
  'any child': {
    source: `const [live, node, later] = [observable('a'), new Text('b'), Promise.resolve(<i />)]
      const date = { toString: () => 'c' }
      const root = rootOf(defineElement('x-a', {}, () => <p>{live}{node}{date}{later}</p>))
      live(<b />)
      await later
      return root.innerHTML`,
    parts: ['mount', 'sentences'],
    result: '<p><b></b>bc<i></i></p>',
  },
  'a view that is not always one element': {
    source: `defineElement('x-a', { params: { on: prop.boolean() } }, ({ on }) => {
        if (on.peek()) return <b />
        return ['a', <i />]
      })
      return add('x-a').shadowRoot.innerHTML`,
    parts: ['mount', 'sentences'],
    result: 'a<i></i>',
  },
  'live attributes': {
    source: `const on = observable(true)
      const root = rootOf(defineElement('x-a', {}, () => <p hidden={on} aria-busy={on} title={on() ? 'a' : null} />))
      const before = root.innerHTML
      on(false)
      return [before, root.innerHTML]`,
    parts: ['binding'],
    result: ['<p hidden="" aria-busy="true" title="a"></p>', '<p aria-busy="false"></p>'],
  },
  'addresses, markup and code, which are refused': {
    source: `const url = observable('/a')
      const root = rootOf(defineElement('x-a', {}, () => <p><a href={url} /><a HREF="javascript:1" onclick="1" ONBLUR="1" /><iframe srcdoc="<b>" /></p>))
      const before = root.querySelector('a').getAttribute('href')
      url(' java\\nscript:1')
      return [before, root.innerHTML]`,
    result: ['/a', '<p><a></a><a></a><iframe></iframe></p>'],
  },
  'attributes that have words of their own': {
    source: `const no = false
      return rootOf(defineElement('x-a', {}, () => <input translate={no} autocomplete spellcheck tabIndex={1} />)).innerHTML`,
    result: '<input translate="no" autocomplete="on" spellcheck="true" tabindex="1">',
  },
  'class and style': {
    source: `const on = observable(false)
      const root = rootOf(defineElement('x-a', {}, () => <p class={['a', { on }]} style={{ fontSize: () => on() && '1px' }} />))
      on(true)
      return root.innerHTML`,
    parts: ['binding'],
    result: '<p class="a on" style="font-size: 1px;"></p>',
  },
  listeners: {
    source: `const heard = []
      const hear = ({ type }) => heard.push(type)
      const { firstChild } = rootOf(defineElement('x-a', {}, () => <p onClick={hear} on:a-B={hear} on$c={hear} />))
      for (const type of ['click', 'a-B', 'c', 'a-b']) firstChild.dispatchEvent(new Event(type))
      return heard`,
    parts: ['listen'],
    result: ['click', 'a-B', 'c'],
  },
  'a ref, which comes last': {
    source: `let seen
      rootOf(defineElement('x-a', {}, () => <p ref={(p) => (seen = [p.outerHTML, p.parentNode])} id="a" key="k">b</p>))
      return seen`,
    parts: [],
    result: ['<p id="a">b</p>', null],
  },
  'prop: and attr:': {
    source: `const text = observable('a')
      const root = rootOf(defineElement('x-a', {}, () => <input prop:title={text} attr$value={text} />))
      text('b')
      return root.innerHTML`,
    result: '<input title="b" value="b">',
  },
  'a control’s state and default': {
    source: `const form = rootOf(defineElement('x-a', {}, () => <form><input value="500" type="range" max="900" /><input type="checkbox" checked /></form>)).firstChild
      form[0].value = 1
      form[1].click()
      form.reset()
      return [form[0].value, form[1].checked]`,
    parts: ['binding', 'listen', 'state'],
    result: ['500', true],
  },
  'a select’s value': {
    source: `const select = rootOf(defineElement('x-a', {}, () => <select value={2}><option value={1} /><option value={2} /></select>)).firstChild
      return [select.selectedIndex, select[1].defaultSelected]`,
    parts: ['binding', 'listen', 'select', 'state'],
    result: [1, true],
  },
  'bind:value': {
    source: `const size = observable(1)
      const input = rootOf(defineElement('x-a', {}, () => <input type="number" bind:value={size} />)).firstChild
      const before = input.value
      input.value = '2'
      input.dispatchEvent(new Event('input'))
      return [before, size()]`,
    parts: ['binding', 'listen', 'two-way'],
    result: ['1', 2],
  },
  'bind: on a select': {
    source: `const [a, b] = [{}, {}]
      const chosen = observable(b)
      const select = rootOf(defineElement('x-a', {}, () => <select bind:value={chosen}><option value={a} /><option value={b} /></select>)).firstChild
      const before = select.selectedIndex
      select.selectedIndex = 0
      select.dispatchEvent(new Event('change'))
      return [before, chosen() === a]`,
    result: [1, true],
  },
  'bind:checked and bind:group': {
    source: `const [on, list] = [observable(false), observable([])]
      const root = rootOf(defineElement('x-a', {}, () => <p><input type="checkbox" bind:checked={on} /><input bind$group={list} type="checkbox" value={7} /></p>))
      for (const input of root.querySelectorAll('input')) input.click()
      return [on(), list()]`,
    result: [true, [7]],
  },
  'SVG and MathML': {
    source: `const Link = () => <a xlink:href="#a" />
      const root = rootOf(defineElement('x-a', {}, () => <p><svg viewBox="0 0 1 1"><Link /><foreignObject><a /></foreignObject></svg><math><mi /></math></p>))
      const link = root.querySelector('a')
      return [link.href.baseVal, ...[...root.querySelectorAll('a, mi')].map((element) => element.constructor.name)]`,
    result: ['#a', 'SVGAElement', 'HTMLAnchorElement', 'MathMLElement'],
  },
  'render, into SVG': {
    source: `const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg')
      const dispose = render([<circle r="1" />, 'a'], svg)
      const shown = [svg.firstElementChild.constructor.name, svg.textContent]
      dispose()
      return [...shown, svg.childNodes.length]`,
    parts: ['creation', 'mount', 'sentences'],
    result: ['SVGCircleElement', 'a', 0],
  },
  'a custom element': {
    source: `customElements.define('x-other', class extends HTMLElement { list = [] })
      const heard = []
      const other = rootOf(defineElement('x-a', {}, () => <x-other list={[1]} size="2" onWasRated={() => heard.push(1)} onclick={() => heard.push(2)} />)).firstChild
      other.dispatchEvent(new Event('was-rated'))
      other.click()
      return [other.list, other.outerHTML, heard]`,
    parts: ['binding', 'creation', 'custom-props', 'listen'],
    result: [[1], '<x-other size="2"></x-other>', [1, 2]],
  },
  'a customized built-in element': {
    source: `class Fancy extends HTMLButtonElement {}
      customElements.define('x-fancy', Fancy, { extends: 'button' })
      return rootOf(defineElement('x-a', {}, () => <button is="x-fancy" />)).firstChild instanceof Fancy`,
    parts: ['creation'],
    result: true,
  },
  'a template’s content': {
    source: `return rootOf(defineElement('x-a', {}, () => <template><b /></template>)).firstChild.content.childNodes.length`,
    result: 1,
  },
  'slots in light DOM, and a child that names one': {
    source: `defineElement('x-light', { shadow: false }, () => <p><slot name="a">none</slot></p>)
      const on = observable(true)
      const root = rootOf(defineElement('x-a', {}, () => <x-light>{() => on() && <b slot="a">b</b>}</x-light>))
      await tick()
      const before = root.querySelector('p').textContent
      on(false)
      await tick()
      return [before, root.textContent]`,
    result: ['b', 'none'],
  },
  'components, with a spread': {
    source: `function Card({ title, children }) { return <><h1>{title}</h1>{children}</> }
      return rootOf(defineElement('x-a', {}, () => <Card {...{ title: 'a' }}>b</Card>)).innerHTML`,
    result: '<h1>a</h1>b',
  },
  'each and show': {
    source: `const list = observable([1])
      const root = rootOf(defineElement('x-a', {}, () => show(() => list().length, () => each(list, (n) => <i>{n}</i>), 'none')))
      return [[2, 1], []].map((items) => (list(items), root.innerHTML))`,
    result: ['<i>2</i><i>1</i>', 'none'],
  },
  'a spread on an element': {
    source: `return rootOf(defineElement('x-a', {}, () => <p><a {...{ href: 'javascript:1', class: { a: 1 } }} /></p>)).innerHTML`,
    isGeneral: true,
    result: '<p><a class="a"></a></p>',
  },
  'a tag in a variable': {
    source: `function Tag() {}
      const Heading = ({ Tag }) => <Tag id="a" />
      return rootOf(defineElement('x-a', {}, () => <Heading Tag="h1" />)).innerHTML`,
    isGeneral: true,
    result: '<h1 id="a"></h1>',
  },
  h: {
    source: `return rootOf(defineElement('x-a', {}, () => <p>{h('b', { class: ['a'] })}</p>)).innerHTML`,
    isGeneral: true,
    result: '<p><b class="a"></b></p>',
  },
  'content that is source': {
    source: `return rootOf(defineElement('x-a', {}, () => <noscript><b>a</b></noscript>)).firstChild.textContent`,
    isGeneral: true,
    result: '<b>a</b>',
  },
  'a lit template': {
    source: `const root = rootOf(defineElement('x-a', {}, () => html\`<svg>\${<circle r="1" />}</svg>\`))
      return root.querySelector('circle').constructor.name`,
    isGeneral: true,
    result: 'SVGCircleElement',
  },
}
