import { appendFileSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'
import { root } from '../root.mjs'
import { entries } from './entries.mjs'
import { hoistAliases } from './hoist-aliases.mjs'
import { VENDORED } from './vendor.mjs'

/** Where TypeScript writes a declaration for each module. Only the bundle of those is shipped. */
export const LOOSE_TYPES = join(root, 'dist/loose-types')

// The declarations of elko/knockout are Knockout's looser API, and are shipped as they are written.
const typedFromSource = entries.filter(({ name }) => name !== 'elko/knockout')

const nameOf = source => source.replace(/^\.\/|\.tsx?$/g, '')

function fail(diagnostics) {
  const host = { getCanonicalFileName: name => name, getCurrentDirectory: () => root, getNewLine: () => '\n' }
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, host))
}

export function emitLooseTypes() {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: diagnostic => fail([diagnostic]) }
  const config = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.build.json'), { declarationDir: LOOSE_TYPES }, host)
  fail(config.errors)
  const write = (file, text) => ts.sys.writeFile(file, text.includes('declare namespace') ? hoistAliases(text) : text)
  fail(ts.createProgram(config.fileNames, config.options).emit(undefined, write).diagnostics)
}

// A user's declarations can name a type through another entry point only if that is in their program.
const loadOtherEntries = {
  name: 'load-other-entries',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      const needed = chunk.imports.find(id => VENDORED.includes(id))
      if (needed) this.error(`${chunk.fileName} needs the types of ${needed}, which users do not have.`)
      if (!chunk.isEntry || chunk.name === 'src/index' || !chunk.imports.some(id => id in bundle)) continue
      for (const other of ['src/index.js', .../^src\/t?ko$/.test(chunk.name) ? ['src/bindings.js'] : []]) {
        chunk.code += `import '${posix.relative(posix.dirname(chunk.fileName), other).replace(/^(?!\.)/, './')}';\n`
      }
    }
  },
}

// The bundler loses track of which exports are only types, so a class could seem to be there at run time, or not to be.
const markTypeExports = values => ({
  name: 'mark-type-exports',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      const mark = specifier => values.get(chunk.name).includes(specifier.split(' ').at(-1)) ? specifier : `type ${specifier}`
      chunk.code = chunk.code.replace(/^export (?:type )?\{ (.+) \}/gm, (_, list) => `export { ${list.split(', ').map(mark).join(', ')} }`)
    }
  },
})

/** The Rollup config that bundles the loose types into dist/types. `values` has each entry's run-time exports. */
export function typesBuild(values) {
  return {
    input: Object.fromEntries(typedFromSource.map(({ source }) => [nameOf(source), resolve(LOOSE_TYPES, `${nameOf(source)}.d.ts`)])),
    external: (id, importer, isResolved) => !!importer && !isResolved && !id.startsWith('.'),
    plugins: [dts(), loadOtherEntries, markTypeExports(values)],
    onLog(level, log, print) {
      // It means that a `declare module` would add to nothing.
      if (log.message.includes('keeping the original specifier') || log.code === 'UNRESOLVED_IMPORT') throw new Error(log.message)
      // Which types must be exported is judged in test/package, by what TypeScript can name.
      if (log.code !== 'EMPTY_BUNDLE' && !log.message.includes('no public re-export')) print(level, log)
    },
    output: {
      dir: join(root, 'dist/types'),
      entryFileNames: '[name].d.ts',
      chunkFileNames: 'chunks/[name].ts',
      minifyInternalExports: false,
    },
  }
}

/** Makes the import of a ready-made element bring in the tags' types for React and Vue, which the manifest command wrote. */
export function linkTagTypes() {
  for (const { source } of entries.filter(({ name }) => name.startsWith('elko/elements/'))) {
    appendFileSync(join(root, 'dist/types', `${nameOf(source)}.d.ts`), "import '../../../custom-elements.js';\n")
  }
}
