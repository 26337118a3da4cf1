import { parse, type ParserPlugin } from '@babel/parser'
import type { File } from '@babel/types'
import MagicString, { type SourceMap } from 'magic-string'
import { Rewriter } from './rewrite.js'

/** At the start of a comment's line, or after other pragmas there. In a sentence it is only mentioned. */
const PRAGMA = /^[ \t*]*(?:@\w+[ \t]+\S+[ \t]+)*@jsx(?:ImportSource\s+([^\s*]+)|\s)/m

function parseModule(code: string, file: string): File {
  const language: ParserPlugin[] = file.endsWith('.tsx') ? ['jsx', 'typescript'] : ['jsx']
  const parseWith = (decorators: ParserPlugin): File =>
    // What is only wrong, and not unreadable, is left for the tool that comes next to report.
    parse(code, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: [...language, decorators, 'decoratorAutoAccessors', 'deferredImportEvaluation', 'sourcePhaseImports'],
    })
  try {
    return parseWith('decorators')
  } catch (error) {
    try {
      return parseWith('decorators-legacy')
    } catch {
      throw SyntaxError(`elko/compiler cannot parse ${file}: ${(error as Error).message}`, { cause: error })
    }
  }
}

interface Compiled {
  code: string
  map: SourceMap
  hasJsx: boolean
}

/** Compiles a module's JSX and notes its `ko-*` literals. Returns nothing if it has neither, or is not elko's. */
export function compile(code: string, file: string, isOursByDefault = true): Compiled | undefined {
  // Not even parsed, since another library's file may have syntax that only its own tools know.
  if (!isOursByDefault && !code.includes('@jsxImportSource')) return undefined
  const { program, comments } = parseModule(code, file)
  const pragma = PRAGMA.exec((comments ?? []).map((comment) => comment.value).join('\n'))
  if (pragma ? pragma[1] !== 'elko' : !isOursByDefault) return undefined

  let runtime = '$elko'
  while (code.includes(runtime)) runtime += '$'
  const output = new MagicString(code)
  const rewriter = new Rewriter(output, runtime)
  rewriter.visit(program)
  if (!output.hasChanged()) return undefined
  const { hasJsx, templates } = rewriter
  const imports = hasJsx ? [`;import * as ${runtime} from 'elko/compiler-runtime'`] : []
  // At the end, so that line numbers and directives stay as they are.
  output.append(['', ...imports, ...templates, ''].join('\n'))
  const map = output.generateMap({ source: file, includeContent: true, hires: 'boundary' })
  return { code: output.toString(), map, hasJsx }
}
