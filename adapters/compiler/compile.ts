import type { File } from '@babel/types'
import MagicString, { type SourceMap } from 'magic-string'
import { rewriteDefinitions } from './definitions/index.js'
import { rewriteImports } from './imports.js'
import type { Module, Settings } from './module.js'
import { parseModule } from './parse.js'
import { Rewriter } from './rewrite.js'

/** At the start of a comment's line, or after other pragmas there. In a sentence it is only mentioned. */
const PRAGMA = /^[ \t*]*(?:@\w+[ \t]+\S+[ \t]+)*@jsx(?:ImportSource\s+([^\s*]+)|\s)/m

interface Compiled {
  code: string
  map: SourceMap
  hasJsx: boolean
}

/** Whether a module's JSX is elko's where no pragma says, or `'ignored'` if it is left alone whatever a pragma says. */
export type Claim = 'ours' | 'theirs' | 'ignored'

function ownsJsx({ comments }: File, claim: Claim): boolean {
  const pragma = PRAGMA.exec((comments ?? []).map((comment) => comment.value).join('\n'))
  return claim !== 'ignored' && (pragma ? pragma[1] === 'elko' : claim === 'ours')
}

/** Whether the settings may change how the module uses elko's functions, whoever its JSX belongs to. */
function mayHaveCalls(code: string, { slim, server }: Settings): boolean {
  return (slim || !server) && /\bfrom\s*["']elko["']/.test(code)
}

function unusedName(code: string): string {
  let name = '$elko'
  while (code.includes(name)) name += '$'
  return name
}

/** Compiles a module's JSX, its `ko-*` literals and its calls of elko. Returns nothing if nothing changes. */
export function compile(code: string, file: string, claim: Claim, settings: Settings): Compiled | undefined {
  const mayOwnJsx = claim === 'ours' || (claim === 'theirs' && code.includes('@jsxImportSource'))
  const hasCalls = mayHaveCalls(code, settings)
  // Not even parsed, since another library's file may have syntax that only its own tools know.
  if (!mayOwnJsx && !hasCalls) return undefined
  let parsed: File
  try {
    parsed = parseModule(code, file)
  } catch (error) {
    // Its calls work as they are written.
    if (!mayOwnJsx) return undefined
    throw error
  }

  const { program } = parsed
  const output = new MagicString(code)
  const module: Module = { file, program, output, runtime: unusedName(code), settings, footer: [] }
  const rewriter = new Rewriter(module)
  if (ownsJsx(parsed, claim)) rewriter.visit(program)
  if (settings.slim || rewriter.hasJsx) rewriteImports(module)
  if (hasCalls) rewriteDefinitions(module)
  if (!output.hasChanged()) return undefined

  const usesRuntime = output.toString().includes(`${module.runtime}.`)
  const imports = usesRuntime ? [`;import * as ${module.runtime} from 'elko/compiler-runtime'`] : []
  // At the end, so that line numbers and directives stay as they are.
  output.append(['', ...imports, ...module.footer, ''].join('\n'))
  const map = output.generateMap({ source: file, includeContent: true, hires: 'boundary' })
  return { code: output.toString(), map, hasJsx: rewriter.hasJsx }
}
