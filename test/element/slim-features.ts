// Each feature of an element, as a whole program that uses no other. `add` puts markup in the page and gives its element.
// `parts` are the optional modules of src/element that its bundle has, and `server` says that it needs that option.
const SSR = `'<x-a elko-ssr="2" elko-props="{&quot;n&quot;:5}"><template shadowrootmode="open"><b>old</b><!--/elko--></template>child</x-a>'`

export const FEATURES = {
  'nothing but a view': {
    source: `const type = defineElement('x-a', {}, () => <b>a</b>)
      return [add('<x-a></x-a>').shadowRoot.innerHTML, defineElement('x-a', {}, () => 'b') === type, warnings.length]`,
    parts: [],
    result: ['<b>a</b>', true, 1],
  },
  'props, and one that is set early': {
    source: `const element = add('<x-a n="1" size="L" on></x-a>')
      element.n = 2
      defineElement('x-a', { params: { n: prop.number(0), size: prop.oneOf(['s', 'l']), on: prop.boolean(), s: prop.string('d') } }, ({ n }) => n)
      const first = [element.n, element.size, element.on, element.s]
      element.setAttribute('n', 'x')
      return [first, element.shadowRoot.textContent, element.observables.n(), warnings.length]`,
    parts: [],
    result: [[2, 'l', true, 'd'], '0', 0, 1],
  },
  'copies of a default': {
    source: `const A = elementClass({ params: { a: prop.json([]), b: prop.value({}), c: prop.custom({ parse: (text) => [text] }, []) } }, () => null)
      customElements.define('x-a', A)
      const [one, two] = [new A(), new A()]
      return ['a', 'b', 'c'].map((name) => one[name] === two[name])`,
    parts: [],
    result: [false, false, false],
  },
  reflect: {
    source: `defineElement('x-a', { params: { n: prop.number(0, { reflect: true }) } }, () => null)
      const element = add('<x-a></x-a>')
      return [3, undefined].map((value) => ((element.n = value), element.getAttribute('n')))`,
    parts: ['reflect'],
    result: ['3', null],
  },
  notify: {
    source: `defineElement('x-a', { params: { n: prop.oneOf([0, 1, 2], 0, { notify: true }) } }, () => null)
      const [element, heard] = [add('<x-a></x-a>'), []]
      element.addEventListener('n-changed', ({ detail }) => heard.push(detail))
      element.n = 1
      element.observables.n(2)
      return heard`,
    parts: ['notify'],
    result: [2],
  },
  commands: {
    source: `const heard = []
      const A = defineElement('x-a', { params: { go: command() } }, ({ go }) => void go.subscribe((message) => heard.push(message)))
      const element = Object.assign(new A(), { id: 'a' })
      element.go('early')
      document.body.append(element)
      add('<button commandfor="a" command="--go" value="pressed"></button>').click()
      return heard`,
    parts: ['command'],
    result: ['early', 'pressed'],
  },
  'a command and an event that are written by hand': {
    source: `defineElement('x-a', { params: { go: { kind: 'command' }, went: { kind: 'event', options: {} } } }, ({ go, went }) => void go.subscribe(went.send))
      const [element, heard] = [add('<x-a></x-a>'), []]
      element.addEventListener('went', ({ detail }) => heard.push(detail))
      element.go(1)
      return heard`,
    parts: ['command', 'event'],
    result: [1],
  },
  queries: {
    source: `defineElement('x-a', { params: { twice: query() } }, ({ twice }) => twice.answer((n) => n * 2))
      return add('<x-a></x-a>').twice(2)`,
    parts: ['query'],
    result: 4,
  },
  events: {
    source: `const heard = []
      document.addEventListener('was-made', ({ detail }) => heard.push(detail))
      defineElement('x-a', { params: { wasMade: event() } }, ({ wasMade }) => void wasMade.send(1))
      add('<x-a></x-a>')
      return heard`,
    parts: ['event'],
    result: [1],
  },
  "the component's second argument": {
    source: `defineElement('x-a', {}, (_, { element, internals }) => element.localName + (internals instanceof ElementInternals))
      return add('<x-a></x-a>').shadowRoot.textContent`,
    parts: ['access'],
    result: 'x-atrue',
  },
  'plain styles': {
    source: `const colour = 'rgb(1, 2, 3)'
      defineElement('x-a', { styles: [css\`:host { color: \${colour} }\`, css\`:host::before { content: "\\2014" }\`, css\`:host { order: 2 }\`] }, () => null)
      const element = add('<x-a></x-a>')
      return [getComputedStyle(element).color, getComputedStyle(element, '::before').content, getComputedStyle(element).order]`,
    parts: ['styles/plain'],
    result: ['rgb(1, 2, 3)', '"—"', '2'],
  },
  'styles with @property': {
    source: `defineElement('x-a', { styles: css\`@property --n { syntax: '<integer>'; inherits: false; initial-value: 7 } :host { order: var(--n) }\` }, () => null)
      return getComputedStyle(add('<x-a></x-a>')).order`,
    parts: ['styles/any', 'styles/plain'],
    result: '7',
  },
  'styles with @import': {
    source: `defineElement('x-a', { styles: '@import "data:text/css,:host{order:3}";' }, () => null)
      const element = add('<x-a></x-a>')
      await new Promise((resolve) => element.shadowRoot.querySelector('link').addEventListener('load', resolve))
      return getComputedStyle(element).order`,
    parts: ['styles/any', 'styles/plain'],
    result: '3',
  },
  'light DOM': {
    source: `defineElement('x-a', { shadow: false }, () => <p><slot /></p>)
      const element = add('<x-a>one</x-a>')
      element.appendChild(new Text('two'))
      await tick()
      return element.querySelector('p').textContent`,
    parts: ['light/part'],
    result: 'onetwo',
  },
  'styles in light DOM': {
    source: `defineElement('x-a', { shadow: false, styles: css\`x-a { order: 4 }\` }, () => null)
      const element = add('<x-a></x-a>')
      const { order } = getComputedStyle(element)
      element.remove()
      await tick()
      return [order, document.adoptedStyleSheets.length]`,
    parts: ['light/part', 'styles/any', 'styles/light', 'styles/plain'],
    result: ['4', 0],
  },
  'a closed root, and a copy of a clonable one': {
    source: `defineElement('x-a', { shadow: 'closed' }, () => 'a')
      defineElement('x-b', { shadow: { clonable: true } }, () => 'b')
      const copy = document.body.appendChild(add('<x-b></x-b>').cloneNode(true))
      return [add('<x-a></x-a>').shadowRoot, copy.shadowRoot.textContent]`,
    parts: [],
    result: [null, 'b'],
  },
  'a scoped registry': {
    source: `const registry = new CustomElementRegistry()
      registry.define('x-b', elementClass({}, () => 'inner'))
      defineElement('x-a', { shadow: { customElementRegistry: registry } }, () => <div><x-b /></div>)
      return add('<x-a></x-a>').shadowRoot.querySelector('x-b').shadowRoot.textContent`,
    parts: ['scoped-registry'],
    result: 'inner',
  },
  'a form control': {
    source: `defineElement('x-a', { params: { value: prop.string('a'), name: prop.string() }, form: formControl('value') }, () => null)
      const form = add('<form><x-a></x-a></form>')
      Object.assign(form.firstChild, { name: 'field', value: 'b' })
      const sent = [...new FormData(form)]
      form.reset()
      return [sent, form.firstChild.value]`,
    parts: ['access', 'form/field', 'reflect'],
    result: [[['field', 'b']], 'a'],
  },
  'slotted, states and onMove': {
    source: `let moves = 0
      defineElement('x-a', {}, () => {
        const children = slotted()
        hostStates({ full: () => children().length })
        onMove(() => moves++)
      })
      const element = document.body.appendChild(add('<x-a>text</x-a>'))
      return [element.matches(':state(full)'), moves]`,
    parts: ['access'],
    result: [true, 1],
  },
  faults: {
    source: `const heard = []
      document.addEventListener('elko-error', (fault) => (heard.push(fault.detail), fault.preventDefault()))
      defineElement('x-a', {}, () => { throw 'broken' })
      add('<x-a></x-a>')
      return heard`,
    parts: [],
    result: ['broken'],
  },
  'keep-alive': {
    source: `let disposals = 0
      defineElement('x-a', {}, () => onDispose(() => disposals++))
      const element = add('<x-a keep-alive></x-a>')
      element.remove()
      await tick()
      const whileKept = disposals
      element.removeAttribute('keep-alive')
      await tick()
      return [whileKept, disposals]`,
    parts: [],
    result: [0, 1],
  },
  'another window': {
    source: `let dispose
      const disposal = new Promise((resolve) => (dispose = resolve))
      defineElement('x-a', { styles: ':host { order: 5 }' }, () => onDispose(dispose))
      const frame = add('<iframe></iframe>')
      const element = frame.contentDocument.body.appendChild(add('<x-a></x-a>'))
      const { order } = frame.contentWindow.getComputedStyle(element)
      frame.remove()
      await disposal
      return order`,
    parts: ['styles/plain'],
    result: '5',
  },
  'options that the compiler cannot see': {
    source: `const define = (tag, options, component) => defineElement(tag, options, component)
      define('x-a', { params: { n: prop.number(0, { reflect: true }) }, shadow: false, styles: 'x-a { order: 6 }' }, ({ n }) => n)
      const element = Object.assign(add('<x-a></x-a>'), { n: 1 })
      const refusals = [[{ params: { remove: prop.string() } }, () => null], [{ styles: {} }, () => null], [{ form: 'a' }, () => null], [{}]]
        .filter((given) => { try { define('x-b', ...given) } catch ({ message }) { return message.startsWith('elko: <x-b>: ') } })
      return [element.getAttribute('n'), element.textContent, getComputedStyle(element).order, refusals.length]`,
    parts: ['access', 'checks', 'command', 'event', 'light/part', 'notify', 'reflect', 'scoped-registry', 'styles/any', 'styles/light', 'styles/plain'],
    result: ['1', '1', '6', 4],
  },
  'defer-hydration, which server: false ignores': {
    source: `defineElement('x-a', {}, () => 'a')
      return add('<x-a defer-hydration></x-a>').shadowRoot.textContent`,
    parts: [],
    result: 'a',
  },
  'defer-hydration': {
    server: true,
    source: `defineElement('x-a', {}, () => 'a')
      const element = add('<x-a defer-hydration></x-a>')
      const before = element.shadowRoot
      element.removeAttribute('defer-hydration')
      return [before, element.shadowRoot.textContent]`,
    parts: ['access', 'server-support'],
    result: [null, 'a'],
  },
  "a server's markup, and a morph": {
    server: true,
    source: `defineElement('x-a', { params: { n: prop.value(0) } }, ({ n }) => <b>{n}</b>)
      const element = add(${SSR})
      const first = [element.outerHTML, element.shadowRoot.innerHTML]
      element.setAttribute('elko-props', '{"n":6}')
      await tick()
      return [...first, element.shadowRoot.innerHTML]`,
    parts: ['access', 'server-support'],
    result: ['<x-a>child</x-a>', '<b>5</b>', '<b>6</b>'],
  },
  hydration: {
    server: true,
    imports: "import 'elko/hydrate'",
    source: `document.body.setHTMLUnsafe(${SSR})
      const element = document.body.firstChild
      const node = element.shadowRoot.firstChild
      defineElement('x-a', { params: { n: prop.value(0) } }, () => <b>old</b>)
      return [element.shadowRoot.firstChild === node, element.n]`,
    parts: ['access', 'server-support'],
    result: [true, 5],
  },
  'an island': {
    server: true,
    imports: "import { islands } from 'elko/islands'",
    source: `const element = add('<x-a island="interaction"></x-a>')
      islands({ 'x-a': async () => {} })
      defineElement('x-a', {}, () => 'awake')
      const before = element.shadowRoot
      element.click()
      while (!element.shadowRoot) await tick()
      return [before, element.shadowRoot.textContent]`,
    parts: ['access', 'server-support'],
    result: [null, 'awake'],
  },
}
