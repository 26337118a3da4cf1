// In `<Name />` the variable may hold a tag's name, which needs the general rules. This finds those that cannot.
import { readFileSync, statSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import type { Identifier, Node, Program, StringLiteral } from '@babel/types'
import { childNodes } from './jsx.js'
import { withoutTypes } from './ko-notes.js'
import { parseModule } from './parse.js'

/** Where one declaration of a name gets its value. `name` is `*` for a whole module. */
type Origin = 'function' | 'unknown' | { source: string; name: string }

const ENDINGS = ['.tsx', '.ts', '.jsx', '.js']

/** By path, the modules that have been looked into. */
const cache = new Map<string, { code: string; names: Names }>()

const nameOf = (node: Identifier | StringLiteral): string => (node.type === 'Identifier' ? node.name : node.value)

function isFunction(node: Node): boolean {
  return /^((Arrow)?Function|Class)(Expression|Declaration)$/.test(withoutTypes(node).type)
}

/** The patterns and names to which `node` gives a value that is not known. */
function targetsOf(node: Node): (Node | null | undefined)[] {
  if ('params' in node && 'body' in node) return node.params
  if (node.type === 'CatchClause') return [node.param]
  if (node.type === 'AssignmentExpression' || /^For(In|Of)Statement$/.test(node.type)) return [(node as { left: Node }).left]
  return node.type === 'VariableDeclarator' || node.type === 'TSImportEqualsDeclaration' ? [node.id] : []
}

/** It also finds keys, types and defaults, which only makes for more caution. */
function namesIn(node: Node): string[] {
  const inner = childNodes(node).filter((child) => child.type !== 'TSTypeAnnotation')
  return node.type === 'Identifier' ? [node.name] : inner.flatMap(namesIn)
}

/** The one file that a relative import can mean. With more than one, it would depend on the bundler's settings. */
function findFile(source: string, importer: string): string | undefined {
  if (!source.startsWith('.') || !isAbsolute(importer)) return undefined
  const path = resolve(dirname(importer), source)
  const stem = path.replace(/\.jsx?$/, '')
  const candidates = new Set([path, ...ENDINGS.flatMap((ending) => [stem + ending, `${path}/index${ending}`])])
  const files = [...candidates].filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
  return files.length === 1 && ENDINGS.some((ending) => files[0]!.endsWith(ending)) ? files[0] : undefined
}

function lookInto(source: string, importer: string): Names | undefined {
  try {
    const file = findFile(source, importer)
    if (!file) return undefined
    const code = readFileSync(file, 'utf8')
    if (cache.get(file)?.code !== code) cache.set(file, { code, names: new Names(parseModule(code, file).program, file) })
    return cache.get(file)!.names
  } catch {
    // It is for the bundler to report a file that cannot be read.
    return undefined
  }
}

/** A module's names. Scopes are not told apart: a name is a component only if all its declarations are. */
export class Names {
  readonly #program: Program
  readonly #file: string
  readonly #origins = new Map<string, Origin[]>()

  constructor(program: Program, file: string) {
    this.#program = program
    this.#file = file
    this.#collect(program)
  }

  /** Whether the name in a tag, such as `Card` or `parts.Card`, surely holds a function or a class. */
  isComponent(tag: Node): boolean {
    if (tag.type === 'JSXIdentifier') return this.#holdsFunction(tag.name, new Set())
    if (tag.type !== 'JSXMemberExpression' || tag.object.type !== 'JSXIdentifier') return false
    const [origin, ...others] = this.#origins.get(tag.object.name) ?? []
    const isModule = typeof origin === 'object' && origin.name === '*' && !others.length
    return isModule && this.#importsFunction(origin.source, tag.property.name, new Set())
  }

  #note(name: string, origin: Origin): void {
    this.#origins.set(name, [...(this.#origins.get(name) ?? []), origin])
  }

  #collect(node: Node): void {
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole
        this.#note(specifier.local.name, { source: node.source.value, name })
      }
    } else if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init && isFunction(node.init)) {
      this.#note(node.id.name, 'function')
    } else {
      if ('id' in node && node.id?.type === 'Identifier' && isFunction(node)) this.#note(node.id.name, 'function')
      for (const name of targetsOf(node).flatMap((target) => (target ? namesIn(target) : []))) this.#note(name, 'unknown')
    }
    for (const child of childNodes(node)) this.#collect(child)
  }

  #holdsFunction(name: string, seen: Set<string>): boolean {
    const isKnown = (origin: Origin): boolean =>
      typeof origin === 'object' ? this.#importsFunction(origin.source, origin.name, seen) : origin === 'function'
    return this.#origins.get(name)?.every(isKnown) ?? false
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
      return value.type === 'Identifier' ? this.#holdsFunction(value.name, seen) : isFunction(value)
    }
    if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return undefined
    const { declaration, specifiers, source } = statement
    if (declaration) {
      const declared = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
      const names = declared.flatMap((each) => ('id' in each && each.id ? namesIn(each.id) : []))
      return names.includes(name) ? this.#holdsFunction(name, seen) : undefined
    }
    const specifier = specifiers.find(({ exported }) => nameOf(exported) === name)
    if (specifier?.type !== 'ExportSpecifier') return specifier && false
    const local = nameOf(specifier.local)
    return source ? this.#importsFunction(source.value, local, seen) : this.#holdsFunction(local, seen)
  }
}
