import MagicString from 'magic-string'
import ts from 'typescript'

const MARK = /^\/\/ *=>(.*)/

/** The expression whose value a comment after `statement` gives. */
function subjectOf(statement) {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.at(-1).initializer
  if (!ts.isExpressionStatement(statement)) return
  const { expression } = statement
  const logsOneValue = ts.isCallExpression(expression)
    && expression.expression.getText() === 'console.log' && expression.arguments.length === 1
  return logsOneValue ? expression.arguments[0] : expression
}

/** Turns each `statement // => value` into a call to `check`, from the module at `checksPath`. */
export function withAssertions({ file, code }, checksPath) {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true)
  const output = new MagicString(code)
  const placeOf = position => `${file} line ${source.getLineAndCharacterOfPosition(position).line + 1}`
  const marks = new Set()
  const checked = new Set()

  function visit(node) {
    if (ts.isJsxText(node)) return
    const comments = [ts.getLeadingCommentRanges(code, node.pos), ts.getTrailingCommentRanges(code, node.end)]
    for (const { pos, end } of comments.flatMap(ranges => ranges ?? [])) {
      const expected = MARK.exec(code.slice(pos, end))?.[1]
      if (expected === undefined) continue
      marks.add(pos)
      const subject = pos >= node.end && !checked.has(pos) && subjectOf(node)
      if (!subject) continue
      checked.add(pos)
      output.appendRight(subject.getStart(), `__checks.check(${JSON.stringify(placeOf(pos))}, (`)
      output.prependLeft(subject.end, `), (${expected.replace(/\s\/\/ .*/, '')}))`)
    }
    node.getChildren().forEach(visit)
  }
  visit(source)

  const stray = [...marks].find(position => !checked.has(position))
  if (stray !== undefined) throw new Error(`${placeOf(stray)}: "// =>" must end an expression or a declaration.`)
  const places = JSON.stringify([...checked].map(placeOf))
  // After a leading comment, which may be a JSX pragma.
  const setUp = `import * as __checks from ${JSON.stringify(checksPath)}; __checks.announce(${places});`
  return `${output}`.replace(/^(\s*\/\*\*.*\*\/)?/, pragma => pragma + setUp)
}
