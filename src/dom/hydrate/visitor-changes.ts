// The kinds of change that a visitor, or the browser, can make to an element before it comes alive.
import { unmasked } from '../../lifecycle/unmasked.js'

/** Has the members of every element that can be changed. It is given here unmasked. */
export type Control = HTMLInputElement &
  Pick<HTMLSelectElement, 'options' | 'selectedOptions'> &
  Pick<HTMLDialogElement, 'open' | 'showModal'> &
  Pick<HTMLMediaElement, 'muted' | 'defaultMuted' | 'volume' | 'currentTime' | 'paused' | 'play' | 'played'>

/** Makes the change again, on the same element or on the one that took its place. */
export type Redo = (target: Control) => void

const STATEFUL_TAG = /^(input|textarea|select|details|dialog|audio|video|button|summary)$/
const STATEFUL_BY_ATTRIBUTE = 'a[href],[tabindex],[contenteditable],[popover],[style*=width],[style*=height]'

/** Whether the element has a state, or takes the focus. */
export function isStateful(element: Element): boolean {
  return STATEFUL_TAG.test(element.localName) || (element.hasAttributes() && element.matches(STATEFUL_BY_ATTRIBUTE))
}

function announce(target: Control, ...types: string[]): void {
  for (const type of types) target.dispatchEvent(new Event(type, { bubbles: type !== 'toggle' }))
}

/** The browser knows best what an untouched control shows: a fresh copy of its markup. */
function untouched(control: Control): Control {
  const form = control.ownerDocument.createElement('form')
  const copy = form.appendChild(control.cloneNode(true)) as Control
  unmasked(form).reset()
  return copy
}

function chosenIn(select: Control): string[] {
  return [...select.selectedOptions].map((option) => option.value)
}

function entry(control: Control): Redo | false {
  const { localName: tag, value, checked, type, files } = control
  const edit = (assign: Redo) => (target: Control) => (assign(target), announce(target, 'input', 'change'))
  if (tag === 'select') {
    const chosen = chosenIn(control)
    if (JSON.stringify(chosen) === JSON.stringify(chosenIn(untouched(control)))) return false
    return edit((target) => [...target.options].forEach((option) => (option.selected = chosen.includes(option.value))))
  }
  if (tag !== 'input' && tag !== 'textarea') return false
  if (type === 'checkbox' || type === 'radio') {
    const isEdited = checked !== control.defaultChecked && (checked || type === 'checkbox')
    return isEdited && edit((target) => (target.checked = checked))
  }
  if (value === control.defaultValue || value === untouched(control).value) return false
  return edit((target) => (files ? (target.files = files) : target.value !== value && (target.value = value)))
}

function opening(control: Control): Redo | false {
  const { localName: tag, open } = control
  if (tag !== 'details' && tag !== 'dialog') return false
  const isModal = control.matches(':modal')
  return (target) => {
    const differs = target.open !== open
    if (isModal && !target.matches(':modal')) {
      target.open = false
      target.showModal()
    } else if (differs) {
      target.open = open
    }
    if (differs) announce(target, 'toggle')
  }
}

function popping(control: Control): Redo | false {
  return (
    !!control.popover && control.matches(':popover-open') && ((target) => target.popover && target.togglePopover(true))
  )
}

function playing(control: Control): Redo | false {
  if (!control.played) return false
  const { muted, volume, currentTime, paused, played } = control
  return (target) => {
    if (muted !== control.defaultMuted || played.length) target.muted = muted
    if (volume !== 1) target.volume = volume
    if (currentTime && Math.abs(target.currentTime - currentTime) > 0.5) target.currentTime = currentTime
    // A browser that refuses leaves it paused at the right place.
    if (!paused) target.play().catch(() => {})
  }
}

/** Dragging the corner of a resizable element writes its size to its style. */
function resizing(control: Control, node: Element): Redo | false {
  const { width, height } = control.style ?? {}
  if (!(width || height) || getComputedStyle(node).resize === 'none') return false
  return ({ style }) => Object.assign(style, { width, height })
}

function editing(control: Control): Redo | false {
  if (!control.hasAttribute('contenteditable') || !control.isContentEditable) return false
  const { textContent: text } = control
  const copies = [...control.childNodes].map((child) => unmasked(child).cloneNode(true))
  return (target) => {
    if (target.textContent === text) return
    target.replaceChildren(...copies)
    announce(target, 'input')
  }
}

export function changesTo(node: Element): Redo[] {
  const control = unmasked(node) as Control
  if (!control.namespaceURI!.endsWith('html')) return []
  return [entry, opening, popping, playing, resizing, editing].flatMap((kind) => kind(control, node) || [])
}
