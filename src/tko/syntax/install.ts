import { bindingHandlers } from '../../bindings/engine/options.js'
import { scopeHooks } from '../../bindings/parser/scope.js'
import { syntax } from '../../bindings/parser/statement-grammar.js'
import { givingWay } from '../engine/handler-registry.js'
import { addDefaultGlobals, findGlobal } from './globals.js'
import { TkoGrammar } from './grammar.js'
import { on } from './on.js'

/** Adds TKO's syntax to binding strings. */
export function installSyntax(): void {
  syntax._Grammar = TkoGrammar
  scopeHooks._findGlobal = findGlobal
  addDefaultGlobals()
  bindingHandlers.on ??= on
  givingWay.add(on)
}
