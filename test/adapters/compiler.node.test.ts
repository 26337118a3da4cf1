import assert from 'node:assert/strict'
import { SourceMap } from 'node:module'
import { basename, join } from 'node:path'
import { describe, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import elko from 'elko/compiler'
import { renderToString } from 'elko/server'
import { buildSync, transformSync } from 'esbuild'
import { rollup } from 'rollup'
import ts from 'typescript'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'

const transform = (code, id = 'a.tsx', options) => elko(options).transform(code, id)
const compilerOptions = { target: 'es2022', module: 'esnext', jsx: 'react-jsx', jsxImportSource: 'elko' }
const strip = (code) => ts.transpileModule(code, { fileName: 'a.tsx', compilerOptions }).outputText
const load = (code) => import(pathToFileURL(join(writeFiles(tempFolder(join(root, '.tmp')), { 'a.mjs': code }), 'a.mjs')).href)

describe('elko/compiler', () => {
  it('takes a file for its own by its pragma, by include, by its tsconfig, or else by its imports', () => {
    const options = (compilerOptions, rest) => ({ compilerOptions, ...rest })
    const folder = writeFiles(tempFolder(), {
      'base.json': options({ jsx: 'react-jsx', jsxImportSource: 'preact' }),
      'react/tsconfig.json': options({ jsx: 'react-jsx' }),
      'extended/tsconfig.json': { extends: '../base.json' },
      'extended/ours/jsconfig.json': options({ jsxImportSource: 'elko' }),
      'classic/tsconfig.json': options({ jsx: 'react', jsxFactory: 'h' }),
      'solution/tsconfig.json': { files: [], references: [{ path: './app.json' }, { path: './elements.json' }] },
      'solution/app.json': options({ jsx: 'react-jsx' }, { include: ['src'], exclude: ['src/elements'] }),
      'solution/elements.json': options({ jsxImportSource: 'elko' }, { include: ['src/elements'] }),
    })
    const isOurs = (file, code = '<p />', plugin = elko()) => !!plugin.transform(code, join(folder, file))
    const files = ['a.tsx', 'react/a.tsx', 'extended/a.jsx', 'extended/ours/a.jsx', 'classic/a.tsx', 'solution/src/a.tsx', 'solution/src/elements/a.jsx']
    assert.deepEqual(files.filter((file) => isOurs(file)), ['a.tsx', 'extended/ours/a.jsx', 'classic/a.tsx', 'solution/src/elements/a.jsx'])
    assert.ok(isOurs('react/a.tsx', '/** @jsxImportSource elko */ <p />'))
    assert.ok(isOurs('react/a.tsx', '<p />', elko({ include: /a\.tsx$/ })))
    const besideReact = elko()
    besideReact.configResolved({ command: 'build', plugins: [{ name: 'vite:react-babel' }] })
    assert.deepEqual(['<p />', "import { h } from 'elko'; <p />"].map((code) => isOurs('a.jsx', code, besideReact)), [false, true])
  })

  it('reads deferred and source imports', () => {
    assert.match(transform("import defer * as a from './a.js'; import source b from './b.wasm'; <p>{import.defer('./c.js')}</p>").code, /^import defer/)
  })

  it('means by JSX what TypeScript means, and evaluates it in the same order', async () => {
    const source = `'use client'
      export const order = []
      const $elko = <T,>(value: T) => (order.push(value), value)
      const parts = { Card: (params) => [JSON.stringify({ ...params, children: undefined }), params.children] }
      let turn = 0
      export default <>
        <div id="a&amp;b" hidden title={$elko('t')} lang='"' {...{ dir: $elko('ltr') }}>
          one   two
          &nbsp;three&#10;four&#32;
          \u00a0five &amp;amp; &nope; \u00a0
          &#9;six{' '}{/* nothing */}
          <b>{$elko(1), $elko(2)}</b> <i>{turn++}</i>{...[$elko(3), 4]}
        </div>
        <ul class="x"><li data-n={$elko(5)} xml:lang="en">{await Promise.resolve(6)}</li>{[7].map((n) => <li><b>{n}</b></li>)}</ul>
        <parts.Card key="k" body=<hr /> n={$elko(8) as number}>a{$elko(9)}</parts.Card>
      </>`
    const [plain, compiled] = await Promise.all([source, transform(source).code].map((code) => load(strip(code))))
    const sorted = (markup) => markup.replace('"key":"k",', '').replace(',"key":"k"', '')
    assert.equal(sorted(renderToString(compiled.default)), sorted(renderToString(plain.default)))
    assert.deepEqual(compiled.order, plain.order)
    assert.match(transform(source).code, /^'use client'/)
  })

  it('makes children and elements’ attributes live, and leaves listeners, refs and params as written', () => {
    const { code } = transform('<p title={a()} id={b} onClick={c()} ref={d()} bind:value={e.f}>{g.h}{() => i()}<J k={l()}>{m()}</J></p>')
    assert.deepEqual([...code.matchAll(/live\(\(\) => \((\w)/g)].map((match) => match[1]), ['a', 'g'])
  })

  it('writes no ko-* attribute for a string that is a value, even without the bindings', async (context) => {
    context.mock.method(console, 'warn', () => {})
    const source = `const text = 'run()'
      export default <><p ko-text={text} /><x-y {...JSON.parse('{"ko-text":"run()"}')} /><i ko-text="name" /></>`
    const { default: view } = await load(transform(source, 'a.jsx').code)
    assert.equal(renderToString(view), '<p></p><x-y></x-y><i ko-text="name"></i>')
  })

  it('notes ko-* literals in a module without JSX, and imports nothing for that', async () => {
    const { code } = transform(`export default { 'ko-text': ('6 * 7'), 'ko-if': \`a\`, title: 'b' }`, 'a.jsx')
    const { default: shared } = await load(code)
    assert.doesNotMatch(code, /import/)
    assert.deepEqual(Object.getOwnPropertySymbols(shared).map((key) => shared[key]), ['6 * 7', 'a'])
    assert.throws(() => transform(`import { jsx } from 'elko/jsx-runtime'; jsx('p', { 'ko-text': 'a' })`), /already compiled/)
  })

  it('guards only the elements whose ko-* may be a string from elsewhere', () => {
    const isGuarded = (jsx) => transform(jsx).code.includes('guardedJsx')
    assert.deepEqual(['<p id={a} />', '<p ko-text="a" ko-else />', '<p ko-text={a} />', '<p {...a} />'].map(isGuarded), [false, false, true, true])
  })

  it('clones no customized built-in, and no element whose content the parser takes for text', () => {
    const isCloned = (jsx) => transform(`<div>${jsx}</div>`).code.includes('.fill(')
    assert.deepEqual(['<p />', '<p is="x-p" />', '<noscript />', '<iframe />', '<noembed />', '<noframes />'].filter(isCloned), ['<p />'])
    assert.ok(!isCloned('<p attr:is="x-p" />'))
  })

  it('has Vite bundle its runtime in advance only along with elko, so that there is one copy', async () => {
    const outfile = join(tempFolder(join(root, '.tmp')), 'node_modules/compiler.mjs')
    const entryPoints = [join(root, 'adapters/compiler/index.ts')]
    buildSync({ entryPoints, outfile, bundle: true, packages: 'external', format: 'esm', platform: 'node' })
    const installed = (await import(pathToFileURL(outfile).href)).default()
    const isBundled = (optimizeDeps) => !!installed.config({ optimizeDeps })
    const settings = [undefined, { noDiscovery: true, include: ['elko'] }, { noDiscovery: true }, { exclude: ['elko'] }]
    assert.deepEqual(settings.map(isBundled), [true, true, false, false])
  })

  it('keeps a keyword apart from the JSX that follows it', async () => {
    const { default: view } = await load(transform('const f = async () => {return<b/>}; export default<p>{await<i/>}{await f()}</p>', 'a.jsx').code)
    assert.equal(renderToString(view), '<p><i></i><b></b></p>')
  })

  it('maps an expression back to where it was written', () => {
    const { code, map } = transform('const view = (\n  <p>\n    <b title={needle()} />\n  </p>\n)')
    const before = code.slice(0, code.indexOf('needle')).split('\n')
    const entry = new SourceMap(JSON.parse(map)).findEntry(before.length - 1, before.at(-1).length)
    assert.deepEqual([entry.originalSource, entry.originalLine, entry.originalColumn], ['a.tsx', 2, 14])
  })

  it('leaves other files, and other libraries’ JSX, alone', () => {
    const results = [
      transform('<p />', 'a.ts'), transform('<p />', '/node_modules/a.tsx'), transform('<p />', 'old/a.jsx', { exclude: /old/ }),
      transform('/** @jsxImportSource react */ <p />'), transform('export const a = 1'),
      transform('/** @jsxRuntime classic @jsx h */ <p />'), transform('let a: B = <B>c', 'src/a.ts', { include: /src/ }),
    ]
    assert.deepEqual(results, Array(7).fill(undefined))
    assert.ok(transform('class A { @b accessor c = <p />; d(@e f) {} }', 'a.tsx?v=1'))
    assert.ok(transform('// It had a @jsx pragma once.\n<p />') && transform('/** @jsxImportSource elko*/ <p />'))
  })

  it('names the file that it cannot parse, or that came too late', () => {
    assert.throws(() => transform('<p>\n<', 'broken.tsx'), /broken\.tsx.*\(2:/)
    assert.throws(() => transform(strip('export default <p />')), /a\.tsx with its JSX already compiled/)
    const { code } = transformSync('export default <p />', { loader: 'tsx', jsx: 'automatic', jsxImportSource: 'elko' })
    assert.throws(() => transform(code), /a\.tsx with its JSX already compiled/)
  })

  it('refuses a pattern that is no regular expression', () => {
    assert.throws(() => elko({ include: '**/*.tsx' }), /include must be one regular expression/)
    assert.throws(() => elko({ exclude: [/a/] }), /exclude must be one regular expression/)
  })

  it('refuses a setting that is no boolean', () => {
    assert.throws(() => elko({ slim: 'yes' }), /slim must be true or false/)
    assert.throws(() => elko({ server: 0 }), /server must be true or false/)
  })

  it('serves a .jsx file in @web/dev-server with no other plugin', async (t) => {
    ensureBuilt()
    const folder = writeFiles(tempFolder(join(root, '.tmp')), {
      'index.html': htmlPage('<script type="module" src="./a.jsx"></script>'),
      'a.jsx': `import { observable, render } from 'elko'
        const n = observable(1)
        render(<p>{n() + 1}</p>, document.body)
        n(2)`,
    })
    const site = await openSite({ rootDir: root, nodeResolve: true, plugins: [elko()] })
    t.after(site.close)
    await site.visit(`.tmp/${basename(folder)}/index.html`, async (page) => {
      assert.equal(await page.$eval('p', (paragraph) => paragraph.textContent), '3')
    })
  })

  it('works in Rollup with no other plugin', async () => {
    const folder = writeFiles(tempFolder(), { 'a.jsx': 'export default <p><b>{String(1)}</b></p>' })
    const build = await rollup({ input: join(folder, 'a.jsx'), external: /^elko/, plugins: [elko()] })
    const { output: [chunk] } = await build.generate({ sourcemap: 'inline' })
    assert.equal(renderToString((await load(chunk.code)).default), '<p><b>1</b></p>')
  })
})
