import type { Host } from './host.js'
import type { Part } from './part.js'

export function internalsOf(host: Host): ElementInternals {
  if (!host._internals) {
    const internals = host._element.attachInternals?.()
    // happy-dom has none, and jsdom's throw when they are used.
    host._internals = (internals?.setFormValue as unknown) ? internals : ({} as ElementInternals)
  }
  return host._internals
}

/** A component's second argument. `internals` is attached only if it is asked for. */
class HostAccess {
  readonly element: HTMLElement
  readonly #host: Host

  constructor(host: Host) {
    this.element = host._element
    this.#host = host
  }

  get internals(): ElementInternals {
    return internalsOf(this.#host)
  }
}

export const hostAccess: Part = { _access: (host) => new HostAccess(host) }
