import type { Library } from './protocol.js'

const COMPUTED_IMPORT = /\bimport\s*\((?!\s*['"][^'"]*['"]\s*\))/
const QUOTED_IMPORT = /\b(?:from|import)\s*\(?\s*['"]([^'"]+)['"]/g

/** The part of the library that `code` can reach. Each module that is left out makes every run quicker. */
export function neededModules(code: string, library: Library): Library {
  if (COMPUTED_IMPORT.test(code)) return library
  const entries = new Map(Object.entries(library.entries))
  const names = new Set([...entries].flatMap(([entry, name]) => (code.includes(entry) ? name : [])))
  for (const name of names) {
    for (const [, specifier] of library.modules[name].matchAll(QUOTED_IMPORT)) {
      const imported = entries.get(specifier) ?? specifier
      if (Object.hasOwn(library.modules, imported)) names.add(imported)
    }
  }
  return {
    modules: Object.fromEntries([...names].map((name) => [name, library.modules[name]])),
    entries: Object.fromEntries([...entries].filter(([, name]) => names.has(name))),
  }
}
