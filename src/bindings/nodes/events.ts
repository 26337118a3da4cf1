import { unmasked } from '../../lifecycle/unmasked.js'
import { reporting } from '../../reactive/extenders/async-errors.js'
import { outside } from '../../reactive/kernel/scope.js'
import { replaceable } from '../engine/options.js'
import { addCleanUp } from './disposal.js'
import { pageJQuery } from './jquery.js'

const MOUSE_EVENT = /^(?:(?:dbl)?click|mouse(?:down|up|move|over|out|enter|leave))$/

function jQueryForEvents(): ReturnType<typeof pageJQuery> {
  return replaceable.options.useOnlyNativeEvents ? undefined : pageJQuery()
}

export function isCheckable(element: Element): boolean {
  return element.localName === 'input' && /^(?:checkbox|radio)$/.test((element as HTMLInputElement).type)
}

/** Listens until `target` is cleaned; through jQuery, if the page has it. */
export function registerEventHandler<E extends Event = Event>(
  target: EventTarget,
  type: string,
  handler: (event: E, ...extras: unknown[]) => unknown,
): void {
  function listener(this: unknown, ...values: unknown[]): unknown {
    return outside(reporting, () => Reflect.apply(handler, this, values))
  }
  const selection = jQueryForEvents()?.(target)
  if (selection) selection.on(type, listener)
  else unmasked(target).addEventListener(type, listener)
  const stop = (): unknown =>
    selection ? selection.off(type, listener) : unmasked(target).removeEventListener(type, listener)
  if ((target as Node).nodeType) addCleanUp(target as Node, stop)
}

export function triggerEvent(element: Element, type: string): void {
  if (!element?.nodeType) throw Error('element must be a DOM node when calling triggerEvent')
  const jQuery = jQueryForEvents()
  // jQuery would call the handlers before the box has changed.
  if (jQuery && !(type === 'click' && isCheckable(element))) {
    jQuery(element).trigger(type)
  } else {
    const init = { bubbles: true, cancelable: true }
    unmasked(element).dispatchEvent(MOUSE_EVENT.test(type) ? new MouseEvent(type, init) : new Event(type, init))
  }
}
