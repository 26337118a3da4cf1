// In a page that tests share, one feature's imports would hide a rule or a part that another's had forgotten.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import elko from 'elko/compiler'
import { build } from 'esbuild'
import { rollup } from 'rollup'
import { root } from '../../scripts/root.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { FEATURES } from './slim-features.js'

const OPTIONAL = new Set(Object.values(FEATURES).flatMap(({ parts = [] }) => parts))
const slim = (code, file = 'a.jsx') => elko({ slim: true, server: false }).transform(code, file).code

const programOf = (source) => `
  import { defineElement, each, h, observable, prop, render, show } from 'elko'
  ${source.includes('html`') ? "import { html } from 'elko/lit'" : ''}
  const tick = () => new Promise((resolve) => setTimeout(resolve))
  const add = (tag) => document.body.appendChild(document.createElement(tag))
  const rootOf = (type) => document.body.appendChild(new type()).shadowRoot
  globalThis.run = async () => { ${source} }`

/** The bundle, and the modules of src/dom that have code in it. */
async function bundled(program) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: slim(program), resolveDir: root },
    bundle: true, write: false, metafile: true, conditions: ['elko-source'],
  })
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([path]) => /src\/dom\/(.*)\.ts$/.exec(path)?.[1])
  return { code: outputFiles[0].text, modules }
}

describe('a view in a slim bundle of its own', () => {
  let site
  before(async () => {
    site = await openSite({ rootDir: writeFiles(tempFolder(), { 'index.html': htmlPage('') }) })
  })
  after(() => site.close())

  const resultsOf = async (...bundles) => {
    let result
    await site.visit('', async (page) => {
      for (const { code } of bundles) await page.evaluate(code)
      result = await page.evaluate('run()')
    })
    return result
  }

  for (const [name, { source, result, parts, isGeneral = false }] of Object.entries(FEATURES)) {
    it(name, { timeout: 60_000 }, async () => {
      const bundle = await bundled(programOf(source))
      assert.deepEqual(await resultsOf(bundle), result)
      assert.equal(bundle.modules.includes('general'), isGeneral)
      if (parts) assert.deepEqual(bundle.modules.filter((module) => OPTIONAL.has(module)).sort(), parts)
    })
  }

  it('shows another copy’s element only with the general rules, and says so', { timeout: 60_000 }, async () => {
    const other = await bundled(`globalThis.view = <b id="a" />`)
    const showing = (view) => bundled(programOf(`try { render(${view}, document.body) } catch (error) { return error.message }
      return document.body.innerHTML`))
    assert.match(await resultsOf(other, await showing('view')), /slim cannot show another copy's <b>/)
    assert.equal(await resultsOf(other, await showing("h('p', null, view)")), '<p><b id="a"></b></p>')
  })
})

describe('under slim, a name in a tag', () => {
  const folder = writeFiles(tempFolder(), {
    'parts.tsx': `export function A() {}; export const B = () => {}, Text = 'p'; export default class {}
      function C() {}; export { C as D }; export let E = () => {}`,
    'all/index.ts': "export * from '../parts.js'; export * from './index.js'; export { default as F } from '../parts'",
    'twice.js': "export const A = 'p'",
    'twice.ts': 'export function A() {}',
    'other.mjs': "export const A = 'p'",
    'other.ts': 'export function A() {}',
  })
  const isComponent = (code) => !slim(code, join(folder, 'a.tsx')).includes('.jsx(')

  it('is taken for a component where it can only be a function or a class', () => {
    for (const code of [
      'function A() {}; <A />', 'const A = (() => {}) as X; <A />', 'class A {}; <A />', '<></>',
      "import { Fragment } from 'elko'; <Fragment />",
      "import Z, { A, B, D } from './parts.js'; [<A />, <B />, <D />, <Z />]",
      "import { A, F } from './all'; [<A />, <F />]",
      "import * as parts from './parts.tsx'; <parts.B />",
    ]) assert.ok(isComponent(code), code)
  })

  it('gets the general rules where it could be a string', () => {
    for (const code of [
      '<A />', "const A = 'p'; <A />", 'let A = () => {}; <A />', "function A() {}; A = 'p'; <A />", '(params) => <params.as />',
      'function A() {}; (A) => <A />', 'const A = make(); <A />',
      "function A() {}; (A as any) = 'p'; <A />", "function A() {}; for (A of ['p']) <A />",
      "() => { function A() {}; var A = 'p'; <A /> }", "import { A } from './other'; <A />",
      "import { Text } from './all'; <Text />", "import { E } from './parts.js'; <E />", "import { Z } from './all'; <Z />",
      "import { A } from './twice.js'; <A />", "import { A } from './missing.js'; <A />", "import { A } from 'library'; <A />",
    ]) assert.ok(!isComponent(code), code)
  })

  it('is looked at again in a rebuild, when only the file that it comes from has changed', async () => {
    const project = writeFiles(tempFolder(), { 'main.jsx': "import { A } from './a.js'; export default <A />" })
    const plugins = [elko({ slim: true })]
    const uses = []
    let cache
    for (const source of ['export function A() {}', "export const A = 'p'"]) {
      writeFiles(project, { 'a.js': source })
      const bundle = await rollup({ input: join(project, 'main.jsx'), plugins, cache, external: [/^elko/] })
      cache = bundle.cache
      uses.push(/\.(describe|jsx)\(/.exec((await bundle.generate({})).output[0].code)[1])
    }
    assert.deepEqual(uses, ['describe', 'jsx'])
  })

  it('gets the general rules in a dev server if it is imported, since the output there outlives an edit', () => {
    const plugin = elko({ slim: true })
    plugin.configResolved({ command: 'serve' })
    assert.match(plugin.transform("import { A } from './parts.js'; <A />", join(folder, 'a.tsx')).code, /\.jsx\(/)
  })
})

describe('under slim, a prop in a view', () => {
  const isText = (component) => slim(`import { defineElement, prop } from 'elko'
    defineElement('x-a', { params: { n: prop.number(1) } }, ${component})`, 'a.tsx').includes('.simpleTag("p"')

  it('is taken for text while its variable can hold nothing else', () => {
    for (const code of ['({ n }) => <p>{n}</p>', 'function A({ n }) { return <p>{n}</p> }']) assert.ok(isText(code), code)
  })

  it('may be any child once its variable is written, or its function has another caller', () => {
    for (const statement of [
      'n = other', '(n as any) = other', 'n! = other', '[n satisfies X] = other', 'var n = other', 'for (n of other);',
      'for (var n of other);', 'keep(A)', 'keep(<A n={other} />)',
    ]) assert.ok(!isText(`function A({ n }) { ${statement}; return <p>{n}</p> }`), statement)
  })
})
