import { join } from 'node:path'
import terser from '@rollup/plugin-terser'
import { root } from '../root.mjs'

const ENTRY = '\0ko'

// The same order as Knockout's own script: an AMD loader, then CommonJS, then a global.
const CODE = `import ko from ${JSON.stringify(join(root, 'dist/production/src/ko.js'))}
if (typeof define === 'function' && define.amd) {
  define(['require'], load => {
    ko.options.amdRequire = load
    return ko
  })
} else if (typeof exports === 'object' && typeof module === 'object') {
  module.exports = ko
} else {
  globalThis.ko = ko
}`

/** The Rollup config for the classic script that replaces knockout.js. It must come after dist/production. */
export function knockoutScriptBuild() {
  return {
    input: ENTRY,
    plugins: [{
      name: 'entry',
      resolveId: id => id === ENTRY ? id : undefined,
      load: id => id === ENTRY ? CODE : undefined,
    }],
    output: {
      file: join(root, 'dist/ko.js'),
      format: 'iife',
      generatedCode: 'es2015',
      // Only ASCII, so that the page's encoding does not matter.
      plugins: [terser({ ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } })],
    },
  }
}
