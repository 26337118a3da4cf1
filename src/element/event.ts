import { channel } from '../reactive/channel.js'
import { outside } from '../reactive/kernel/scope.js'
import type { Channel } from '../reactive/types.js'
import { kebabCase } from '../view/attributes.js'
import type { ElementEvent, EventOptions, Given } from '../view/params/specs.js'
import type { Host } from './host.js'
import type { Part } from './part.js'

function createEvent(host: Host, name: string, { options }: ElementEvent): Channel<unknown> {
  const events = channel<unknown>()
  events.send = (detail) => {
    const init = { ...options, bubbles: options.bubbles ?? true, detail }
    const proceeds = outside(() => host._element.dispatchEvent(new CustomEvent(options.name ?? kebabCase(name), init)))
    events.notifySubscribers(detail)
    return proceeds
  }
  return events
}

export const dispatching: Part = { _createEvent: createEvent }

/** A channel out of the component, whose messages are dispatched on the element. */
export function event<T = void>(
  options?: EventOptions & { name?: undefined },
): ElementEvent<Given<T>, { name?: undefined }>
export function event<T = void, const Name extends string = string>(
  options: EventOptions & { name: Name },
): ElementEvent<Given<T>, { name: NoInfer<Name> }>
export function event<T = void>(options: EventOptions): ElementEvent<Given<T>>
export function event(options: EventOptions = {}): ElementEvent {
  return { kind: 'event', options }
}
