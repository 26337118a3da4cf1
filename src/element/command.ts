import { channel } from '../reactive/channel.js'
import type { Channel } from '../reactive/types.js'
import type { Command, Given } from '../view/params/specs.js'
import { listenForCommands } from './commandfor.js'
import type { Host } from './host.js'
import type { Part } from './part.js'
import { waitForStart } from './waiting.js'

function createCommand(host: Host, name: string): Channel<unknown> {
  const commands = channel<unknown>()
  commands.send = (message) => {
    const deliver = (): void => commands.notifySubscribers(message)
    if (host._listening) host._guard(deliver)
    else waitForStart(host, name, deliver)
  }
  host._listenForCommands = listenForCommands
  return commands
}

export const commanding: Part = { _createCommand: createCommand }

/** A channel into the component, and a method of the element. */
export function command<T = void>(): Command<Given<T>> {
  return { kind: 'command' }
}
