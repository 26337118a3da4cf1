import ts from 'typescript'
import { importedStem, moduleName, stemOf } from '../program.js'
import type { CompileRequest } from '../protocol.js'
import type { EditRule } from './edits.js'

function isSpecifier(node: ts.Node): node is ts.StringLiteralLike {
  if (!ts.isStringLiteralLike(node)) return false
  const { parent } = node
  if (ts.isImportDeclaration(parent)) return parent.importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword
  if (ts.isExportDeclaration(parent)) return !parent.isTypeOnly
  return ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword
}

function choicesAmong(importable: string[]): string {
  return importable.filter((name) => !/runtime$|^lit-html\//.test(name)).join(', ')
}

/** Gives relative imports the names that the frame knows, and tells `refuse` of an import that leads nowhere. */
export function resolveImports(
  { program, importable }: CompileRequest,
  refuse: (text: string, position: number) => void,
): EditRule {
  const stems = program.files.map(({ name }) => stemOf(name))
  return (node, source) => {
    if (!isSpecifier(node) || importable.includes(node.text) || node.text.startsWith('data:')) return
    const start = node.getStart()
    if (!node.text.startsWith('.')) {
      refuse(`The playground cannot import "${node.text}". It has ${choicesAmong(importable)}.`, start)
      return
    }
    const stem = importedStem(node.text, source.fileName)
    if (!stems.includes(stem)) refuse(`This program has no file "${node.text}".`, start)
    return { start, end: node.end, replacement: JSON.stringify(moduleName(stem)) }
  }
}
