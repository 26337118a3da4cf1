import type { BindingContext } from '../../bindings/engine/context.js'
import { bindingHandlers, getBindingHandler } from '../../bindings/engine/options.js'
import type { BindingAccessors, BindingHandler } from '../../bindings/engine/types.js'
import { asHandler } from '../classes/function-handler.js'
import { withTwoWayAccessor } from '../classes/two-way-accessor.js'
import { isTko } from '../mode.js'
import { textGuard } from '../providers/written-text.js'
import { withTransition } from '../transitions/handler.js'
import { hidingOnError } from './errors.js'

/** Stand-ins, and the handlers that Knockout lacks. A page may have its own under their names, so they give way. */
export const givingWay = new Set<unknown>()

export function checkHandler(name: string, handler: unknown): void {
  if (!name || typeof name !== 'string') throw TypeError(`elko: a binding handler needs a name, not ${name}`)
  if (Object(handler) !== handler) {
    throw TypeError(`elko: the handler "${name}" must be a class, an object or a function, not ${handler}`)
  }
}

export function setHandlers(nameOrHandlers: string | object, handler?: unknown): void {
  const isMany = nameOrHandlers && typeof nameOrHandlers === 'object'
  const entries = isMany ? Object.entries(nameOrHandlers) : [[nameOrHandlers, handler] as const]
  for (const [name, each] of entries) checkHandler(name, each)
  for (const [name, each] of entries) bindingHandlers[name] = each as BindingHandler
}

function getHandler(name: string): BindingHandler | undefined {
  const found = Object.hasOwn(bindingHandlers, name) ? bindingHandlers[name] : undefined
  return isRegistryMethod(found) ? undefined : found
}

function isRegistryMethod(value: unknown): boolean {
  return value === getHandler || value === setHandlers
}

/** Adds `bindingHandlers.get`, unless the page has a handler of that name. */
export function addHandlerLookup(): void {
  if ('get' in bindingHandlers) return
  Object.defineProperty(bindingHandlers, 'get', { value: getHandler, writable: true, configurable: true })
  givingWay.add(getHandler)
}

interface WithOwnHandlers {
  getBindingHandler?(name: string): BindingHandler | undefined
}

/** The handler to run for one of a node's bindings. The enclosing component's own come first. */
export function findHandler(
  name: string,
  bindings: BindingAccessors,
  context: BindingContext,
): BindingHandler | undefined {
  const component = context.$component as WithOwnHandlers | undefined
  const found = component?.getBindingHandler?.(name) || getBindingHandler(name)
  if (!found || isRegistryMethod(found)) return undefined
  let handler = typeof found === 'function' ? asHandler(found) : withTwoWayAccessor(found)
  if (isTko) handler = hidingOnError(name, handler)
  if (bindings.transition) handler = withTransition(name, handler)
  return textGuard ? textGuard(name, handler) : handler
}
