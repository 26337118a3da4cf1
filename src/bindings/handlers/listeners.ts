import { objectForEach } from '../engine/collections.js'
import type { BindingContext } from '../engine/context.js'
import { bindingHandlers } from '../engine/options.js'
import type { AllBindings, BindingHandler } from '../engine/types.js'
import { registerEventHandler } from './utils.js'

type Listener = (...values: unknown[]) => unknown

/** Unless `handle` returns `true`, and even if it throws, the browser's own action is prevented. */
function answer(event: Event, handle: () => unknown): void {
  let result
  try {
    result = handle()
  } finally {
    if (result !== true) event.preventDefault()
  }
}

function listen(
  element: Element,
  type: string,
  getListener: () => unknown,
  allBindings: AllBindings,
  context: BindingContext,
): void {
  registerEventHandler(element, type, (event, ...extras) => {
    const listener = getListener() as Listener | undefined
    if (!listener) return
    answer(event, () => listener.apply(context.$data, [context.$data, event, ...extras]))
    if (allBindings.get(`${type}Bubble`) === false) event.stopPropagation()
  })
}

const event: BindingHandler<Record<string, unknown>> = {
  init(element, valueAccessor, allBindings, _, context) {
    objectForEach(valueAccessor(), (type) => listen(element, type, () => valueAccessor()[type], allBindings, context))
  },
}

const click: BindingHandler = {
  init: (element, valueAccessor, ...rest) =>
    bindingHandlers.event.init(element, () => ({ click: valueAccessor() }), ...rest),
}

const submit: BindingHandler<Listener> = {
  init(element, valueAccessor, _, __, context) {
    if (typeof valueAccessor() !== 'function') throw Error('The value for a submit binding must be a function')
    registerEventHandler(element, 'submit', (submitted) => {
      answer(submitted, () => valueAccessor().call(context.$data, element))
    })
  },
}

export const listenerHandlers: Record<string, BindingHandler> = { event, click, submit }
