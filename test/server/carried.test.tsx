// What a server has loaded, chosen or caught comes through hydration.
import 'elko/hydrate'
import { expect } from 'chai'
import {
  boundary, consume, createContext, each, effect, h, observable, prop, provide, pureComputed, resource, selector, show, showWith,
  uniqueId,
} from 'elko'
import { html } from 'elko/lit'
import { renderToStream, renderToString } from 'elko/server'
import fc from 'fast-check'
import { defined, recordLoggedErrors, recordWarnings, wait } from '../support/dom.js'
import { defineSample } from './carried-sample.js'
import { connected, newNodes, parsed, shape } from '../support/markup.js'

const streamed = (view) => new Response(renderToStream(view)).text()
const fail = (message) => { throw Error(message) }

/** The server's markup for one element, in the page but not yet started. */
async function served(options, component, props = {}, render = streamed) {
  const { tag } = defined(options, component)
  const element = connected(parsed(await render(h(tag, { ...props, 'defer-hydration': true })))).firstChild
  return { element, root: element.shadowRoot ?? element, wake: () => element.removeAttribute('defer-hydration') }
}

for (const shadow of ['open', false]) {
  describe(`hydration (shadow: ${shadow})`, () => {
    const params = { post: prop.number(1) }

    it('starts from a result without calling the function, and then follows the props that it read', async () => {
      const calls = []
      const { element, root, wake } = await served({ shadow, params }, ({ post }) => {
        const data = resource(async () => (calls.push(post()), `post ${post()}`))
        return html`${show(data.loading, 'Loading ')}${data}`
      })
      wake()
      expect([root.textContent, calls]).to.deep.equal(['post 1', [1]])
      element.post = 2
      expect(root.textContent).to.equal('Loading post 1')
      await wait()
      expect([root.textContent, calls]).to.deep.equal(['post 2', [1, 2]])
    })

    it('finds other inputs by a call with an aborted signal', async () => {
      const [page, requests] = [observable(1), []]
      const { root, wake } = await served({ shadow }, () => resource(async (signal) => {
        const number = page()
        signal.throwIfAborted()
        return requests.push(number), number
      }))
      wake()
      await wait()
      page(2)
      await wait()
      expect([root.textContent, requests]).to.deep.equal(['2', [1, 2]])
    })

    it('loads, after adopting, what failed, what was not waited for, and what was loaded for other props', async () => {
      const warnings = recordWarnings()
      recordLoggedErrors()
      for (const [render, failsOnServer, post, before] of [[streamed, true, 1, 'failed'], [renderToString, false, 1, ''], [streamed, false, 2, '1']]) {
        const { element, root, wake } = await served({ shadow, params }, ({ post }, host) => {
          const data = resource(async () => (failsOnServer && !host.element ? fail('secret') : post()))
          return <p>{show(data.error, <b>failed</b>, data)}</p>
        }, {}, render)
        expect(root.textContent).to.equal(before)
        element.post = post
        wake()
        await wait()
        expect([root.textContent, warnings]).to.deep.equal([`${post}`, []])
      }
    })

    it('gives no row or branch another’s result, if the view is not the server’s', async () => {
      recordWarnings()
      const Row = ({ id }) => resource(async () => id)
      const VIEWS = [
        (ids) => each(ids, (id) => <Row id={id} />),
        (ids) => html`${() => ids().map((id) => h(Row, { id }))}`,
        (ids) => [...'abc'].map((id) => boundary(() => show(() => ids().includes(id), <Row id={id} />), () => null)),
        (ids) => [...'abc'].map((id) => show(() => ids().includes(id), <Row id={id} />)),
      ]
      for (const view of VIEWS) {
        for (const next of ['b', 'abc', '', 'ab', 'bc']) {
          const { element, root, wake } = await served({ shadow, params: { ids: prop.json(['a', 'b']) } }, ({ ids }) => [view(ids), <Row id="z" />])
          element.ids = [...next]
          wake()
          expect([...root.textContent].filter((id) => !`${next}z`.includes(id))).to.deep.equal([])
          await wait()
          expect(root.textContent).to.equal(`${next}z`)
        }
      }
    })

    it('tells subscribers of the result, and sees that a collection differs', async () => {
      const warnings = recordWarnings()
      const { root, wake } = await served({ shadow }, (_, { element }) => {
        const [tags, copy] = [observable(new Set([element ? 'here' : 'there'])), observable('none')]
        const data = resource(async () => [...tags()].join())
        pureComputed(() => data()?.toUpperCase()).subscribe(copy)
        return <p>{copy}</p>
      })
      wake()
      expect(root.textContent).to.equal('THERE')
      await wait()
      expect([root.textContent, warnings]).to.deep.equal(['HERE', []])
    })

    it('does not load again for an object that comes as context', async () => {
      const [context, loads] = [createContext('user'), []]
      const { tag } = defined({}, () => ((user) => resource(async (signal) => (user(), signal.aborted || loads.push(user().name))))(consume(context)))
      const { wake } = await served({ shadow }, () => (provide(context, resource(async () => ({ name: 'Ada' }))), h(tag)))
      wake()
      await wait()
      expect(loads).to.deep.equal(['Ada'])
    })

    it('replaces a server’s fallback with a view that works here, and falls back where only the browser fails', async () => {
      for (const [failsHere, expected] of [[false, 'aokz'], [true, 'aboomz']]) {
        const warnings = recordWarnings()
        const { root, wake } = await served({ shadow }, (_, { element }) =>
          <p>a{boundary(() => <b>ok{h(() => failsHere === !!element && fail('boom'))}</b>, (error) => <i>{error.message}</i>)}z</p>)
        wake()
        expect(root.textContent).to.equal(expected)
        if (!failsHere) expect(warnings).to.deep.equal([])
      }
    })
  })
}

