import { expect } from 'chai'
import { event, observable } from 'elko'
import { afterTest, container, defined, record, recordLoggedErrors, typeInto, until, wait } from '../support/dom.js'
import { Field, log, Probe } from './probes.js'

for (const [version, path] of [[18, '../hosts/react-18/react.bundle.ts'], [19, '../hosts/react.bundle.ts']]) {
  describe(`elko/react in React ${version}`, () => {
    let host, h, show, parent, errors

    before(async function () {
      this.timeout(60_000)
      host = await import(path)
      h = host.React.createElement
      expect(parseInt(host.React.version)).to.equal(version)
    })

    beforeEach(() => {
      errors = recordLoggedErrors()
      const root = host.client.createRoot((parent = container()))
      afterTest(() => root.unmount())
      show = (view) => host.ReactDOM.flushSync(() => root.render(h(host.React.StrictMode, null, view)))
    })

    it('starts the element with its props, and applies only what changes', () => {
      const [Wrapped, items] = [host.createComponent(Probe), [1]]
      show(h(Wrapped, { label: 'a', items, className: 'styled' }))
      const heard = record(parent.firstChild.observables.items)
      show(h(Wrapped, { label: 'b', items, className: 'styled' }))
      expect([log.findLast((entry) => entry.startsWith('start')), heard, errors]).to.deep.equal(['start a', [], []])
      expect(parent.firstChild).to.include({ label: 'b', items, className: 'styled' })
    })

    it('gives a form control its name, its state and its listeners', () => {
      const [Wrapped, heard] = [host.createComponent(Field), []]
      const props = { name: 'n', onChange: (event) => heard.push(event.type), onValueChanged: (event) => heard.push(event.detail) }
      show(h(Wrapped, { ...props, disabled: false }))
      typeInto(parent.firstChild.shadowRoot.firstChild, 'a')
      expect([heard, parent.firstChild.name, parent.firstChild.disabled]).to.deep.equal([['a', 'change'], 'n', false])
      show(h(Wrapped, { ...props, disabled: true }))
      expect(parent.firstChild.matches(':disabled')).to.equal(true)
    })

    it('takes a controlled field back to React’s value, and gives it a form', async () => {
      const Wrapped = host.createComponent(Field)
      function Digits() {
        const [value, setValue] = host.React.useState('1')
        return h(Wrapped, { value, form: 'f', onInput: (event) => setValue(event.target.value.replace(/\D/g, '')) })
      }
      show(h(Digits))
      typeInto(parent.firstChild.shadowRoot.firstChild, '1a')
      await until(() => parent.firstChild.value === '1')
      expect(parent.firstChild.getAttribute('form')).to.equal('f')
    })

    const attributesOf = (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))
    const [FLAG, WORD] = [[true, false, true, 0], [true, false, 'true', 'false']]
    const GLOBALS = {
      hidden: FLAG, itemScope: FLAG, autoFocus: FLAG, inert: version === 19 ? FLAG : [''],
      draggable: WORD, spellCheck: WORD, contentEditable: [...WORD, 'inherit', 'plaintext-only'],
      'aria-hidden': WORD, 'aria-level': [1, 0], 'data-on': [...WORD, 0, ''], tabIndex: [0, -1, '2'],
      translate: ['no', 'yes'], dir: ['rtl', 'ltr'], popover: ['auto', '', 'manual'], autoCorrect: ['off', 'on'],
      autoCapitalize: ['words', 'off'], inputMode: ['tel', 'none'], enterKeyHint: ['go', 'done'],
      style: [{ color: 'red', width: 2, '--a': 1 }, { color: 'blue' }],
      ...Object.fromEntries(['title', 'id', 'className', 'lang', 'slot', 'role', 'accessKey', 'nonce', 'part', 'exportparts',
        'itemProp', 'prefix', 'about', 'aria-label'].map((name) => [name, ['a', '', 'b c']])),
    }
    for (const [name, values] of Object.entries(GLOBALS)) {
      it(`sets, changes and drops ${name} as on a <div>`, () => {
        const Wrapped = host.createComponent(Probe)
        const steps = values.map((value) => ({ [name]: value }))
        for (const props of [...steps, {}, steps[0], { [name]: undefined }, steps[0], { [name]: null }]) {
          // React 18 leaves `autoFocus` off a new <div>, but writes it at an update by mistake.
          const key = version === 18 && name === 'autoFocus' ? JSON.stringify(props) : undefined
          show(h('section', { key }, h('div', props), h(Wrapped, props)))
          const [div, element] = parent.firstChild.children
          expect(attributesOf(element), JSON.stringify(props)).to.deep.equal(attributesOf(div))
          expect(document.activeElement).to.not.equal(element)
        }
        expect(errors).to.deep.equal([])
      })
    }

    it('focuses a form control with autoFocus, as an <input>', () => {
      show(h(host.createComponent(Field), { autoFocus: true }))
      expect(document.activeElement).to.equal(parent.firstChild)
    })

    if (version === 19) {
      it('hears, once, an event that is sent as the element starts', () => {
        const heard = []
        const { type } = defined({ params: { ready: event() } }, ({ ready }) => void ready.send(1))
        show(h(host.createComponent(type), { onReady: ({ detail }) => heard.push(detail) }))
        parent.firstChild.channels.ready.send(2)
        expect(heard).to.deep.equal([1, 2])
      })
    }

    it('useObservable follows writes, edits in place and another copy’s observable, and lets go', async () => {
      const [list, foreign] = [host.observableArray(['a']), observable(1)]
      const View = () => host.useObservable(list).join('') + host.useObservable(foreign)
      show(h(View))
      list.push('b')
      await wait()
      expect(parent.textContent).to.equal('ab1')
      foreign(2)
      await wait()
      expect(parent.textContent).to.equal('ab2')
      show(null)
      expect([list.getSubscriptionsCount(), foreign.getSubscriptionsCount(), errors]).to.deep.equal([0, 0, []])
    })
  })
}
