import { existsSync } from 'node:fs'
import type TS from 'typescript'

const SOURCES =
  /\/src\/(element\/(define|command|event|query|form\/(control|radio|button))|view\/params\/prop)(\.d)?\.ts$/
/** The package's declarations are bundled, so there a file holds other functions too. */
const BUNDLES = /\/types\/(src\/index|chunks\/[^/]+)\.d\.ts$/
const NAMES =
  /^(defineElement|elementClass|form(Control|Radio|Button)|command|event|query|string|number|boolean|oneOf|json|custom|value)$/

/** The name of the function, if it is one of those with which elko's elements are defined. */
export function elkoFunctionName(symbol: TS.Symbol): string | undefined {
  const file = symbol.valueDeclaration?.getSourceFile().fileName ?? ''
  if (SOURCES.test(file)) return symbol.name
  // The bundler numbers a name that is used twice.
  const name = symbol.name.replace(/\$\d+$/, '')
  const isElko =
    NAMES.test(name) && BUNDLES.test(file) && existsSync(file.replace(BUNDLES, '/production/src/element/define.js'))
  return isElko ? name : undefined
}
