import { hooks } from '../bindings/engine/hooks.js'
import { bindingHandlers, options } from '../bindings/engine/options.js'
import { installBindings } from '../bindings/handlers/install.js'
import { addCleanUp, cleanNode, removeCleanUp } from '../bindings/nodes/disposal.js'
import { virtualElements } from '../bindings/nodes/virtual-elements.js'
import { BindingProvider } from '../bindings/providers/binding-provider.js'
import { listenForAnchors, listenForRemovals } from '../lifecycle/removal.js'
import { attempt } from '../reactive/kernel/failures.js'
import { subscribableFn } from '../reactive/subscribable.js'
import { acceptViewsAsTemplates, showOwnTemplate } from './components/own-template.js'
import { slot } from './components/slots.js'
import { awaitDefinition } from './engine/completion.js'
import { findHandler, givingWay, setHandlers } from './engine/handler-registry.js'
import { cacheKey, preprocessor } from './engine/preprocessing.js'
import { installJsx } from './jsx/install.js'
import { memoMap } from './jsx/memo-map.js'
import { warnOfPendingPlugins } from './plugins/pending.js'
import { addKoAttributes } from './providers/ko-attributes.js'
import { branchHandlers, withInnerElse } from './syntax/branches.js'
import { each, withSiblingOptions } from './syntax/each.js'
import { installSyntax } from './syntax/install.js'
import { regroup } from './syntax/namespaces.js'
import { transition } from './transitions/handler.js'

function installHandlers(): void {
  for (const [name, handler] of Object.entries({ ...branchHandlers, each, slot, transition })) {
    bindingHandlers[name] ??= handler
    givingWay.add(handler)
  }
  for (const name of ['if', 'ifnot', 'with'] as const) {
    bindingHandlers[name] = withInnerElse(name, bindingHandlers[name])
  }
  bindingHandlers.foreach = withSiblingOptions(withInnerElse('foreach', bindingHandlers.foreach))
  virtualElements.allowedBindings.html = true
  Object.defineProperty(bindingHandlers, 'set', { value: setHandlers, writable: true, configurable: true })
}

/** Makes the two ways in which a node can end, removal by a view and `cleanNode`, release the same things. */
function joinCleanUps(): void {
  listenForRemovals((node) => attempt(cleanNode, node))
  listenForAnchors((node, release) => {
    addCleanUp(node, release)
    return () => removeCleanUp(node, release)
  })
}

/** Adds the parts of TKO's layer that markup can ask for, and that therefore cannot wait to be imported. */
export function installModernBindings(): void {
  if (hooks._findHandler) return
  installBindings()
  Object.assign(hooks, {
    _addBindings: addKoAttributes,
    _awaitDefinition: awaitDefinition,
    _cacheKey: cacheKey,
    _findHandler: (name, bindings, context) => findHandler(name, bindings, context) ?? void warnOfPendingPlugins(),
    _preprocessor: preprocessor,
    _regroup: regroup,
    _showOwnTemplate: showOwnTemplate,
  } satisfies typeof hooks)
  installSyntax()
  Object.defineProperty(options, 'bindingProviderInstance', {
    configurable: true,
    get: () => BindingProvider.instance,
    set(provider) {
      if (typeof provider?.nodeHasBindings !== 'function') {
        throw TypeError('elko: options.bindingProviderInstance needs an instance of a provider')
      }
      BindingProvider.instance = provider
    },
  })
  installHandlers()
  joinCleanUps()
  acceptViewsAsTemplates()
  installJsx()
  subscribableFn.memoMap ??= memoMap
}
