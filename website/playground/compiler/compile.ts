import ts from 'typescript'
import type { SourceFile } from '../program.js'
import type { Compiled, CompiledFile, CompileRequest, Problem } from '../protocol.js'
import { applyRules, parse } from './edits.js'
import { guard, withGuardedScripts } from './guards.js'
import { resolveImports } from './imports.js'
import { showValue } from './shown-values.js'
import { noteThrow } from './throws.js'

const MAX_PROBLEMS = 20

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  jsxImportSource: 'elko',
  sourceMap: true,
}

function compileFile({ name, code }: SourceFile, request: CompileRequest, problems: Problem[]): CompiledFile {
  const source = parse(name, code)
  function refuse(text: string, position: number): void {
    problems.push({ text, place: { file: name, line: source.getLineAndCharacterOfPosition(position).line + 1 } })
  }
  // The user's own text is checked, so that no message speaks of what is added to it.
  const { diagnostics = [] } = ts.transpileModule(code, { fileName: name, compilerOptions, reportDiagnostics: true })
  for (const { messageText, start = 0 } of diagnostics) refuse(ts.flattenDiagnosticMessageText(messageText, ' '), start)

  const edited = applyRules(source, [guard, showValue, noteThrow, resolveImports(request, refuse)])
  const { outputText, sourceMapText } = ts.transpileModule(edited, { fileName: name, compilerOptions })
  return { name, code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), sourceMap: sourceMapText! }
}

export function compile(request: CompileRequest): Compiled {
  const problems: Problem[] = []
  try {
    const files = request.program.files.map((file) => compileFile(file, request, problems))
    return { files, html: withGuardedScripts(request.program.html), problems: problems.slice(0, MAX_PROBLEMS) }
  } catch (error) {
    return { files: [], html: '', problems: [...problems.slice(0, 1), { text: `The compiler failed: ${error}` }] }
  }
}
