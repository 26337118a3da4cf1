import { hooks } from '../engine/hooks.js'
import { getBindingHandler } from '../engine/options.js'

type TakeBinding = (name: string, value: string | undefined) => void

/** Gives `take` what the handler's `preprocess` makes of a binding: any that it adds, and then the binding itself. */
export function preprocessBinding(name: string, value: string | undefined, take: TakeBinding): void {
  const handler = hooks._preprocessingHandler?.(name) ?? getBindingHandler(name)
  if (!handler?.preprocess) return take(name, value)
  const result = handler.preprocess(value, name, (...added) => preprocessBinding(added[0], added[1], take))
  if (result) take(name, result)
}
