import { parse, type ParserPlugin } from '@babel/parser'
import type { File } from '@babel/types'

export function parseModule(code: string, file: string): File {
  const language: ParserPlugin[] = /\.[cm]?ts$/.test(file) ? [] : ['jsx']
  if (/\.[cm]?tsx?$/.test(file)) language.push('typescript')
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
