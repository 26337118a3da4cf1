// The modules that a program in the playground may import. elko's stay apart as its development build has them,
// so that its entry points share their state and have their effects in the same order as anywhere else.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative, sep } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'
import { bundle, WEBSITE } from './bundle.mjs'

const FOR_NODE = /^elko\/(compiler|astro.*|server)$/
const REACT = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client']

const nameOf = path => `@library/${path}`

function importableNames() {
  const lit = JSON.parse(readFileSync(join(root, 'node_modules/lit-html/package.json'), 'utf8'))
  return [
    ...entries.map(({ name }) => name).filter(name => !FOR_NODE.test(name)),
    'lit-html',
    ...Object.keys(lit.exports).filter(path => /directive|static/.test(path)).map(path => `lit-html${path.slice(1)}`),
  ]
}

/** For each file that `names` lead to, the file behind each of its imports. Those of `<stdin>` are `names`. */
async function importGraph(names) {
  const contents = names.map(name => `import(${JSON.stringify(name)})`).join('\n')
  const { metafile } = await bundle({
    stdin: { contents, resolveDir: root },
    conditions: ['development'],
    external: REACT,
    metafile: true,
  })
  return new Map(Object.entries(metafile.inputs).map(([file, { imports }]) =>
    [file, new Map(imports.filter(({ external }) => !external).map(({ original, path }) => [original ?? path, path]))]))
}

async function separateModules(graph) {
  const files = [...graph.keys()].filter(file => file !== '<stdin>')
  const keepApart = {
    name: 'keep-apart',
    setup: ({ onResolve }) => onResolve({ filter: /./ }, ({ path, importer, kind }) => {
      if (kind === 'entry-point') return
      const file = graph.get(relative(root, importer).replaceAll(sep, '/')).get(path)
      return { path: file ? nameOf(file) : path, external: true }
    }),
  }
  const { outputFiles } = await bundle({
    entryPoints: files.map((file, index) => ({ in: join(root, file), out: String(index) })),
    outdir: 'library',
    // Names are kept, because warnings and errors show them.
    minifyWhitespace: true,
    plugins: [keepApart],
  })
  return outputFiles.map(({ path, text }) => [nameOf(files[/(\d+)\.js$/.exec(path)[1]]), text])
}

/** React ships no ES modules, so it is one bundle, and a module for each of its entry points. */
async function reactModules() {
  const require = createRequire(join(WEBSITE, 'package.json'))
  const { outputFiles } = await bundle({
    stdin: { contents: `export default [${REACT.map(name => `require('${name}')`)}]`, resolveDir: WEBSITE },
    define: { 'process.env.NODE_ENV': '"production"' },
    minify: true,
  })
  const entryModule = (name, index) => `import all from '${nameOf('all-of-react')}'
export default all[${index}]
export const { ${Object.keys(require(name))} } = all[${index}]`
  return [
    [nameOf('all-of-react'), outputFiles[0].text],
    ...REACT.map((name, index) => [nameOf(name), entryModule(name, index)]),
  ]
}

/** A `Library`, as website/playground/protocol.ts has it. */
export async function buildLibrary() {
  const graph = await importGraph(importableNames())
  const entryFiles = [...graph.get('<stdin>'), ...REACT.map(name => [name, name])]
  return {
    modules: Object.fromEntries([...await separateModules(graph), ...await reactModules()]),
    entries: Object.fromEntries(entryFiles.map(([name, file]) => [name, nameOf(file)])),
  }
}
