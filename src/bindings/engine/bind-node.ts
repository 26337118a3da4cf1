import { outside } from '../../reactive/kernel/scope.js'
import { dataFor, stateOf } from '../nodes/state.js'
import { firstChild, virtualElements } from '../nodes/virtual-elements.js'
import { BindingProvider, findsFixedBindings } from '../providers/binding-provider.js'
import { bindingEvent } from './binding-event.js'
import { objectMap } from './collections.js'
import { type BindingContext, REFRESH } from './context.js'
import { hooks } from './hooks.js'
import { getBindingHandler } from './options.js'
import type { AllBindings, BindingAccessors, BindingHandler, IBindingProvider } from './types.js'
import { watch } from './watcher.js'

export type BindingSource<Bindings> = Bindings | ((context: BindingContext, node: Node) => Bindings | null | undefined)

/** Turns a function that gives all the values at once into an accessor for each, which calls it anew. */
export function accessorsFromValues(getValues: () => object | null | undefined): BindingAccessors {
  const read = getValues as () => Record<string, unknown>
  return objectMap(outside(read), (_, name) => () => read()[name])
}

export function askProvider(
  context: BindingContext,
  node: Node,
  provider: IBindingProvider = BindingProvider.instance,
): BindingAccessors | null | undefined {
  if (hooks._isDeclined?.(provider, node, context)) return null
  try {
    return provider.getBindingAccessors
      ? provider.getBindingAccessors(node, context)
      : accessorsFromValues(() => provider.getBindings!(node, context))
  } catch (error) {
    if (hooks._takeError?.(error, node, context)) return null
    throw error
  }
}

interface Step {
  _name: string
  _handler: BindingHandler
}

/** Adds a binding to `steps` if it has a handler, after those that it asks to follow. `waiting` asked for it. */
function addStep(
  steps: Step[],
  name: string,
  bindings: BindingAccessors,
  context: BindingContext,
  waiting?: string[],
): void {
  for (const step of steps) if (step._name === name) return
  const handler = (hooks._findHandler ?? getBindingHandler)(name, bindings, context)
  if (!handler) return
  if (handler.after) {
    const path = [...(waiting ?? []), name]
    for (const earlier of handler.after) {
      if (!bindings[earlier]) continue
      if (path.includes(earlier)) {
        throw Error(`Cannot combine the following bindings, because they have a cyclic dependency: ${path.join(', ')}`)
      }
      addStep(steps, earlier, bindings, context, path)
    }
  }
  steps.push({ _name: name, _handler: handler })
}

function inOrder(bindings: BindingAccessors, context: BindingContext): Step[] {
  const steps: Step[] = []
  for (const name of Object.keys(bindings)) addStep(steps, name, bindings, context)
  return steps
}

/** Wires up the `childrenComplete` and `descendantsComplete` bindings. Returns the context for the others. */
function listenForCompletion(node: Node, allBindings: AllBindings, context: BindingContext): BindingContext {
  type Callback = ((...values: unknown[]) => unknown) | undefined
  if (allBindings.has('childrenComplete')) {
    bindingEvent.subscribe(node, 'childrenComplete', () => {
      const callback = allBindings.get<Callback>('childrenComplete')
      const nodes = virtualElements.childNodes(node)
      if (callback && nodes.length) callback(nodes, dataFor(nodes[0]!))
    })
  }
  if (!allBindings.has('descendantsComplete')) return context
  bindingEvent.subscribe(node, 'descendantsComplete', () => {
    const callback = allBindings.get<Callback>('descendantsComplete')
    if (callback && firstChild(node)) callback(node)
  })
  return bindingEvent.startPossiblyAsyncContentBinding(node, context)
}

/** Runs the handlers. `current` gives the bindings as they are now, and is left out if they cannot change. */
function runHandlers(
  node: Node,
  bindings: BindingAccessors,
  current: (() => BindingAccessors) | undefined,
  outerContext: BindingContext,
): BindingContext | undefined {
  const regrouped = hooks._regroup?.(bindings)
  if (regrouped) {
    return runHandlers(node, regrouped, current && (() => hooks._regroup!(current()) ?? current()), outerContext)
  }
  const allBindings = (() => objectMap(current?.() ?? bindings, (accessor) => accessor())) as AllBindings
  allBindings.get = <T>(name: string) => (bindings[name] && (current?.() ?? bindings)[name]!()) as T
  allBindings.has = (name) => name in bindings

  const context = listenForCompletion(node, allBindings, outerContext)
  const element = node as HTMLElement
  let controller: string | undefined
  for (const { _name: name, _handler: { init, update, allowVirtualElements } } of inOrder(bindings, context)) {
    if (node.nodeType === Node.COMMENT_NODE && !virtualElements.allowedBindings[name] && !allowVirtualElements) {
      const error = Error(`The binding '${name}' cannot be used with virtual elements`)
      if (hooks._takeError?.(error, node, context, name)) continue
      throw error
    }
    const latest = current && (() => current()[name]!)
    const accessor = latest ? Object.assign(() => latest()(), { _latest: latest }) : bindings[name]!
    try {
      const result = typeof init === 'function' && init(element, accessor, allBindings, context.$data, context)
      if (result && result.controlsDescendantBindings) {
        if (controller) {
          throw Error(
            `Multiple bindings (${controller} and ${name}) are trying to control descendant bindings of the same ` +
              'element. You cannot use these bindings together on the same element.',
          )
        }
        controller = name
      }
      if (typeof update === 'function') {
        watch(node, () => void update(element, accessor, allBindings, context.$data, context))
      }
    } catch (error) {
      const message = `Unable to process binding "${name}: ${bindings[name]}"\nMessage: ${(error as Error)?.message}`
      Reflect.set(Object(error), 'message', message)
      if (!hooks._takeError?.(error, node, context, name)) throw error
    }
  }
  return controller ? undefined : context
}

/**
 * Applies `given`, or else the bindings that the provider finds. Call it outside any scope.
 * Returns the context for the node's descendants, unless a handler has taken charge of them.
 */
export function bindNode(
  node: Node,
  context: BindingContext,
  given?: BindingSource<BindingAccessors> | null,
): BindingContext | undefined {
  const state = stateOf(node)
  if (!state._bound) state._context = context
  if (!given) {
    if (state._passOver) return state._passOver(context)
    if (state._bound) throw Error('You cannot apply bindings multiple times to the same element.')
    state._bound = true
    if (!context[REFRESH] && findsFixedBindings(BindingProvider.instance, node)) {
      const fixed = askProvider(context, node)
      return fixed ? runHandlers(node, fixed, undefined, context) : context
    }
  } else if (typeof given !== 'function') {
    return runHandlers(node, given, undefined, context)
  }
  const refresh = context[REFRESH]
  const finder = watch(node, () => {
    // First, so that the provider sees a context that is up to date.
    if (refresh) outside(refresh)
    const found = (given ?? askProvider)(context, node)
    if (found) refresh?.()
    return found
  })
  const current = (): BindingAccessors => {
    // Under `deferUpdates` an event may come before the context has caught up.
    if (refresh) outside(refresh)
    return finder._read()!
  }
  const bindings = finder._value
  return bindings ? runHandlers(node, bindings, finder._isActive() ? current : undefined, context) : context
}
