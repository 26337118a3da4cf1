import { grammarHooks } from '../../bindings/parser/expression-grammar.js'
import { isAtFilter, readFilters } from './filters.js'
import { readShorthand } from './shorthands.js'

/** Adds TKO's syntax to binding strings. */
export function installSyntax(): void {
  Object.assign(grammarHooks, {
    _isAtFilter: isAtFilter,
    _readFilters: readFilters,
    _readPrimary: readShorthand,
  } satisfies typeof grammarHooks)
}
