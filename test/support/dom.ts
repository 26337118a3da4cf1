import { defineElement, render } from 'elko'

const cleanUps = []
afterEach(() => {
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp()
})

export const afterTest = (cleanUp) => cleanUps.push(cleanUp)
export const isDevelopment = globalThis.ELKO_DEV
export const microtask = () => Promise.resolve()
export const wait = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** Waits for `find` to return something truthy, and returns that. Mocha's time-out ends the wait. */
export async function until(find) {
  while (!find()) await wait(5)
  return find()
}

/** A connected element that is removed after the test. */
export function container(markup = '') {
  const element = document.body.appendChild(document.createElement('div'))
  afterTest(() => element.remove())
  element.innerHTML = markup
  return element
}

export function mounted(view) {
  const root = container()
  const dispose = render(view, root)
  afterTest(dispose)
  return Object.assign(root, { dispose })
}

let tags = 0
export const newTag = () => `test-${++tags}`

/** Defines an element under a fresh tag. */
export function defined(options, component = () => null, tag = newTag()) {
  const type = defineElement(tag, options, component)
  return { tag, type, create: () => document.createElement(tag), connect: () => container().appendChild(new type()) }
}

function recordCalls(object, method) {
  const original = object[method]
  const calls = []
  object[method] = (first) => calls.push(first)
  afterTest(() => (object[method] = original))
  return calls
}

export const recordWarnings = () => recordCalls(console, 'warn')
export const recordLoggedErrors = () => recordCalls(console, 'error')

/** Collects the errors that reach the window, which would otherwise fail the test. */
export function recordUncaught() {
  const errors = []
  recordLoggedErrors()
  const original = window.onerror
  const silence = (event) => {
    errors.push(event.error)
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  window.onerror = null
  window.addEventListener('error', silence, true)
  afterTest(() => {
    window.removeEventListener('error', silence, true)
    window.onerror = original
  })
  return errors
}

export function record(subscribable, event) {
  const heard = []
  subscribable.subscribe((value) => heard.push(value), null, event)
  return heard
}

export function recordEvents(target, type) {
  const heard = []
  target.addEventListener(type, (event) => heard.push(event))
  return heard
}

/** `it`, in the engines that expose `gc()`. */
export const itCollects = globalThis.gc ? it : it.skip

export async function survivors(references) {
  const count = () => references.filter((reference) => reference.deref()).length
  for (let round = 0; round < 10 && count(); round++) {
    await wait(10)
    await globalThis.gc({ type: 'major', execution: 'async' })
  }
  return count()
}

export function typeInto(input, text) {
  input.value = text
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }))
}
