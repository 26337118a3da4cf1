// `event: { click: { handler, once, … } }`.
import type { BindingContext } from '../../bindings/engine/context.js'
import type { AllBindings, BindingHandlers } from '../../bindings/engine/types.js'
import { addCleanUp } from '../../bindings/nodes/disposal.js'
import { registerEventHandler } from '../../bindings/nodes/events.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { reporting, setReportingTimeout } from '../../reactive/extenders/async-errors.js'
import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import { isObject } from '../../view/attributes.js'

interface Descriptor extends Pick<AddEventListenerOptions, 'capture' | 'once' | 'passive'> {
  handler?: ((...values: unknown[]) => unknown) | null
  bubble?: unknown
  preventDefault?: unknown
  debounce?: number
  throttle?: number
}

type Listener = (event: Event, ...extras: unknown[]) => void

const KEYS = ['handler', 'once', 'capture', 'passive', 'bubble', 'preventDefault', 'debounce', 'throttle']

/** Knockout lets any other object pass, such as the model that `click: open(true)` gives by mistake. */
function isDescriptor(value: unknown): value is Descriptor {
  return isObject(value) && KEYS.some((key) => key in value)
}

function check(type: string, descriptor: Descriptor): void {
  const unknown = Object.keys(descriptor).find((key) => !KEYS.includes(key))
  if (unknown) throw TypeError(`The event "${type}" has no option "${unknown}". It takes: ${KEYS.join(', ')}`)
  if (descriptor.handler && typeof descriptor.handler !== 'function') {
    throw TypeError(`The handler of the event "${type}" must be a function, not ${descriptor.handler}`)
  }
  for (const key of ['debounce', 'throttle'] as const) {
    const time = unwrap(descriptor[key])
    if (time && !(time > 0)) throw TypeError(`"${key}" of the event "${type}" must be in milliseconds, not ${time}`)
  }
}

/** Returns a function that runs the latest work it was given: after a pause, or else at most once in `timeout`. */
function delayed(element: Node, timeout: number, waitsForPause: boolean): (work: () => unknown) => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let latest: () => unknown
  const run = (): void => {
    timer = undefined
    latest()
  }
  addCleanUp(element, () => clearTimeout(timer))
  return (work) => {
    latest = work
    if (waitsForPause) clearTimeout(timer)
    if (waitsForPause || timer === undefined) timer = setReportingTimeout(run, timeout)
  }
}

function listen(element: Element, type: string, listener: Listener, { capture, passive }: Descriptor): void {
  // jQuery, which hears what the page triggers through it, has neither option.
  if (!capture && passive === undefined) return registerEventHandler(element, type, listener)
  const settings = { capture: !!unwrap(capture), passive: !!unwrap(passive) }
  const hear = (event: Event): void => outside(reporting, () => listener(event))
  unmasked(element).addEventListener(type, hear, settings)
  addCleanUp(element, () => unmasked(element).removeEventListener(type, hear, settings))
}

function listenAsDescribed(
  element: Element,
  type: string,
  [first, getLatest]: [Descriptor, () => Descriptor | undefined],
  allBindings: AllBindings,
  context: BindingContext,
): void {
  check(type, first)
  const timeout = unwrap(first.debounce) || unwrap(first.throttle)
  const delay = timeout ? delayed(element, timeout, !!unwrap(first.debounce)) : undefined
  let isSpent = false
  const listener: Listener = (event, ...extras) => {
    if (isSpent) return
    const { handler, bubble, once, passive, preventDefault } = getLatest() ?? {}
    const call = (): unknown => handler?.call(context.$data, context.$data, event, ...extras)
    isSpent = !!unwrap(once)
    // A handler that is missing, or runs later, has no say in the browser's own action.
    let allowsDefault = true
    try {
      if (delay) {
        delay(call)
      } else if (handler) {
        allowsDefault = false
        allowsDefault = call() === true
      }
    } finally {
      if (!unwrap(passive) && (unwrap(preventDefault) ?? !allowsDefault)) event.preventDefault()
    }
    if (unwrap(bubble) === false || allBindings.get(`${type}Bubble`) === false) event.stopPropagation()
  }
  listen(element, type, listener, first)
}

export function withDescriptors(event: BindingHandlers['event']): BindingHandlers['event'] {
  return {
    ...event,
    init(element, valueAccessor, allBindings, data, context) {
      const read = valueAccessor as () => Record<string, Descriptor>
      const given = read()
      const entries = Object.entries(given ?? {})
      for (const [type, value] of entries) {
        if (isDescriptor(value)) listenAsDescribed(element, type, [value, () => read()[type]], allBindings, context)
      }
      // Knockout's handler gets what has been read already, so that the expression runs no more often than it did.
      let others: object | undefined = Object.fromEntries(entries.filter(([, value]) => !isDescriptor(value)))
      const result = event.init(element, () => others ?? read(), allBindings, data, context)
      others = undefined
      return result
    },
  }
}
