import { hooks } from '../../bindings/engine/hooks.js'
import { bindingHandlers, getBindingHandler } from '../../bindings/engine/options.js'
import type { BindingHandler, IBindingProvider } from '../../bindings/engine/types.js'
import { givingWay } from '../engine/handler-registry.js'
import { forgetParsedBindings, nodePreprocessors } from '../engine/preprocessing.js'

export type BindingPreprocessor = NonNullable<BindingHandler['preprocess']>
export type NodePreprocessor = NonNullable<IBindingProvider['preprocessNode']>

export function checkPreprocessor(preprocess: unknown, whose = ''): void {
  if (typeof preprocess !== 'function') {
    throw TypeError(`elko: a preprocessor${whose} must be a function, not ${preprocess}`)
  }
}

/** Kept apart from the handlers, which may be assigned later or replaced. */
const addedByName = /* @__PURE__ */ new Map<string, BindingPreprocessor[]>()

function chain(
  handler: BindingHandler | undefined,
  earlier: BindingPreprocessor | undefined,
  next: BindingPreprocessor,
): BindingPreprocessor {
  return (value, ...rest) => {
    const text = earlier ? earlier.call(handler, value, ...rest) : value
    // One that returns nothing has dropped the binding.
    return earlier && !text ? undefined : next.call(handler, text as string | undefined, ...rest)
  }
}

function withAddedPreprocessors(name: string): BindingHandler | undefined {
  const added = addedByName.get(name)
  if (!added) return undefined
  const handler = getBindingHandler(name)
  return { preprocess: added.reduce((earlier, next) => chain(handler, earlier, next), handler?.preprocess) }
}

/** Has `preprocess` rewrite a binding's text, after its handler's own and those that were added earlier. */
export function addBindingPreprocessor(binding: string | BindingHandler, preprocess: BindingPreprocessor): void {
  checkPreprocessor(preprocess)
  if (typeof binding === 'string') {
    addedByName.set(binding, [...(addedByName.get(binding) ?? []), preprocess])
    hooks._preprocessingHandler = withAddedPreprocessors
    // A `ko-` attribute counts as a binding only if its name has a handler.
    if (!getBindingHandler(binding)) givingWay.add((bindingHandlers[binding] = {}))
  } else {
    binding.preprocess = chain(binding, binding.preprocess, preprocess)
  }
  forgetParsedBindings()
}

/** Has `preprocess` see each node before it is bound, as the earlier ones left it, whichever provider is in use. */
export function addNodePreprocessor(preprocess: NodePreprocessor): void {
  checkPreprocessor(preprocess)
  nodePreprocessors.push(preprocess)
}
