import 'elko/elements/toasts'
import { expect } from 'chai'
import { batch } from 'elko'
import { afterTest, container, microtask, recordEvents, until, wait } from '../support/dom.js'
import { all, create, details, focused, one, press, texts } from './support.js'

const shown = (element) => texts(element, '[part=message]')
const pointer = (element, type) => one(element, '[role=status]').dispatchEvent(new PointerEvent(type))

/** Replaces the timers and the clock, which then move only by `advance`. */
function stopTime() {
  const real = { setTimeout, clearTimeout }
  const timers = new Map()
  let now = 0
  Object.assign(window, {
    setTimeout: (run, delay) => {
      const timer = { run, due: now + delay }
      timers.set(timer, timer)
      return timer
    },
    clearTimeout: (timer) => timers.delete(timer),
  })
  performance.now = () => now
  afterTest(() => {
    Object.assign(window, real)
    delete performance.now
  })
  const advance = (milliseconds) => {
    now += milliseconds
    for (const timer of timers.keys()) if (timer.due <= now && timers.delete(timer)) timer.run()
  }
  return { timers, advance }
}

const guestOf = (dialog) => dialog.querySelector(':scope > [elko-toasts]')
const error = (message, more) => ({ message, type: 'error', ...more })

function openModal(parent = container()) {
  const dialog = parent.appendChild(Object.assign(document.createElement('dialog'), { innerHTML: '<input>' }))
  dialog.showModal()
  return dialog
}

