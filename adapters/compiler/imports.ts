// Some of elko's functions bring the general rules, for which a slim bundle has no use.
import type { Module } from './module.js'

/** By each one's name, the runtime's name for the same without them. */
const SLIM_NAMES = new Map([['render', 'renderCompiled'], ['each', 'eachCompiled']])

/** Has the module's names for those functions stand for the ones that bring no rules. */
export function rewriteImports({ program, output, runtime, settings, footer }: Module): void {
  if (!settings.slim) return
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration' || statement.source.value !== 'elko') continue
    if (statement.importKind === 'type') continue
    for (const specifier of statement.specifiers) {
      if (specifier.type !== 'ImportSpecifier' || specifier.importKind === 'type') continue
      const { start, end, imported, local } = specifier
      const name = imported.type === 'Identifier' ? imported.name : imported.value
      if (!SLIM_NAMES.has(name)) continue
      // Renamed and left unused, which spares mending the commas around it.
      output.update(start!, end!, `${name} as ${runtime}_${local.name}`)
      footer.push(`;import { ${SLIM_NAMES.get(name)} as ${local.name} } from 'elko/compiler-runtime'`)
    }
  }
}
