// In `<Name />` the variable may hold a tag's name, which needs the general rules. This finds those that cannot.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import type { Node, Program } from '@babel/types'
import { type Name, nameOf, namesIn, Scopes } from './definitions/scopes.js'
import { withoutTypes } from './ko-notes.js'
import { parseModule } from './parse.js'

const ENDINGS = ['.tsx', '.ts', '.jsx', '.js']
/** A bundler may prefer one of these, which are not looked into. */
const ALL_ENDINGS = [...ENDINGS, '.mjs', '.mts', '.cjs', '.json']

/** By path, the modules that have been looked into. */
const cache = new Map<string, { code: string; names: Names }>()

function isFunction(node: Node): boolean {
  return /^((Arrow)?Function|Class)(Expression|Declaration)$/.test(withoutTypes(node).type)
}

/** The one file that a relative import can mean. With more than one, it would depend on the bundler's settings. */
function findFile(source: string, importer: string): string | undefined {
  if (!source.startsWith('.') || !isAbsolute(importer)) return undefined
  const path = resolve(dirname(importer), source)
  const stem = path.replace(/\.jsx?$/, '')
  const candidates = new Set([path, ...ALL_ENDINGS.flatMap((ending) => [stem + ending, `${path}/index${ending}`])])
  const files = [...candidates].filter((file) => existsSync(file) && statSync(file).isFile())
  return files.length === 1 && ENDINGS.some((ending) => files[0]!.endsWith(ending)) ? files[0] : undefined
}

function lookInto(source: string, importer: string | undefined): Names | undefined {
  try {
    const file = importer && findFile(source, importer)
    if (!file) return undefined
    const code = readFileSync(file, 'utf8')
    if (cache.get(file)?.code !== code) {
      cache.set(file, { code, names: new Names(parseModule(code, file).program, file) })
    }
    return cache.get(file)!.names
  } catch {
    // It is for the bundler to report a file that cannot be read.
    return undefined
  }
}

export class Names {
  readonly #program: Program
  /** Without it, no import is followed. */
  readonly #file: string | undefined
  readonly #scopes: Scopes

  constructor(program: Program, file: string | undefined, scopes = new Scopes(program)) {
    this.#program = program
    this.#file = file
    this.#scopes = scopes
  }

  /** Whether the name in a tag, such as `Card` or `parts.Card`, surely holds a function or a class. */
  isComponent(tag: Node): boolean {
    if (tag.type === 'JSXIdentifier') return this.#holdsFunction(tag, new Set())
    if (tag.type !== 'JSXMemberExpression' || tag.object.type !== 'JSXIdentifier') return false
    const imported = this.#scopes.bindingOf(tag.object)?.imported
    return imported?.name === '*' && this.#importsFunction(imported.source, tag.property.name, new Set())
  }

  #holdsFunction(name: Name, seen: Set<string>): boolean {
    const { imported, value } = this.#scopes.bindingOf(name) ?? {}
    if (imported) return this.#importsFunction(imported.source, imported.name, seen)
    return !!value && isFunction(value) && !this.#scopes.isReassigned(name)
  }

  #importsFunction(source: string, name: string, seen: Set<string>): boolean {
    // It exports no strings.
    if (source === 'elko') return true
    const names = lookInto(source, this.#file)
    return !!names && names.#exportsFunction(name, seen) === true
  }

  /** `undefined` if there is no such export, as far as can be seen. `seen` stops a circle of re-exports. */
  #exportsFunction(name: string, seen: Set<string>): boolean | undefined {
    const key = `${this.#file} ${name}`
    if (seen.has(key)) return undefined
    seen.add(key)
    for (const statement of this.#program.body) {
      const answer = this.#exportsFunctionIn(statement, name, seen)
      if (answer !== undefined) return answer
    }
    // Two that had the same name would be an error, so the first will do.
    for (const statement of name === 'default' ? [] : this.#program.body) {
      const names = statement.type === 'ExportAllDeclaration' && lookInto(statement.source.value, this.#file)
      const answer = names ? names.#exportsFunction(name, seen) : undefined
      if (answer !== undefined) return answer
    }
    return undefined
  }

  #exportsFunctionIn(statement: Node, name: string, seen: Set<string>): boolean | undefined {
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default') {
      const value = withoutTypes(statement.declaration)
      return value.type === 'Identifier' ? this.#holdsFunction(value, seen) : isFunction(value)
    }
    if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return undefined
    const { declaration, specifiers, source } = statement
    if (declaration) {
      const declared = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
      const found = declared.flatMap((each) => ('id' in each ? namesIn(each.id) : [])).find((id) => id.name === name)
      return found && this.#holdsFunction(found, seen)
    }
    const specifier = specifiers.find(({ exported }) => nameOf(exported) === name)
    if (specifier?.type !== 'ExportSpecifier') return specifier && false
    const { local } = specifier
    return source ? this.#importsFunction(source.value, nameOf(local), seen) : this.#holdsFunction(local, seen)
  }
}
