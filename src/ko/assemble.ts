import { knockoutEnvironment } from '../bindings/engine/context.js'
import { type Options, options, readReplaceableFrom } from '../bindings/engine/options.js'
import { offerToWrappers } from '../bindings/engine/wrappers.js'
import { installBindings } from '../bindings/handlers/install.js'
import { installDebugMembers } from '../bindings/legacy/debug-members.js'
import { installLegacyMembers } from '../bindings/legacy/reactive.js'
import { installTemplateRewriting, templateRewriting } from '../bindings/legacy/template-rewriting.js'
import * as members from './members.js'
import type * as modernMembers from './modern-members.js'

type All = Omit<typeof members, 'applyBindings' | 'dependencyDetection'> & typeof modernMembers
type Members = { -readonly [Name in keyof All]: All[Name] }

/** The `ko` object. Augment it to type what a plugin adds. */
export interface Knockout extends Members {
  onError: Options['onError']
}

/** A member of `ko` that users assign to, and that the engine reads from the options. */
function forwarded(name: 'getBindingHandler' | 'onError'): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: true,
    get: () => options[name],
    set: (value) => (options[name] = value),
  }
}

/** A plain object, and not a module's namespace, because plugins add to it and replace its members. */
export function assemble(): Knockout {
  const ko = Object.defineProperties(
    { ...members, templateRewriting, __tr_ambtns: templateRewriting.applyMemoizedBindingsToNextSibling },
    { getBindingHandler: forwarded('getBindingHandler'), onError: forwarded('onError') },
  )
  readReplaceableFrom(ko)
  installBindings()
  installLegacyMembers()
  installDebugMembers(ko)
  installTemplateRewriting()
  offerToWrappers(ko)
  offerToWrappers(ko.utils)
  Object.assign(knockoutEnvironment, { _globals: globalThis, _variables: { ko } })
  return ko as unknown as Knockout
}
