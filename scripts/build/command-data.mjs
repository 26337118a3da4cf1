// What `elko create` and `elko catalog` read as they run.
import { build } from 'esbuild'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { root } from '../root.mjs'

const TEMPLATES = join(root, 'templates')
const CATALOG = join(root, 'stories/catalog')

function textsIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter(path => statSync(join(folder, path)).isFile()).sort()
  return Object.fromEntries(paths.map(path => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]))
}

/** As one file, because npm drops a .gitignore from a package, and each file would take a block of the disk. */
function writeTemplates() {
  const names = ['shared', 'element', 'plugin']
  const templates = Object.fromEntries(names.map(name => [name, textsIn(join(TEMPLATES, name))]))
  writeFileSync(join(root, 'dist/templates.json'), JSON.stringify(templates))
}

/** The command supplies that module, under this name: see adapters/catalog/bundler.ts. */
const contentsFromCommand = {
  name: 'contents-from-command',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/contents\.js$/ }, () => ({ path: 'elko-catalog-contents', external: true }))
  },
}

/** The catalog's page, without elko: a project's bundler adds that project's copy. */
function writeCatalog() {
  const shared = { bundle: true, minify: true, lineLimit: 200, format: 'esm', target: 'es2022' }
  return Promise.all([
    build({
      ...shared,
      entryPoints: [join(CATALOG, 'main.tsx')],
      outfile: join(root, 'dist/catalog.js'),
      external: ['elko'],
      tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'elko' } },
      plugins: [contentsFromCommand],
    }),
    build({
      ...shared,
      stdin: { contents: '@import "./layout.css"; @import "./story.css";', loader: 'css', resolveDir: CATALOG },
      outfile: join(root, 'dist/catalog.css'),
    }),
  ])
}

export async function buildCommandData() {
  writeTemplates()
  await writeCatalog()
}