it('the values in markup of format 2 are read', async () => {
  // What a released server wrote. Never regenerate it.
  const page = connected(parsed(await (await fetch('/test/server/format-v2-carried.html')).text()))
  const [before, created, loads] = [shape(page).replace(' elko-ssr="2"', ''), newNodes(page), []]
  defineSample(loads)
  await wait()
  expect([shape(page), created(), loads]).to.deep.equal([before, [], []])
})

it('hydration keeps every id and result, with no new node and no load, for random views', async () => {
  const warnings = recordWarnings()
  let loads = 0
  const Loaded = ({ delay, children }) => {
    const data = resource(() => wait(delay).then(() => ({ serial: ++loads })))
    effect(() => void uniqueId())
    return <span id={uniqueId()}>{showWith(data, (value) => [() => value().serial, children])}</span>
  }
  const Named = ({ slot, children }) => <b slot={slot} id={uniqueId()} class={{ on: () => selector(() => 1)(1) }}>{children}</b>
  const hosts = ['open', false].flatMap((shadow) => [
    defined({ shadow }, () => <Loaded delay={1}><slot name="a" /><slot /></Loaded>).tag,
    defined({ shadow }, () => <Named><slot name="a" /><slot /></Named>).tag,
  ])
  const { view } = fc.letrec((tie) => ({
    view: fc.oneof({ maxDepth: 4, depthSize: 'small' },
      fc.constant(<Named />),
      fc.tuple(fc.nat(3), tie('view')).map(([delay, inner]) => <Loaded delay={delay}>{inner}</Loaded>),
      fc.array(tie('view'), { minLength: 2, maxLength: 3 }),
      tie('view').map((inner) => each([1, 2], () => <i id={uniqueId()}>{inner}</i>)),
      tie('view').map((inner) => boundary(() => inner, () => 'never')),
      tie('view').map((inner) => boundary(() => [<Named />, h(() => fail('boom'))], () => inner)),
      tie('view').map((inner) => h(() => <u>{Promise.resolve(inner)}</u>)),
      fc.tuple(fc.constantFrom(...hosts), tie('view'), tie('view')).map(([tag, first, second]) => h(tag, null, <q>{first}</q>, <Named slot="a">{second}</Named>)),
    ),
  }))
  let current
  const tags = ['open', false].map((shadow) => defined({ shadow }, () => current).tag)
  await fc.assert(fc.asyncProperty(view, fc.constantFrom(...tags), async (generated, tag) => {
    current = generated
    const markup = await streamed(h(tag, { 'defer-hydration': true }))
    const page = connected(parsed(markup))
    warnings.length = 0
    const withoutMarks = () => shape(page).replace(/ (defer-hydration|elko-ssr)="[^"]*"/g, '')
    const [before, loadsBefore, created] = [withoutMarks(), loads, newNodes(page)]
    page.firstChild.removeAttribute('defer-hydration')
    await wait(8)
    const found = { same: withoutMarks() === before, loads: loads - loadsBefore, created: created().filter((name) => name[0] !== '#'), warnings }
    expect(found, `${JSON.stringify(found)} for ${markup}`).to.deep.equal({ same: true, loads: 0, created: [], warnings: [] })
    page.remove()
  }), { seed: 15, includeErrorInReport: true, numRuns: 120 * globalThis.ELKO_SCALE })
}).timeout(60_000 * globalThis.ELKO_SCALE)
