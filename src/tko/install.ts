import { hooks } from '../bindings/engine/hooks.js'
import { installBindings } from '../bindings/handlers/install.js'
import { markupHooks } from '../bindings/nodes/content.js'
import { addCleanUp, cleanNode, domNodeDisposal, removeCleanUp } from '../bindings/nodes/disposal.js'
import { listenForAnchors, listenForRemovals } from '../lifecycle/removal.js'
import { attempt } from '../reactive/kernel/failures.js'
import { subscribableFn } from '../reactive/subscribable.js'
import { letMethodsBeWritten } from './classes/writable-computed.js'
import { acceptComponentClasses } from './components/class-loader.js'
import { acceptViewsAsTemplates, showOwnTemplate } from './components/own-template.js'
import { cleanerMembers, runCleaners } from './engine/cleaners.js'
import { awaitDefinition } from './engine/completion.js'
import { takeError, takingErrors } from './engine/errors.js'
import { addHandlerLookup, findHandler } from './engine/handler-registry.js'
import { cacheKey, preprocessor } from './engine/preprocessing.js'
import { vetMarkup } from './engine/vetting.js'
import { installHandlers } from './handlers/install.js'
import { followRows } from './handlers/rows.js'
import { installJsx } from './jsx/install.js'
import { memoMap } from './jsx/memo-map.js'
import { noteNewArrays } from './observables/arrays.js'
import { acceptObservers } from './observables/observers.js'
import { installOptions } from './options.js'
import { warnOfPendingPlugins } from './plugins/pending.js'
import { addKoAttributes } from './providers/ko-attributes.js'
import { addProviderStatics } from './providers/statics.js'
import { installSyntax } from './syntax/install.js'
import { regroup } from './syntax/namespaces.js'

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
    _awaitDefinition: (element, show) => awaitDefinition(element, takingErrors(element, show)),
    _cacheKey: cacheKey,
    _clean: runCleaners,
    _findHandler: (name, bindings, context) => findHandler(name, bindings, context) ?? void warnOfPendingPlugins(),
    _followRows: followRows,
    _isDeclined: (provider, node, context) => provider._declines?.(node, context),
    _preprocessor: preprocessor,
    _regroup: regroup,
    _showOwnTemplate: showOwnTemplate,
    _takeError: takeError,
  } satisfies typeof hooks)
  markupHooks._vet = vetMarkup
  Object.assign(domNodeDisposal, cleanerMembers)
  installSyntax()
  installOptions()
  installHandlers()
  addHandlerLookup()
  joinCleanUps()
  addProviderStatics()
  acceptComponentClasses()
  acceptViewsAsTemplates()
  installJsx()
  acceptObservers()
  letMethodsBeWritten()
  noteNewArrays()
  subscribableFn.memoMap ??= memoMap
}
