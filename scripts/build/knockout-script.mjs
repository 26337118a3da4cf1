import { join } from 'node:path'
import terser from '@rollup/plugin-terser'
import { root } from '../root.mjs'
import { LOOSE_MODULES } from './modules.mjs'
import { oneKindOfDeclaration } from './one-kind-of-declaration.mjs'

const ENTRY = '\0ko'

// The same order as Knockout's own script: an AMD loader, then CommonJS, then a global.
const codeFor = (source, globals) => `import ko from ${JSON.stringify(join(LOOSE_MODULES, 'production/src', source))}
if (typeof define === 'function' && define.amd) {
  define(['require'], load => {
    ko.options.amdRequire = load
    return ko
  })
} else if (typeof exports === 'object' && typeof module === 'object') {
  module.exports = ko
} else {
  ${globals.map(name => `globalThis.${name} = `).join('')}ko
}`

function scriptBuild(file, code) {
  return {
    input: ENTRY,
    plugins: [{
      name: 'entry',
      resolveId: id => id === ENTRY ? id : undefined,
      load: id => id === ENTRY ? code : undefined,
    }],
    // The build that this reads has judged its cycles already.
    onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
    output: {
      file: join(root, 'dist', file),
      format: 'iife',
      generatedCode: 'es2015',
      plugins: [oneKindOfDeclaration, terser({
        ecma: 2020,
        compress: { passes: 3, inline: 1, pure_getters: true },
        // A script shares no internal property with other code, so these need no prefix.
        mangle: { properties: { regex: /^\$_/ } },
        // Only ASCII, so that the page's encoding does not matter.
        format: { ascii_only: true },
      })],
    },
  }
}

/** The Rollup configs for the classic scripts that replace Knockout's and TKO's. They read the loose modules. */
export function knockoutScriptBuilds() {
  return [scriptBuild('ko.js', codeFor('ko/plain.js', ['ko'])), scriptBuild('tko.js', codeFor('ko.js', ['ko', 'tko']))]
}
