import MagicString from 'magic-string'
import { walk } from './walk.mjs'

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'

const IN_ELEMENTS = /src.(reactive.(?!arrays|extenders)|view|dom.(?!hydrate)|element.(?!form))/

// `_destroy` belongs to Knockout's API.
const isInternal = name => /^_[a-z]/.test(name) && name !== '_destroy'

// The prefix keeps these apart from the fields of a user's subclass, and from the names a minifier gives out.
const shortName = index =>
  (index < LETTERS.length ? '$_' : shortName(Math.floor(index / LETTERS.length) - 1)) + LETTERS[index % LETTERS.length]

/** The identifier with which `node` names a property, if it does. */
function propertyOf(node) {
  const key = node.type === 'MemberExpression' ? node.property : node.key
  return !node.computed && key?.type === 'Identifier' ? key : undefined
}

/**
 * A Rollup plugin that shortens internal property names, the same way in every module, and changes nothing else:
 * the output stays readable and keeps its annotations. A name that is quoted anywhere is kept everywhere, so that
 * `'_name' in object` goes on working.
 */
export function mangleInternals() {
  let shortNames
  return {
    name: 'mangle-internals',
    buildEnd(error) {
      if (error) return
      const used = new Set()
      const usesByElements = new Map()
      const quoted = new Set()
      for (const id of this.getModuleIds()) {
        const { code } = this.getModuleInfo(id)
        for (const node of code ? walk(this.parse(code)) : []) {
          if (node.type === 'Literal') quoted.add(node.value)
          if (node.type === 'TemplateElement') quoted.add(node.value.cooked)
          const key = propertyOf(node)
          if (!key || !isInternal(key.name)) continue
          used.add(key.name)
          if (IN_ELEMENTS.test(id)) usesByElements.set(key.name, (usesByElements.get(key.name) ?? 0) + 1)
        }
      }
      // The shortest names go to what an element's bundle says most often.
      const usesOf = name => usesByElements.get(name) ?? 0
      const names = [...used].filter(name => !quoted.has(name)).sort().sort((a, b) => usesOf(b) - usesOf(a))
      shortNames = new Map(names.map((name, index) => [name, shortName(index)]))
    },
    renderChunk(code) {
      const output = new MagicString(code)
      for (const node of walk(this.parse(code))) {
        const key = propertyOf(node)
        const short = shortNames.get(key?.name)
        if (!short) continue
        if (node.shorthand) output.appendRight(key.start, `${short}: `)
        else output.update(key.start, key.end, short)
      }
      return output.toString()
    },
  }
}
