import type TS from 'typescript'
import { followAlias, forEachNode, isWrapper, ts } from './compiler.js'

const CHANGES_ARGUMENT = /^(Object\.(assign|defineProperty|defineProperties)|Reflect\.(set|deleteProperty))$/
const CHANGES_ARRAY = /^(push|pop|shift|unshift|splice)$/

function targetOf(node: TS.Node): TS.Node | undefined {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment ? node.left : undefined
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined
  }
  if (ts.isDeleteExpression(node)) return node.expression
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined
  if (CHANGES_ARRAY.test(node.expression.name.text)) return node.expression
  return CHANGES_ARGUMENT.test(node.expression.getText()) ? node.arguments[0] : undefined
}

export interface Write {
  node: TS.Node
  /** Whether the variable itself is assigned, and not something in it. */
  replaces: boolean
}

/** By variable, a place that changes it. Its initializer is then not the whole truth. */
export function findWrites(program: TS.Program): Map<TS.Symbol, Write> {
  const checker = program.getTypeChecker()
  const writes = new Map<TS.Symbol, Write>()
  for (const file of program.getSourceFiles().filter((each) => !each.isDeclarationFile)) {
    forEachNode(file, (node) => {
      const target = targetOf(node)
      let root = target
      while (root && (isWrapper(root) || ts.isPropertyAccessExpression(root) || ts.isElementAccessExpression(root))) {
        root = root.expression
      }
      const symbol = root && ts.isIdentifier(root) && checker.getSymbolAtLocation(root)
      const replaces = root === target && !ts.isCallExpression(node)
      if (!symbol) return
      const variable = followAlias(checker, symbol)
      if (replaces || !writes.has(variable)) writes.set(variable, { node, replaces })
    })
  }
  return writes
}
