import 'elko/hydrate'
import { expect } from 'chai'
import { command, consume, defineElement, h, provide } from 'elko'
import { islands } from 'elko/islands'
import { renderToString } from 'elko/server'
import { container, defined, newTag, recordEvents, recordUncaught, until, wait } from '../support/dom.js'
import { frameWithElko } from '../support/frame.js'
import { connected, parsed } from '../support/markup.js'
import { MEMBER_NAMES } from '../support/members.js'

function lazy({ failures = 0, shadow = 'open', styles } = {}) {
  const [tag, log] = [newTag(), []]
  const options = { shadow, styles, params: { go: command() } }
  const component = ({ go }, { element }) => {
    if (element) log.push(`start ${element.id}`)
    go.subscribe(() => log.push('go'))
    return <label><input type="checkbox" onClick={(event) => log.push(`click ${event.isTrusted}`)} /></label>
  }
  const twin = defined(options, component).tag
  islands({
    [tag]: async () => {
      log.push('load')
      await wait(5)
      if (failures-- > 0) throw Error('offline')
      defineElement(tag, options, component)
    },
  })
  const markup = (props) => renderToString(h(twin, props)).replaceAll(twin, tag)
  const add = (props, before = '') => connected(parsed(before + markup(props))).lastChild
  const started = (id) => until(() => log.includes(`start ${id}`))
  return { tag, log, markup, add, started }
}

const inputOf = (element) => (element.shadowRoot ?? element).querySelector('input')

