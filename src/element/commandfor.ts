import { unmasked } from '../lifecycle/unmasked.js'
import { kebabCase } from '../view/attributes.js'
import type { Channel } from '../reactive/types.js'
import { hostOf } from './host-of.js'

interface CommandEvent extends Event {
  command: string | null
  source: Element | null
}

function receive(event: Event): void {
  const { command, source, currentTarget } = event as CommandEvent
  const host = hostOf(currentTarget)!
  // One aimed at something in the shadow root looks, from outside, as if it were aimed at the host.
  if (event.composedPath()[0] !== currentTarget) return
  for (const [name, { kind }] of Object.entries(host._definition._params)) {
    if (kind === 'command' && (command === `--${kebabCase(name)}` || command === `--${name}`)) {
      ;(host._params[name] as Channel<unknown>).send(source?.getAttribute('value') ?? undefined)
    }
  }
}

/** Does what a browser with `commandfor` does, for this copy's elements only, so that two copies do not both. */
function imitate(click: Event): void {
  const source = unmasked(click.target as Element).closest?.<HTMLButtonElement>('button[commandfor]')
  if (!source || Reflect.has(source, 'commandForElement') || click.defaultPrevented) return
  if (source.form && source.type !== 'button') return
  const target = (click.currentTarget as Document).getElementById(source.getAttribute('commandfor')!)
  if (hostOf(target)) {
    const event = new Event('command', { cancelable: true })
    target!.dispatchEvent(Object.assign(event, { command: source.getAttribute('command'), source }))
  }
}

/** Lets the buttons in the tree of `element` send it commands. Adding the same listeners again does nothing. */
export function listenForCommands(element: Element): void {
  element.addEventListener('command', receive)
  if (!('commandForElement' in HTMLButtonElement.prototype)) element.getRootNode().addEventListener('click', imitate)
}
