import { extenders } from '../extend.js'
import { builtInExtenders } from './built-in.js'

export function installExtenders(): void {
  for (const name in builtInExtenders) extenders[name] ??= builtInExtenders[name]!
}
