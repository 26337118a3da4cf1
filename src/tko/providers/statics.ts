// In TKO, `ko.bindingProvider` is the provider in use. In Knockout it is a class, so here that stands in for it.
import { bindingHandlers } from '../../bindings/engine/options.js'
import type { IBindingProvider } from '../../bindings/engine/types.js'
import { BindingProvider } from '../../bindings/providers/binding-provider.js'
import { addProvider, MultiProvider } from './multi.js'

declare module '../../bindings/providers/binding-provider.js' {
  namespace Provider {
    /** Adds a provider to the one in use. It is not in `dist/ko.js`. */
    function addProvider(provider: IBindingProvider): void
  }
}

function providersInUse(): IBindingProvider[] {
  const { instance } = BindingProvider
  return instance instanceof MultiProvider ? instance.providers : [instance]
}

export function addProviderStatics(): void {
  const adding = { value: addProvider, writable: true, configurable: true }
  Object.defineProperty(BindingProvider.prototype, 'addProvider', adding)
  Object.defineProperties(BindingProvider, {
    addProvider: adding,
    bindingHandlers: { value: bindingHandlers, writable: true, configurable: true },
    providers: { get: providersInUse, configurable: true },
  })
  for (const name of ['getBindingAccessors', 'nodeHasBindings', 'preprocessNode'] as const) {
    Object.defineProperty(BindingProvider, name, {
      configurable: true,
      get: () => BindingProvider.instance[name]?.bind(BindingProvider.instance),
      set: (method) => (BindingProvider.instance[name] = method),
    })
  }
}
