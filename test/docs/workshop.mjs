import { symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import ts from 'typescript'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { bundleAlone } from '../../scripts/serve/bundles.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'
import { withAssertions } from './assertions.mjs'

const CHECKS = fileURLToPath(new URL('checks.mjs', import.meta.url))

const { options } = ts.convertCompilerOptionsFromJson({
  strict: true,
  target: 'es2022',
  lib: ['es2022', 'dom', 'dom.iterable', 'esnext.disposable'],
  module: 'preserve',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  jsxImportSource: 'elko',
  types: [],
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
}, root)

const pathFrom = (folder, file) => relative(folder, file).replaceAll(sep, '/')

/** Lays `examples` out as files, ready to be type-checked and run against the built package. */
export async function openWorkshop(examples) {
  ensureBuilt()
  // Inside the repository, where `elko` resolves through package.json as it does for a user.
  const folder = tempFolder(join(root, '.tmp'))
  symlinkSync(join(root, 'test/hosts/node_modules'), join(folder, 'node_modules'), 'junction')
  const sourceOf = example => join(folder, 'source', example.file)
  const outputOf = example => join(folder, 'output', example.stem)

  const unprepared = new Map()
  for (const example of examples) {
    writeFiles(join(folder, 'source'), { [example.file]: example.code })
    try {
      const code = withAssertions(example, pathFrom(dirname(outputOf(example)), CHECKS))
      const { outputText } = ts.transpileModule(code, { fileName: example.file, compilerOptions: options })
      writeFiles(join(folder, 'output'), {
        [`${example.stem}.js`]: outputText,
        [`${example.stem}.html`]: htmlPage(example.html),
      })
    } catch (error) {
      unprepared.set(example, error)
    }
  }

  const program = ts.createProgram(examples.map(sourceOf), { ...options, noEmit: true })
  const site = await openSite({ rootDir: root, nodeResolve: { browser: true, exportConditions: ['development'] } })

  return {
    typeCheck(example) {
      const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(sourceOf(example)))
      if (!diagnostics.length) return
      throw new Error(ts.formatDiagnostics(diagnostics, {
        getCurrentDirectory: () => join(folder, 'source'),
        getCanonicalFileName: name => name,
        getNewLine: () => '\n',
      }))
    },
    async run(example) {
      if (unprepared.has(example)) throw unprepared.get(example)
      // React ships no ES modules.
      if (!example.inNode && /from 'react/.test(example.code)) {
        const file = `${outputOf(example)}.js`
        writeFileSync(file, await bundleAlone(file, 'development', ['*/checks.mjs']))
      }
      const urlOf = file => JSON.stringify(example.inNode ? pathToFileURL(file) : `/${pathFrom(root, file)}`)
      const script = `import(${urlOf(CHECKS)}).then(checks => checks.runExample(${urlOf(`${outputOf(example)}.js`)}))`
      if (example.inNode) node(['--conditions=development', '--eval', script], folder)
      else await site.visit(pathFrom(root, `${outputOf(example)}.html`), page => page.evaluate(script))
    },
    close: site.close,
  }
}
