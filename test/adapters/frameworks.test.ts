import { expect } from 'chai'
import { afterTest, container, typeInto, wait } from '../support/dom.js'
import { log } from './probes.js'

const hosts = {
  'React 19': ['../hosts/react.bundle.ts', 'start'],
  'React 19 through elko/react': ['../hosts/react.bundle.ts', 'startWrapped'],
  'React 18 through elko/react': ['../hosts/react-18/react.bundle.ts', 'startWrapped'],
  Vue: ['../hosts/vue.bundle.ts', 'start'],
  Svelte: ['../hosts/svelte.bundle.ts', 'start'],
  Preact: ['../hosts/preact.bundle.ts', 'start'],
  Angular: ['../hosts/angular.bundle.ts', 'start'],
  Lit: ['../hosts/lit.bundle.ts', 'start'],
}

for (const [name, [path, entry]] of Object.entries(hosts)) {
  describe(`an element in ${name}`, () => {
    let start, root, main, heard, update, stop
    const shown = (element) => JSON.parse(element.shadowRoot.querySelector('p').textContent)

    before(async function () {
      this.timeout(60_000)
      start = (await import(path))[entry]
    })

    beforeEach(async () => {
      root = container()
      heard = []
      const note = (value) => heard.push(value)
      const props = { label: 'a', maxCount: 2, open: true, items: [{ id: 1 }] }
      let state = { props, text: 'one', rows: ['x', 'y', 'z'], value: 'first', onPoked: note, onValue: note }
      const app = await start(root, state)
      let stopped
      stop = () => (stopped ??= Promise.resolve(app.stop()).then(() => wait()))
      update = async (change) => (await app.update((state = { ...state, ...change })), wait())
      afterTest(stop)
      await wait()
      main = root.querySelector('#main')
      log.length = 0
    })

    it('takes primitive and rich props, and their changes', async () => {
      expect(shown(main)).to.deep.equal(['a', 2, true, [{ id: 1 }]])
      const items = [{ id: 2 }]
      await update({ props: { label: '', maxCount: 0, open: false, items } })
      expect(shown(main)).to.deep.equal(['', 0, false, items])
      expect(main.items).to.equal(items)
    })

    it('goes back to the default for a prop that is removed', async () => {
      await update({ props: {} })
      // Vue and Preact write "" for a removed string, which is a value; Vue also writes 0 for a number, and null for the rest.
      const expected = { Vue: ['', 0, false, null], Preact: ['', 5, false, []] }[name] ?? ['default', 5, false, []]
      expect(shown(main)).to.deep.equal(expected)
    })

    it('takes a command, and its event is heard once', () => {
      root.querySelector('button').click()
      expect(heard).to.deep.equal([7])
    })

    it('shows slotted children, and their changes', async () => {
      await update({ text: 'two' })
      const texts = [...main.shadowRoot.querySelectorAll('slot')].map((slot) => slot.assignedNodes().map((node) => node.textContent).join(''))
      expect(texts).to.deep.equal(['two', 'two'])
    })

    it('keeps running through a keyed reordering', async () => {
      await update({ rows: ['z', 'x', 'y'] })
      expect([...root.querySelectorAll('.row')].map((row) => shown(row)[0])).to.deep.equal(['z', 'x', 'y'])
      expect(log).to.deep.equal([])
    })

    it('is disposed, once, when it is unmounted', async () => {
      await update({ rows: ['x', 'z'] })
      expect(log).to.deep.equal(['dispose y'])
      await stop()
      expect(log).to.have.members(['dispose y', 'dispose x', 'dispose z', 'dispose a'])
    })

    it('is bound both ways', async () => {
      const input = root.querySelector('x-field').shadowRoot.firstChild
      expect(input.value).to.equal('first')
      typeInto(input, 'typed')
      await update({ value: 'next' })
      expect([heard, input.value]).to.deep.equal([['typed'], 'next'])
    })
  })
}
