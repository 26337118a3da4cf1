import { channel } from '../reactive/channel.js'
import { outside } from '../reactive/kernel/scope.js'
import type { Channel } from '../reactive/types.js'
import { kebabCase } from '../view/attributes.js'
import type { EventOptions } from '../view/params/specs.js'
import type { Host } from './host.js'

const MAX_WAITING_COMMANDS = 1000

export function waitForStart(host: Host, name: string, deliver: () => void): void {
  if ((host._waiting ??= []).length >= MAX_WAITING_COMMANDS) {
    throw Error(
      `elko: <${host._element.localName}> cannot take "${name}": ` +
        `${MAX_WAITING_COMMANDS} commands are already waiting for it to be connected`,
    )
  }
  host._waiting.push(deliver)
}

export function commandChannel(host: Host, name: string): Channel<unknown> {
  const commands = channel<unknown>()
  const deliver = commands.send
  commands.send = (message) => {
    if (host._listening) host._guard(() => deliver(message))
    else waitForStart(host, name, () => deliver(message))
  }
  return commands
}

export function eventChannel(element: Element, name: string, options: EventOptions): Channel<unknown> {
  const events = channel<unknown>()
  const deliver = events.send
  events.send = (detail) => {
    const init = { ...options, bubbles: options.bubbles ?? true, detail }
    const proceeds = outside(() => element.dispatchEvent(new CustomEvent(options.name ?? kebabCase(name), init)))
    deliver(detail)
    return proceeds
  }
  return events
}
