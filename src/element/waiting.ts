import type { Host } from './host.js'

const MAX_WAITING_COMMANDS = 1000

/** Keeps a command or a query until the element's component has started. */
export function waitForStart(host: Host, name: string, deliver: () => void): void {
  host._waiting ??= []
  if (host._waiting.length >= MAX_WAITING_COMMANDS) {
    throw Error(
      `elko: <${host._element.localName}> cannot take "${name}": ` +
        `${MAX_WAITING_COMMANDS} commands are already waiting for it to be connected`,
    )
  }
  host._waiting.push(deliver)
}
