import assert from 'node:assert/strict'
import { it } from 'node:test'
import { setTimeout as wait } from 'node:timers/promises'
import { boundary, consume, createContext, defineElement, each, effect, h, prop, provide, query, resource, show, uniqueId } from 'elko'
import { renderElements, renderToStream, renderToString } from 'elko/server'
import { controlledLoader } from '../support/deferred.js'

let tags = 0
function defined(options, component) {
  defineElement(`load-${++tags}`, options, component)
  return `load-${tags}`
}
const streamed = (view, options) => new Response(renderToStream(view, options)).text()
const textOf = (markup) => markup.replace(/<!--.*?-->/g, '').replace(/<[^>]*>/g, '')
const RENDERERS = {
  stream: (tag, options) => streamed(h(tag, null, 'child'), options),
  page: (tag, options) => renderElements(`<${tag}>child</${tag}>`, options),
}

it('renderToString shows the loading state, and runs neither loads nor effects', () => {
  const load = controlledLoader()
  const tag = defined({ params: { ask: query() } }, ({ ask }) => {
    const data = resource(load)
    ask.answer(() => 1)
    effect(load)
    return show(data.loading, 'Loading', data)
  })
  assert.deepEqual([textOf(renderToString(h(tag))), load.calls], ['Loading', []])
})

for (const [name, render] of Object.entries(RENDERERS)) {
  for (const shadow of ['open', false]) {
    const title = `(${name}, shadow: ${shadow})`

    it(`waits for a load that reads another, and for those that its result brings ${title}`, async () => {
      const Row = ({ id }) => resource(() => wait(1, `${id}!`))
      const tag = defined({ shadow }, () => {
        const first = resource(() => wait(5, 2))
        const second = resource(async () => (first() ? wait(5, [...Array(first()).keys()]) : []))
        return [each(second, (id) => <Row id={id} />), <slot />]
      })
      assert.equal(textOf(await render(tag)), '0!1!child')
    })

    it(`a failed load shows the error state, and its text goes only to onError ${title}`, async () => {
      const errors = []
      const tag = defined({ shadow }, () => {
        const data = resource(() => Promise.reject(Error('secret')))
        return () => data.error() && `${data.error().message} ${data.error().stack.includes('secret')}`
      })
      const markup = await render(tag, { onError: (error, where) => errors.push([error.message, where]) })
      assert.match(markup, /could not be loaded false/)
      assert.deepEqual([markup.includes('secret'), errors], [false, [['secret', tag]]])
    })

    it(`a result that JSON cannot hold is an error that names the element ${title}`, async () => {
      const errors = []
      const tag = defined({ shadow }, () => (resource(async () => ({ at: new Date() })), <slot />))
      assert.equal(await render(tag, { onError: (error) => errors.push(error.message) }), `<${tag}>child</${tag}>`)
      assert.match(errors.join(), RegExp(`^elko: <${tag}> cannot serialize a resource's result .* a Date`))
    })
  }
}

it('the elements of a page load at the same time, wherever they are', async () => {
  const load = controlledLoader()
  const leaf = defined({}, () => [resource(load), <slot />])
  const outer = defined({}, () => (resource(async () => 1), h(leaf)))
  const filler = Array.from({ length: 100 }, () => <p>{'.'.repeat(1000)}</p>)
  for (const start of [
    () => streamed([h(leaf, null, h(leaf)), filler, Promise.resolve(h(leaf)), h(outer), h(outer)]),
    () => renderElements(`<${leaf}><${leaf}></${leaf}></${leaf}><${leaf}></${leaf}><${outer}></${outer}><${outer}></${outer}>`),
  ]) {
    const markup = start()
    await wait(20)
    assert.equal(load.calls.length, 5)
    for (const call of load.calls.splice(0).reverse()) call.resolve('x')
    assert.equal(textOf(await markup).replaceAll('.', ''), 'xxxxx')
  }
})

it('children wait for an element that gives them its data as context', async () => {
  const context = createContext('user')
  const child = defined({}, () => consume(context))
  const parent = defined({}, () => (provide(context, resource(() => wait(5, 'Ada'))), <slot />))
  assert.equal(textOf(await streamed(h(parent, null, h(child)))), 'Ada')
  assert.equal(textOf(await renderElements(`<${parent}><${child}></${child}></${parent}>`)), 'Ada')
})

it('two requests never see each other’s data', async () => {
  const tag = defined({ params: { user: prop.string('') } }, ({ user }) => resource(() => wait(user() === 'ada' ? 10 : 1, `for ${user()}`)))
  const pages = await Promise.all(['ada', 'lin'].map((user) => streamed([h(tag, { user }), h(tag, { user })])))
  assert.deepEqual(pages.map((page) => page.match(/for \w+/g).join()), ['ada', 'lin'].map((user) => Array(4).fill(`for ${user}`).join()))
})

it('a stream sends what comes before a load, and aborts its loads when it is cancelled', async () => {
  const load = controlledLoader()
  const tag = defined({}, () => resource(load))
  const reader = renderToStream(['first', h(tag), h(() => resource(load))]).getReader()
  assert.equal(new TextDecoder().decode((await reader.read()).value), 'first')
  const next = reader.read()
  await reader.cancel()
  assert.deepEqual([(await next).done, load.calls.map(({ signal }) => signal.aborted)], [true, [true, true]])
})

it('a result stays text in the markup', async () => {
  const markup = await streamed(h(defined({}, () => void resource(async () => '--><script>é'))))
  assert.match(markup, /<!--=\[\{"value":"--\\u003e\\u003cscript\\u003e\\u00e9"/)
})

it('a boundary takes back its view for an error at once, in a promise or after a load, and keeps the children', async () => {
  const fail = () => { throw Error('boom') }
  const Late = () => ((data) => () => data() && fail())(resource(async () => 1))
  for (const bad of [() => h(fail), () => wait(1).then(fail), () => <Late />]) {
    const view = () => boundary(() => <p>half<slot />{bad()}</p>, (error) => error.message)
    const options = { onError: (error) => assert.fail(error) }
    assert.equal(await streamed(['a', view(), 'z'], options), 'aboomz')
    for (const shadow of ['open', false]) {
      assert.deepEqual(textOf(await streamed(h(defined({ shadow }, view), null, '|child|'), options)).split('|').filter(Boolean).sort(), ['boom', 'child'])
    }
  }
})

it('ids differ between renders', () => {
  const tag = defined({}, () => <p id={uniqueId()} />)
  const ids = [1, 2].flatMap(() => renderToString([h(tag), h(tag), <p id={uniqueId()} />]).match(/ id="\w+"/g))
  assert.equal(new Set(ids).size, 6)
})
