import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** What a test imports, and the script that it gets. */
const SCRIPTS = {
  'knockout': 'knockout',
  'knockout/debug': 'knockout/build/output/knockout-latest.debug.js',
  'jquery1': 'jquery1',
  'jquery3': 'jquery3',
}

const pathOf = name => `/__${name.replace('/', '-')}__.js`

/** Makes `import ko from 'knockout'` work in a browser, and the same for old jQueries: they ship only UMD scripts. */
export function knockoutPlugin() {
  return {
    name: 'knockout',
    resolveImport: ({ source }) => Object.hasOwn(SCRIPTS, source) ? pathOf(source) : undefined,
    serve({ path }) {
      const name = Object.keys(SCRIPTS).find(name => pathOf(name) === path)
      if (!name) return
      const script = readFileSync(createRequire(import.meta.url).resolve(SCRIPTS[name]), 'utf8')
      return `const exports = {}, module = { exports };(function () {${script}\n}).call(globalThis)
export default module.exports`
    },
  }
}
