import { bindingHandlers, getBindingHandler } from '../options.js'
import { forgetParsedBindings, nodePreprocessors } from '../preprocessing.js'
import type { BindingHandler, IBindingProvider } from '../types.js'

export type BindingPreprocessor = NonNullable<BindingHandler['preprocess']>
export type NodePreprocessor = NonNullable<IBindingProvider['preprocessNode']>

export function checkPreprocessor(preprocess: unknown): void {
  if (typeof preprocess !== 'function') throw TypeError(`elko: a preprocessor must be a function, not ${preprocess}`)
}

/** Has `preprocess` rewrite a binding's text, after the preprocessors that its handler has already. */
export function addBindingPreprocessor(binding: string | BindingHandler, preprocess: BindingPreprocessor): void {
  checkPreprocessor(preprocess)
  const handler: BindingHandler =
    typeof binding === 'string' ? (getBindingHandler(binding) ?? (bindingHandlers[binding] = {})) : binding
  const earlier = handler.preprocess
  handler.preprocess = (value, ...rest) => {
    const text = earlier ? earlier.call(handler, value, ...rest) : value
    // One that returns nothing has dropped the binding.
    return earlier && !text ? undefined : preprocess.call(handler, text as string | undefined, ...rest)
  }
  forgetParsedBindings()
}

/** Has `preprocess` see each node before it is bound, as the earlier ones left it, whichever provider is in use. */
export function addNodePreprocessor(preprocess: NodePreprocessor): void {
  checkPreprocessor(preprocess)
  nodePreprocessors.push(preprocess)
}