describe('islands', () => {
  it('load once for load and idle, while other instances of the tag sleep on', async () => {
    const { log, add, started } = lazy()
    add({ id: 'a' })
    add({ id: 'b', island: 'idle' })
    add({ id: 'c', island: 'interaction' })
    await started('a')
    await started('b')
    add({ id: 'd', island: 'interaction' })
    add({ id: 'e', island: 'load' })
    await started('e')
    expect(log).to.have.members(['load', 'start a', 'start b', 'start e'])
  })

  it('wake when they become visible', async () => {
    const { log, add, started } = lazy()
    const element = add({ id: 'a', island: 'visible' }, '<div style="height: 5000px"></div>')
    await wait(60)
    expect(log).to.deep.equal([])
    element.scrollIntoView()
    await started('a')
  })

  for (const styles of [':host { display: contents }', ':host, label { display: contents } input { display: none }']) {
    it(`wake when they become visible with ${styles}`, async () => {
      const { log, markup, started } = lazy({ styles })
      scrollTo(0, 0)
      const page = connected(parsed(`<div style="height: 5000px"></div><p>${markup({ id: 'a', island: 'visible' })}text</p>`))
      await wait(100)
      expect(log).to.deep.equal([])
      page.lastChild.scrollIntoView()
      await started('a')
    })
  }

  for (const shadow of ['open', 'closed']) {
    it(`show and wake when innerHTML has left their ${shadow} root a template`, async () => {
      const { log, markup, started } = lazy({ shadow })
      for (const id of ['undefined', 'defined']) {
        const element = container(markup({ id, island: 'interaction' })).firstChild
        await wait(50)
        expect([element.offsetWidth > 0, element.childNodes.length, log.includes(`start ${id}`)]).to.deep.equal([true, 0, false])
        element.click()
        await started(id)
      }
    })
  }

  it('wake when a copy has left nothing of them to click', async () => {
    const { add, started } = lazy({ shadow: 'closed' })
    container(add({ id: 'a', island: 'interaction' }).outerHTML.replace('"a"', '"copy"')).scrollIntoView()
    await started('copy')
  })

  it('are found around a form, whatever its fields are named', async () => {
    const [uncaught, { log, markup }] = [recordUncaught(), lazy()]
    const fields = MEMBER_NAMES.map((name) => `<input type="hidden" name="${name}">`).join('')
    const page = connected(parsed(`<form>${fields}${markup({ id: 'a', island: 'interaction' })}</form>`))
    await wait()
    inputOf(page.querySelector('#a')).click()
    await until(() => log.includes('click false'))
    expect(uncaught).to.deep.equal([])
  })

  it('wake when their media query matches, and not for a click before', async () => {
    const frame = await frameWithElko('../islands/frame.ts')
    let loads = 0
    frame.document.body.innerHTML = '<x-wide island="media:(min-width: 500px)">a</x-wide>'
    frame.islands({ 'x-wide': async () => loads++ })
    frame.document.body.firstChild.click()
    await wait(30)
    expect(loads).to.equal(0)
    frame.frameElement.width = 600
    await until(() => loads)
  })

  for (const shadow of ['open', false]) {
    it(`replay the waking click exactly once (shadow: ${shadow})`, async () => {
      const { log, add } = lazy({ shadow })
      const element = add({ id: 'a', island: 'interaction' })
      const heard = recordEvents(element.parentNode, 'click')
      await wait()
      inputOf(element).click()
      await until(() => log.length > 2)
      await wait(20)
      expect([log, heard.length, inputOf(element).checked]).to.deep.equal([['load', 'start a', 'click false'], 1, true])
    })
  }

  it('replay it on the successor of a target that was replaced', async () => {
    const { log, markup } = lazy()
    const element = connected(parsed(markup({ id: 'a', island: 'interaction' }).replace('elko-ssr="2"', 'elko-ssr="0"'))).firstChild
    await wait()
    inputOf(element).click()
    await until(() => log.includes('click false'))
  })

  it('do not start between a press and its click', async () => {
    const { log, add, started } = lazy()
    const input = inputOf(add({ id: 'a', island: 'interaction' }))
    await wait()
    input.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, composed: true }))
    await wait(50)
    expect(log).to.deep.equal(['load'])
    input.click()
    await started('a')
  })

  it('hold back, while they sleep, the children that they give context to', async () => {
    const [provider, consumer] = [defined({}, () => (provide('key', 'given'), <slot />)), defined({}, () => consume('key', 'fallback'))]
    islands({ [provider.tag]: async () => {} })
    const child = connected(parsed(renderToString(h(provider.tag, { island: 'interaction' }, h(consumer.tag))))).querySelector(consumer.tag)
    await wait()
    expect([child.hasAttribute('elko-ssr'), child.shadowRoot.textContent]).to.deep.equal([true, 'given'])
    child.click()
    await until(() => !child.hasAttribute('elko-ssr'))
    expect(child.shadowRoot.textContent).to.equal('given')
  })

  it('wake for a commandfor button, whose command arrives once', async () => {
    const { log, add } = lazy()
    for (const id of ['undefined', 'defined']) {
      const element = add({ id, island: 'interaction' }, `<button commandfor="${id}" command="--go"></button>`)
      await wait()
      element.previousSibling.click()
      await until(() => log.includes(`start ${id}`))
      await wait(10)
    }
    expect(log).to.deep.equal(['load', 'start undefined', 'go', 'start defined', 'go'])
  })

  it('are found in shadow roots, even one that a later definition brings', async () => {
    const [inParsed, inLater, host] = [lazy(), lazy(), newTag()]
    connected(parsed(`<div><template shadowrootmode="open">${inParsed.markup({ id: 'a' })}</template></div>`))
    container(`<${host}></${host}>`)
    await inParsed.started('a')
    defined({}, () => h(inLater.tag, { id: 'b' }), host)
    await inLater.started('b')
  })

  it('keep their markup when the import fails, report it, and try again at the next click', async () => {
    const [uncaught, { log, add }] = [recordUncaught(), lazy({ failures: 1 })]
    const element = add({ id: 'a' })
    const [input, faults] = [inputOf(element), recordEvents(element, 'elko-error')]
    await until(() => uncaught.length)
    expect([faults[0].detail.message, input.isConnected]).to.deep.equal(['offline', true])
    input.click()
    await until(() => log.includes('click false'))
    expect(log).to.deep.equal(['load', 'load', 'start a', 'click false'])
  })
})
