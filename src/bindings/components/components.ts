import { unmasked } from '../../lifecycle/unmasked.js'
import { hooks } from '../engine/hooks.js'
import { defaultLoader, registered } from './default-loader.js'
import { type DefinitionCallback, getDefinition, loaded } from './definitions.js'
import { loading } from './loaders.js'
import type { ComponentConfig } from './types.js'

export const components = Object.assign(loading, {
  loaders: [defaultLoader] as typeof loading.loaders,
  defaultLoader,

  /** A custom loader may take a config of any shape. */
  register(name: string, config: ComponentConfig | object): void {
    if (!config) throw Error(`Invalid configuration for ${name}`)
    if (registered.has(name)) throw Error(`Component ${name} is already registered`)
    registered.set(name, config)
    // An earlier request may have found nothing.
    if (!loaded.get(name)?._definition) loaded.delete(name)
  },

  isRegistered: (name: string): boolean => registered.has(name),

  unregister(name: string): void {
    registered.delete(name)
    loaded.delete(name)
  },

  get: (name: string, callback: DefinitionCallback): void => getDefinition(name, callback),

  clearCachedDefinition: (name: string): void => void loaded.delete(name),

  /** Decides which component, if any, an element stands for. It can be replaced. */
  getComponentNameForNode(node: Node): string | null | undefined {
    if (!registered.size) return undefined
    const name = unmasked(node as Element).localName?.toLowerCase()
    if (!registered.has(name) || hooks._rendersItself?.(name)) return undefined
    // A component must not take over a standard tag.
    return name.includes('-') || `${unmasked(node)}` === '[object HTMLUnknownElement]' ? name : undefined
  },
})
