import ko from 'elko/ko'
import { afterTest, container } from '../support/dom.js'

/** Sets a property until the test ends. */
export function replace(object, key, value) {
  const [had, old] = [key in object, object[key]]
  afterTest(() => (had ? (object[key] = old) : delete object[key]))
  return (object[key] = value)
}

export const useHandler = (name, handler) => replace(ko.bindingHandlers, name, handler)

/** The default provider, and these. */
export function useProviders(...own) {
  const providers = [...own, new ko.bindingProvider()]
  replace(ko.options, 'bindingProviderInstance', new ko.MultiProvider({ providers }))
}

export function register(name, typeOrConfig) {
  if (typeOrConfig.register) typeOrConfig.register(name)
  else ko.components.register(name, typeOrConfig)
  afterTest(() => ko.components.unregister(name))
}

/** Binds markup inside a shadow root, and returns the element around it. */
export function bound(markup, model = {}) {
  const root = container().attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
  root.innerHTML = markup
  afterTest(() => ko.cleanNode(root))
  return Object.assign(root, { $: (selector) => root.querySelector(selector), done: ko.applyBindings(model, root) })
}
