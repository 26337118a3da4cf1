// TypeScript is an optional peer, so it is looked for only when this module loads.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type TS from 'typescript'

/** TypeScript 7 has no compiler API; the second package carries version 6 beside it. */
const PACKAGES = ['typescript', '@typescript/typescript6']

function load(): typeof TS {
  let unusable: string | undefined
  // The project's own copy comes first, because it understands the project's syntax.
  for (const require of [createRequire(resolve('package.json')), createRequire(import.meta.url)]) {
    for (const name of PACKAGES) {
      let version: string
      try {
        version = (require(`${name}/package.json`) as { version: string }).version
      } catch {
        continue
      }
      if (/^(5\.[4-9]|6)\./.test(version)) return require(name) as typeof TS
      unusable ??= version
    }
  }
  if (!unusable) throw Error('manifest needs TypeScript, which is not installed. Run: npm install -D typescript@6')
  const remedy = parseInt(unusable) > 6 ? '@typescript/typescript6' : 'typescript@6'
  throw Error(`manifest needs the API of TypeScript 5.4 to 6, and found ${unusable}. Run: npm install -D ${remedy}`)
}

export const ts: typeof TS = load()

export function forEachNode(node: TS.Node, visit: (node: TS.Node) => void): void {
  // A loop, because generated code can nest deeper than the call stack goes.
  for (const pending = [node]; pending.length; ) {
    const next = pending.pop()!
    const children: TS.Node[] = []
    visit(next)
    ts.forEachChild(next, (child) => void children.push(child))
    for (const child of children.reverse()) pending.push(child)
  }
}

/** Whether `node` only wraps an expression, in brackets or in a type assertion. */
export function isWrapper(node: TS.Node): node is TS.Node & { expression: TS.Expression } {
  return ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
}

export function followAlias(checker: TS.TypeChecker, symbol: TS.Symbol): TS.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

export function exportsOf(checker: TS.TypeChecker, file: TS.SourceFile): TS.Symbol[] {
  const module = checker.getSymbolAtLocation(file)
  return module ? checker.getExportsOfModule(module) : []
}
