// The public `render` brings the general rules, for which a slim bundle has no use.
import type { ImportDeclaration, ImportSpecifier } from '@babel/types'
import type { Module } from './module.js'

function isRender(specifier: ImportDeclaration['specifiers'][number]): specifier is ImportSpecifier {
  if (specifier.type !== 'ImportSpecifier' || specifier.importKind === 'type') return false
  return specifier.imported.type === 'Identifier' && specifier.imported.name === 'render'
}

/** Has the module's name for `render` stand for the one that brings no rules. */
export function rewriteRender({ program, output, runtime, settings, footer }: Module): void {
  if (!settings.slim) return
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration' || statement.source.value !== 'elko') continue
    if (statement.importKind === 'type') continue
    for (const { start, end, local } of statement.specifiers.filter(isRender)) {
      // Renamed and left unused, which spares mending the commas around it.
      output.update(start!, end!, `render as ${runtime}_${local.name}`)
      footer.push(`;import { renderCompiled as ${local.name} } from 'elko/compiler-runtime'`)
    }
  }
}
