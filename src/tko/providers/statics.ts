// In TKO, `ko.bindingProvider` is the provider in use. In Knockout it is a class, so here that stands in for it.
import { bindingHandlers } from '../../bindings/engine/options.js'
import type { IBindingProvider } from '../../bindings/engine/types.js'
import { BindingProvider } from '../../bindings/providers/binding-provider.js'
import { addProvider, MultiProvider } from './multi.js'

function providersInUse(): IBindingProvider[] {
  const { instance } = BindingProvider
  return instance instanceof MultiProvider ? instance.providers : [instance]
}

/** Has reading or replacing these methods of `facade` reach those of the provider behind it. */
export function forwardMethods(facade: object, names: string[], getProvider: () => IBindingProvider): void {
  for (const name of names) {
    Object.defineProperty(facade, name, {
      configurable: true,
      get: () => Reflect.get(getProvider(), name)?.bind(getProvider()),
      set: (method) => Reflect.set(getProvider(), name, method),
    })
  }
}

export function addProviderStatics(): void {
  const adding = { value: addProvider, writable: true, configurable: true }
  Object.defineProperty(BindingProvider.prototype, 'addProvider', adding)
  Object.defineProperties(BindingProvider, {
    addProvider: adding,
    bindingHandlers: { value: bindingHandlers, writable: true, configurable: true },
    providers: { get: providersInUse, configurable: true },
  })
  const methods = ['getBindingAccessors', 'nodeHasBindings', 'preprocessNode']
  forwardMethods(BindingProvider, methods, () => BindingProvider.instance)
}