describe('elko-toasts', () => {
  it('shows text in a live region that was there before, from any sender', () => {
    const page = container('<button commandfor="t" command="--show" value="Saved"></button>')
    const element = create('elko-toasts', { id: 't' }, page)
    const region = one(element, '[aria-live=polite]')
    page.firstChild.click()
    element.show('<b>')
    element.channels.show.send(Error('Failed'))
    expect([region.textContent, texts(element, '[role=alert]')]).to.eql(['Saved<b>Failed', ['Failed']])
  })

  it('stops its timers under the pointer and with the focus, and goes on with the time that was left', () => {
    const { advance } = stopTime()
    const element = create('elko-toasts', { duration: 1000 })
    const heard = recordEvents(element, 'dismissed')
    element.show('Brief')
    element.show({ message: 'Stays', duration: 0 })
    advance(600)
    pointer(element, 'pointerenter')
    advance(5000)
    one(element, 'button').focus()
    pointer(element, 'pointerleave')
    advance(5000)
    focused(element).blur()
    advance(399)
    expect(shown(element)).to.eql(['Brief', 'Stays'])
    advance(1)
    expect(shown(element)).to.eql(['Stays'])
    expect(details(heard)).to.eql([{ message: 'Brief', type: 'info', reason: 'timeout' }])
  })

  it('queues past max, replaces by id, and ends its timers with the element', async () => {
    const { advance, timers } = stopTime()
    const element = create('elko-toasts', { max: 2, duration: 10 })
    for (const id of [1, 2, 3, 4, 5]) element.show({ id, message: `${id}` })
    element.show({ id: 1, message: 'One' })
    element.dismiss('2')
    expect(shown(element)).to.eql(['One', '3'])
    advance(10)
    expect([shown(element), timers.size]).to.eql([['4', '5'], 2])
    element.remove()
    await microtask()
    expect(timers.size).to.equal(0)
  })

  it('hands the focus to the next toast, and then back to where it came from', () => {
    const page = container('<input>')
    const element = create('elko-toasts', { dismissLabel: 'Zu' }, page)
    for (const message of ['a', 'b']) element.show(message)
    page.firstChild.focus()
    one(element, '[aria-label=Zu]').focus()
    press(element, 'Escape')
    expect([shown(element), focused(element)]).to.eql([['b'], one(element, 'button')])
    focused(element).click()
    expect(document.activeElement).to.equal(page.firstChild)
  })

  it('refuses what is not a toast, and goes on working', () => {
    const element = create('elko-toasts')
    expect(() => element.show({ text: 'a' })).to.throw("undefined for a toast's message")
    expect(() => element.show({ message: 'a', type: 'bad' })).to.throw('one of info, success')
    expect(() => element.show({ message: 'a', duration: -1 })).to.throw('milliseconds')
    expect(() => element.dismiss()).to.throw('clear() removes them all')
    element.show('a')
    expect(shown(element)).to.eql(['a'])
    element.clear()
    expect(all(element, '.toast')).to.eql([])
  })

  it('shows an error at once after a burst, and loses none of the others', () => {
    const { advance } = stopTime()
    const element = create('elko-toasts', { max: 2, duration: 10 })
    const heard = recordEvents(element, 'dismissed')
    for (let index = 0; index < 200; index++) element.show(`${index}`)
    element.show(error('A'))
    expect(shown(element)).to.eql(['0', 'A'])
    for (const message of 'BC') element.show(error(message))
    expect(shown(element)).to.eql(['A', 'B'])
    for (let turn = 0; turn < 102; turn++) advance(10)
    expect(new Set(details(heard).map(({ message }) => message)).size).to.equal(203)
  })

  it('takes any Error as an error', () => {
    const element = create('elko-toasts')
    const { contentWindow } = container('<iframe></iframe>').firstChild
    element.show(new RangeError())
    element.show(Object.assign(Error('Declined'), { type: 'card_error', duration: '3s', id: {} }))
    element.show(new contentWindow.Error('Abroad'))
    element.show(new DOMException('Denied'))
    expect(texts(element, '[role=alert]')).to.eql(['RangeError', 'Declined', 'Abroad', 'Denied'])
  })

  for (const [way, hide] of Object.entries({
    hidden: (page, on) => (page.hidden = on),
    inert: (page, on) => (page.inert = on),
    'behind a dialog': (page, on) => (on ? openModal(page) : page.lastChild.close()),
  })) {
    it(`keeps an error while it is ${way}`, async () => {
      const page = container()
      const element = create('elko-toasts', { duration: 1 }, page)
      element.show(error('Failed'))
      element.show({ message: 'Later', duration: 20 })
      hide(page, true)
      await until(() => shown(element).length < 2)
      expect(shown(element)).to.eql(['Failed'])
      hide(page, false)
      await until(() => !shown(element).length)
    })
  }

  it('shows its errors again when it is put back', async () => {
    const element = create('elko-toasts')
    for (const toast of ['Saved', error('Failed')]) element.show(toast)
    element.remove()
    await wait()
    container().append(element)
    expect(shown(element)).to.eql(['Failed'])
  })

  it('follows the top modal dialog, in a shadow root too, and leaves nothing there', async () => {
    const element = create('elko-toasts', { duration: 0 })
    const first = openModal()
    element.show(error('Failed'))
    expect(shown(guestOf(first))).to.eql(['Failed'])
    const second = openModal(container().attachShadow({ mode: 'open' }))
    await until(() => guestOf(second))
    second.replaceChildren()
    await until(() => guestOf(second))
    expect(guestOf(first)).to.equal(null)
    second.close()
    await until(() => guestOf(first))
    first.firstChild.focus()
    one(guestOf(first), 'button').focus()
    press(guestOf(first), 'Escape')
    expect([guestOf(first), guestOf(second), first.open, shown(element)]).to.eql([null, null, true, []])
    expect(document.activeElement).to.equal(first.firstChild)
  })

  it('stays at home in a dialog of its own', () => {
    const dialog = openModal()
    create('elko-toasts', {}, dialog).show('Saved')
    expect(guestOf(dialog)).to.equal(null)
  })

  it('keeps the focus when max or a batch takes its toast, and gives it back into a shadow root', async () => {
    const root = container().attachShadow({ mode: 'open' })
    const input = root.appendChild(document.createElement('input'))
    const element = create('elko-toasts')
    for (const message of 'ab') element.show(message)
    input.focus()
    all(element, 'button')[1].focus()
    element.max = 1
    await microtask()
    expect(focused(element)).to.equal(one(element, 'button'))
    batch(() => element.clear())
    await microtask()
    expect(root.activeElement).to.equal(input)
  })
})
