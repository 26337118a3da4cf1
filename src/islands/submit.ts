// A form must not be sent while a sleeping control in it would be left out, or would submit a stale value.
import { read } from './read.js'
import { rootOf } from './shadow-root.js'

/** Resolves when the island has woken, to whether it is still asleep. For anything else there is no promise. */
type Wake = (element: Element) => Promise<boolean> | undefined

/** The nodes that an `input` event has passed. A closed shadow root tells no more than that. */
const typedIn = /* @__PURE__ */ new WeakSet<EventTarget>()
const held = /* @__PURE__ */ new WeakSet<Element>()
let isReplaying = false

export function noteInput(event: Event): void {
  for (const node of event.composedPath()) typedIn.add(node)
}

/** The visitor may have been there before this script was. */
function isEdited(element: Element): boolean {
  return [...(rootOf(element) ?? element).querySelectorAll<HTMLInputElement & HTMLOptionElement>('*')].some((each) => {
    const tag = read(each, 'localName')
    if (tag === 'option') return each.selected !== each.defaultSelected && (each.defaultSelected || each.index > 0)
    if (tag !== 'input' && tag !== 'textarea') return !!rootOf(each) && isEdited(each)
    return /checkbox|radio/.test(each.type) ? each.checked !== each.defaultChecked : each.value !== each.defaultValue
  })
}

/** Whether the server's stand-ins, if it has any, cannot speak for this element. */
function wouldBeLost(element: Element): boolean {
  const version = element.getAttribute('elko-ssr')
  if (version && (typedIn.has(element) || isEdited(element))) return true
  return !element.matches(':defined') && !(parseInt(version!) > 1)
}

function controlsOf(form: HTMLFormElement): Element[] {
  return [...(read(form, 'getRootNode')() as Document).querySelectorAll('[name]')].filter((each) => {
    const id = read(each, 'localName').includes('-') ? each.getAttribute('form') : ''
    return id === null ? read(form, 'contains')(each) : id && id === read(form, 'id')
  })
}

/** Keeps a server's stand-in from hiding its form from Back. See `nameTheForm` in element/form/stand-ins.ts. */
export function tieToForm(input: HTMLInputElement): void {
  const { form } = input
  if (!form || !input.matches('[elko-part]:not([form])')) return
  if (!read(form, 'id')) read(form, 'setAttribute')('id', `elko${Math.random()}`)
  input.setAttribute('form', read(form, 'id'))
  if (input.form !== form) input.removeAttribute('form')
}

/** A capturing listener for `submit`. */
export function holdSubmit(event: Event, wake: Wake): void {
  const { submitter } = event as SubmitEvent
  const form = event.target as HTMLFormElement
  const home = submitter?.parentNode
  const waits: Promise<boolean>[] = []
  for (const control of isReplaying ? [] : controlsOf(form)) {
    const isNeeded = wouldBeLost(control)
    if (!isNeeded && !control.querySelector(':scope>[elko-part=unchecked]')) continue
    // It may be waiting for an island around it.
    for (let node: Element | null = control; node; node = read(node, 'parentElement')) {
      const waking = wake(node)
      if (waking) waits.push(waking.then((hasFailed) => hasFailed && isNeeded))
    }
  }
  if (!waits.length) return
  event.preventDefault()
  event.stopImmediatePropagation()
  if (held.has(form)) return
  held.add(form)
  const replay = (losses: boolean[]): void => {
    held.delete(form)
    // The island has fired `elko-error`, and the next submission tries again.
    if (losses.includes(true)) return
    // The button that submits for an element is there only for a moment.
    if (submitter?.hasAttribute('elko-part') && !submitter.isConnected) home!.append(submitter)
    isReplaying = true
    HTMLFormElement.prototype.requestSubmit.call(
      form,
      (submitter as HTMLButtonElement | null)?.form === form ? submitter : null,
    )
    isReplaying = false
    if (submitter?.matches(':defined>[elko-part]')) submitter.remove()
  }
  // An element that waited for its parent starts a little after it.
  Promise.all(waits).then((losses) => setTimeout(replay, 0, losses))
}
