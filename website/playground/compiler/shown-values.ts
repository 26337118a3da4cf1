import ts from 'typescript'
import { SHOW } from '../protocol.js'
import { around, type Edit } from './edits.js'

const MARK = /^\/\/ *=>/

/** The statement whose value `node` is. A call of `console` shows itself. */
function statementOf(node: ts.Node): ts.Node | undefined {
  const { parent } = node
  if (!parent) return
  if (ts.isExpressionStatement(parent)) return node.getText().startsWith('console.') ? undefined : parent
  if (!ts.isVariableDeclaration(parent) || parent.initializer !== node) return
  const statement = parent.parent.parent
  return ts.isVariableStatement(statement) ? statement : undefined
}

/** The docs give a value as `count() // => 3`, and many examples show nothing else. It goes to the console. */
export function showValue(node: ts.Node, { text }: ts.SourceFile): Edit | undefined {
  const statement = statementOf(node)
  const comments = statement && ts.getTrailingCommentRanges(text, statement.end)
  if (comments?.some(({ pos, end }) => MARK.test(text.slice(pos, end)))) return around(node, `${SHOW}((`, '))')
}
