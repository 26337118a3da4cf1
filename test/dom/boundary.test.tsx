import { expect } from 'chai'
import { batch, boundary, computed, each, effect, h, observable, onDispose, onMount, resource, showWith, uniqueId } from 'elko'
import { html } from 'elko/lit'
import { renderToString } from 'elko/server'
import { container, defined, isDevelopment, mounted, recordEvents, recordWarnings, wait } from '../support/dom.js'

const fail = (message) => { throw Error(message) }
const fallback = (error, retry) => <button onClick={retry}>{error.message}</button>

describe('boundary', () => {
  /** Each throws while `bad` is true. */
  const VIEWS = {
    'a component': (bad) => <p>ok{h(() => (bad.subscribe(() => fail('boom')), bad.peek() && fail('boom')))}</p>,
    'a region': (bad) => <p>ok{() => bad() && fail('boom')}</p>,
    'an attribute': (bad) => <p title={() => bad() && fail('boom')}>ok</p>,
    'a row': (bad) => <p>ok{each(() => (bad() ? [1] : []), () => fail('boom'))}</p>,
    'a computed': (bad) => (computed(() => bad() && fail('boom')), 'ok'),
    'an effect': (bad) => (effect(() => bad() && fail('boom')), 'ok'),
    'onMount': (bad) => ['ok', () => bad() && void onMount(() => fail('boom'))],
    'an async onMount': (bad) => ['ok', () => bad() && void onMount(async () => fail('boom'))],
    'a promise': (bad) => ['ok', () => bad() && Promise.reject(Error('boom'))],
    'a lit template': (bad) => html`<p title=${() => bad() && fail('boom')}>ok</p>`,
    'a fallback inside it': (bad) => ['ok', boundary(() => () => bad() && fail('inner'), () => fail('boom'))],
  }

  for (const [title, view] of Object.entries(VIEWS)) {
    for (const isBadAtFirst of [true, false]) {
      it(`catches ${title} ${isBadAtFirst ? 'at first' : 'later'}, disposes the view, and tries again`, async () => {
        const bad = observable(isBadAtFirst)
        const root = mounted(html`<i>a</i>${boundary(() => view(bad), fallback)}<i>z</i>`)
        if (!isBadAtFirst) batch(() => bad(true))
        await wait()
        expect([root.textContent, bad.getSubscriptionsCount()]).to.deep.equal(['aboomz', 0])
        bad(false)
        root.querySelector('button').click()
        expect(root.textContent).to.equal('aokz')
        root.dispose()
        expect([root.childNodes.length, bad.getSubscriptionsCount()]).to.deep.equal([0, 0])
      })
    }
  }

  it('keeps one bad row from the others, through a reordering', () => {
    const rows = observable([{ name: 'a' }, {}, { name: 'c' }])
    const root = mounted(each(rows, (row) => boundary(() => <p>{row.name.toUpperCase()}</p>, () => <p>?</p>)))
    rows([...rows()].reverse())
    expect(root.textContent).to.equal('C?A')
  })

  it('leaves a listener’s error to the element, which hears nothing of the view’s', () => {
    const [page, bad] = [container(), observable(false)]
    const faults = recordEvents(page, 'elko-error')
    page.addEventListener('elko-error', (event) => event.preventDefault())
    const { shadowRoot: root } = page.appendChild(defined({}, () =>
      boundary(() => <p onClick={() => fail('clicked')}>ok{() => bad() && fail('boom')}</p>, fallback)).create())
    root.firstElementChild.click()
    expect(root.textContent).to.equal('ok')
    bad(true)
    expect([root.textContent, faults.map(({ detail }) => detail.message)]).to.deep.equal(['boom', ['clicked']])
  })
})

describe('showWith', () => {
  it('rebuilds only when the truth changes, and never shows its view a falsy value', () => {
    const [user, log] = [observable(null), []]
    const root = mounted(showWith(user, (present) => {
      log.push('built')
      onDispose(() => log.push(`left ${present().name}`))
      present.subscribe(({ name }) => log.push(name))
      return <b>{() => present().name}</b>
    }, 'nobody'))
    const texts = [root.textContent]
    for (const next of [{ name: 'Ada' }, { name: 'Grace' }, undefined, { name: 'Lin' }]) {
      user(next)
      texts.push(root.textContent)
    }
    root.dispose()
    expect(texts).to.deep.equal(['nobody', 'Ada', 'Grace', 'nobody', 'Lin'])
    expect([log, user.getSubscriptionsCount()]).to.deep.equal([['built', 'Grace', 'left Grace', 'built', 'left Lin'], 0])
  })
})

it('uniqueId gives ids that a selector can hold, each once', () => {
  const ids = Array.from({ length: 1000 }, uniqueId)
  expect([new Set(ids).size, ids.filter((id) => CSS.escape(id) !== id)]).to.deep.equal([1000, []])
})

describe('the development build warns', () => {
  const count = observable(1)
  const MISTAKES = {
    'of a read in a row': [() => each([{ id: 1 }, { id: 2 }], (row) => h('p', null, row().id), { key: 'id' }), /a row of each .* frozen/],
    'of a read of a row’s index': [() => each([1], (_, index) => html`<p>${index()}</p>`), /a row of each .* frozen/],
    'of a read in showWith': [() => showWith(count, (value) => h('p', null, value())), /frozen/],
    'of a read in a boundary': [() => boundary(() => count(), fallback), /frozen/],
    'of a read in a fallback': [() => boundary(() => fail('boom'), () => count()), /fallback .* frozen/],
    'of an observable as text': [() => h('p', { title: `${count}` }), /observable was turned into text/],
    'of className': [() => <div><p className="a" /></div>, /<p> .*"className"\. Write class/],
    'of htmlFor': [() => <label htmlFor="a" />, /Write for/],
    'of classList': [() => <p classList={{ a: true }} />, /Write class/],
    'of innerHTML': [() => <p innerHTML="" />, /unsafeHTML\(markup\) as a child/],
  }

  for (const [title, [view, message]] of Object.entries(MISTAKES)) {
    it(title, () => {
      const warnings = recordWarnings()
      mounted(view())
      expect(warnings).to.have.length(isDevelopment ? 1 : 0)
      renderToString(view())
      expect(warnings.filter((warning) => message.test(warning))).to.have.length(isDevelopment ? 2 : 0)
    })
  }

  it('of such names in a lit template, but not on a custom element, as a property or in text', () => {
    const warnings = recordWarnings()
    mounted(html`<p title="a > b" className=${'a'}> htmlFor=x</p><x-a className="a"></x-a><p .className=${'a'} title=" htmlFor=x"></p>`)
    mounted(<x-a className="a" />)
    expect(warnings).to.have.length(isDevelopment ? 1 : 0)
  })

  it('of an effect that returns its clean-up, of what a computed cannot own, and of a resource that remakes itself', async () => {
    const warnings = recordWarnings()
    let runs = 0
    effect(() => () => {}).dispose()
    computed(() => [effect(() => {}), uniqueId()])
    mounted(() => () => !runs++ && resource(async () => 1)())
    await wait()
    expect(warnings).to.have.length(isDevelopment ? 4 : 0)
  })
})
