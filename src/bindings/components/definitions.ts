import { tasks } from '../../reactive/extenders/tasks.js'
import { attempt, failures, rethrow } from '../../reactive/kernel/failures.js'
import { outside } from '../../reactive/kernel/scope.js'
import { askLoaders } from './loaders.js'
import type { ComponentConfig, ComponentDefinition } from './types.js'

export type DefinitionCallback = (definition: ComponentDefinition | null) => void

export const loaded = new Map<string, { _definition: ComponentDefinition | null; _isSynchronous: boolean }>()
const waiting = new Map<string, DefinitionCallback[]>()

function load(name: string, callbacks: DefinitionCallback[], atOnce: boolean | undefined): void {
  let hasReturned = false
  const finish = (definition: ComponentDefinition | null, config?: ComponentConfig): void => {
    const isSynchronous = !!config?.synchronous
    loaded.set(name, { _definition: definition, _isSynchronous: isSynchronous })
    waiting.delete(name)
    const deliver = (): void => {
      const from = failures.length
      for (const callback of callbacks) attempt(() => outside(callback, definition))
      rethrow(from)
    }
    if (hasReturned || isSynchronous || atOnce) deliver()
    else tasks.schedule(deliver)
  }
  waiting.set(name, callbacks)
  try {
    askLoaders<ComponentConfig>('getConfig', [name], (config) => {
      if (config) askLoaders<ComponentDefinition>('loadComponent', [name, config], (made) => finish(made, config))
      else finish(null)
    })
  } catch (error) {
    // Otherwise each later request would wait in silence.
    waiting.delete(name)
    throw error
  }
  hasReturned = true
}

/** Calls back in a task, unless the component is `synchronous` or `atOnce` is set, and the definition is at hand. */
export function getDefinition(name: string, callback: DefinitionCallback, atOnce?: boolean): void {
  const known = loaded.get(name)
  if (known?._isSynchronous || (known && atOnce)) outside(() => callback(known._definition))
  else if (known) tasks.schedule(() => callback(known._definition))
  else if (waiting.has(name)) waiting.get(name)!.push(callback)
  else load(name, [callback], atOnce)
}
