import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const PATH = '/__knockout__.js'

/** Makes `import ko from 'knockout'` work in a browser: the package ships only a UMD script. */
export function knockoutPlugin() {
  return {
    name: 'knockout',
    resolveImport: ({ source }) => source === 'knockout' ? PATH : undefined,
    serve({ path }) {
      if (path !== PATH) return
      const script = readFileSync(createRequire(import.meta.url).resolve('knockout'), 'utf8')
      return `const exports = {}, module = { exports };(function () {${script}\n}).call(globalThis)
export default module.exports`
    },
  }
}
