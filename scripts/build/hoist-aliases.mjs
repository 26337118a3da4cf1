import MagicString from 'magic-string'
import ts from 'typescript'

/**
 * Moves what each alias in a namespace stands for to the top of a declaration file. The bundler puts imports back to
 * their own names, which would turn `namespace ko { type Computed = types.Computed }` into a circle.
 */
export function hoistAliases(text) {
  const output = new MagicString(text)
  function visit(node, path) {
    if (ts.isModuleDeclaration(node) && node.flags & ts.NodeFlags.Namespace) {
      for (const statement of node.body.statements) visit(statement, `${path}${node.name.text}_`)
    } else if (path && ts.isTypeAliasDeclaration(node) && ts.isTypeReferenceNode(node.type) && isImported(node.type.typeName)) {
      const name = path + node.name.text
      const list = spell => node.typeParameters ? `<${node.typeParameters.map(spell).join(', ')}>` : ''
      output.append(`\ntype ${name}${list(each => each.getText())} = ${node.type.getText()};`)
      output.update(node.type.getStart(), node.type.end, name + list(each => each.name.text))
    }
  }
  const file = ts.createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest, true)
  const imported = file.statements.flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .flatMap(bindings => bindings.elements ?? bindings)
  // A plain name that was imported as it is cannot have been hidden.
  const isImported = name => imported.some(each =>
    each.name.text === name.getText().split('.')[0] && (each.propertyName || ts.isQualifiedName(name)))
  for (const statement of file.statements) visit(statement, '')
  return output.toString()
}
