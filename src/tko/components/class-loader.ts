import { defaultLoader } from '../../bindings/components/default-loader.js'
import { SET_UP } from '../../view/set-up.js'
import type { ComponentABC } from '../classes/component.js'
import { isTko } from '../mode.js'

/** Told by its statics, so that a bundle with no such class need not hold the base. */
function isComponentClass(type: unknown): type is typeof ComponentABC {
  return typeof type === 'function' && SET_UP in type && 'createViewModel' in type
}

/** Has `components.register(name, { viewModel })` tell a subclass its element, as its own `register` does. */
export function acceptComponentClasses(): void {
  const { loadViewModel } = defaultLoader
  defaultLoader.loadViewModel = (name, config, callback) => {
    const type = (config as { viewModel?: unknown } | undefined)?.viewModel ?? config
    if (!isComponentClass(type)) return loadViewModel(name, config, callback)
    // Without the switch `createViewModel` would own what the constructor makes, which Knockout does not.
    callback((params, info) => (isTko ? type.createViewModel(params, info) : new type(params, info)))
  }
}
