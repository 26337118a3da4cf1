// Some of elko's functions bring code for which compiled views have no use.
import type { Module } from './module.js'

/**
 * Has the module's name for each such function stand for the runtime's, which ends in `Compiled`. `render` brings the
 * general rules, and `each` finds out what its rows have in common.
 */
export function rewriteImports({ program, output, runtime, settings, footer }: Module): void {
  const replaced = settings.slim ? ['each', 'render'] : ['each']
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration' || statement.source.value !== 'elko') continue
    if (statement.importKind === 'type') continue
    for (const specifier of statement.specifiers) {
      if (specifier.type !== 'ImportSpecifier' || specifier.importKind === 'type') continue
      const { start, end, imported, local } = specifier
      const name = imported.type === 'Identifier' ? imported.name : imported.value
      if (!replaced.includes(name)) continue
      // Renamed and left unused, which spares mending the commas around it.
      output.update(start!, end!, `${name} as ${runtime}_${local.name}`)
      footer.push(`;import { ${name}Compiled as ${local.name} } from 'elko/compiler-runtime'`)
    }
  }
}
