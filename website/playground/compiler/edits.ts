import ts from 'typescript'

/** Text to put around a part of the source, or in its place. None has a line break, so the lines stay the user's. */
export interface Edit {
  start: number
  end: number
  before?: string
  after?: string
  replacement?: string
}

export type EditRule = (node: ts.Node, source: ts.SourceFile) => Edit | undefined

export function parse(name: string, code: string): ts.SourceFile {
  return ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true)
}

export function around(node: ts.Node, before: string, after: string): Edit {
  return { start: node.getStart(), end: node.end, before, after }
}

export function applyRules(source: ts.SourceFile, rules: EditRule[]): string {
  const changes: { start: number; end: number; text: string }[] = []
  function visit(node: ts.Node): void {
    const edits = rules.flatMap((rule) => rule(node, source) ?? [])
    for (const { start, end, before = '', replacement } of edits) {
      changes.push(replacement === undefined ? { start, end: start, text: before } : { start, end, text: replacement })
    }
    ts.forEachChild(node, visit)
    for (const { end, after = '' } of edits.reverse()) changes.push({ start: end, end, text: after })
  }
  visit(source)

  let output = ''
  let done = 0
  // The sort is stable, so changes at one position still nest.
  for (const { start, end, text } of changes.sort((one, other) => one.start - other.start)) {
    output += source.text.slice(done, start) + text
    done = Math.max(done, end)
  }
  return output + source.text.slice(done)
}
