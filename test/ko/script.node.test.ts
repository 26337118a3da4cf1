// dist/ko.js and the built elko/ko, as pages and bundles use them.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { buildSync } from 'esbuild'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { gzippedSize } from '../../scripts/size/bundle.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'

const OURS = '/dist/ko.js'
const TKO = '/dist/tko.js'
const KNOCKOUT = '/node_modules/knockout/build/output/knockout-latest.js'
const PLUGINS = {
  'knockout-mapping': 'dist/knockout.mapping.js',
  'knockout.validation': 'dist/knockout.validation.js',
  'knockout-postbox': 'build/knockout-postbox.js',
  'knockout-switch-case': 'knockout-switch-case.js',
}
const PLUGIN_SCRIPTS = Object.entries(PLUGINS).map(([name, file]) => `/node_modules/${name}/${file}`)

const scenario = (name, values) => `import('/test/ko/plugin-scenario.mjs').then(module => module.${name}(${values}))`

describe('Knockout’s replacement, built', () => {
  let site, folder
  let pages = 0

  /** Loads the scripts, by address or as `{ code }`, and returns the value of `expression`. */
  async function run(scripts, expression, policy = '') {
    const name = `page-${++pages}`
    const files = Object.fromEntries(
      scripts.flatMap(({ code }, index) => (code ? [[`${name}-${index}.js`, code]] : [])),
    )
    const tags = scripts.map(
      (script, index) => `<script src="${script.code ? `${name}-${index}.js` : script}"></script>`,
    )
    const meta = policy && `<meta http-equiv="Content-Security-Policy" content="${policy}">`
    writeFiles(folder, { ...files, [`${name}.html`]: htmlPage(tags.join('')).replace('<head>', `<head>${meta}`) })
    let result
    await site.visit(
      `${relative(root, folder)}/${name}.html`,
      async (page) => (result = await page.evaluate(expression)),
    )
    return result
  }

  before(async () => {
    ensureBuilt()
    folder = tempFolder(join(root, '.tmp'))
    site = await openSite({ rootDir: root })
  })
  after(() => site.close())

  it('runs four plugins from script tags as Knockout does', async () => {
    const expected = await run([KNOCKOUT, ...PLUGIN_SCRIPTS], scenario('usePlugins', 'ko'))
    assert.match(expected.at(-1).at(-1), /Mary's dog Mary's cat/)
    assert.deepEqual(await run([OURS, ...PLUGIN_SCRIPTS], scenario('usePlugins', 'ko'), "script-src 'self'"), expected)
  })

  it('runs them in a bundle where knockout is an alias of elko/knockout or elko/ko', async () => {
    const contents = `import ko from 'knockout'; import mapping from 'knockout-mapping'
      import 'knockout.validation'; import 'knockout-postbox'
      ko.mapping = mapping
      window.ko = ko
      // This one is AMD only, which webpack resolves and esbuild leaves to the page.
      window.define = Object.assign((_, factory) => factory(require('knockout')), { amd: {} })
      require('knockout-switch-case')`
    const bundled = (alias) => ({
      code: buildSync({ stdin: { contents, resolveDir: root }, absWorkingDir: root, bundle: true, write: false, alias })
        .outputFiles[0].text,
    })
    const expected = await run([bundled({})], scenario('usePlugins', 'ko'))
    for (const knockout of ['elko/knockout', 'elko/ko']) {
      const ours = bundled({ knockout })
      assert.doesNotMatch(ours.code, /knockout-latest/)
      assert.deepEqual(await run([ours], scenario('usePlugins', 'ko')), expected)
    }
  })

  it('uses jQuery as Knockout does', async () => {
    const withJQuery = (script) => run(['/node_modules/jquery/dist/jquery.js', script], scenario('useJQuery', 'ko, $'))
    assert.deepEqual(await withJQuery(OURS), await withJQuery(KNOCKOUT))
  })

  it('binds under Trusted Types, and vouches for templates but not for data', async () => {
    const code = `window.seen = []
      document.addEventListener('securitypolicyviolation', event => seen.push(event.sample))
      const own = trustedTypes.createPolicy('own', { createHTML: markup => markup })
      const [root, markup] = [document.createElement('div'), ko.observable(own.createHTML('<u>trusted</u>'))]
      root.innerHTML = own.createHTML('<script id="t" type="text/html"><b data-bind="text: $data"></b></scr' + 'ipt>' +
        '<p data-bind="template: { name: \\'t\\', foreach: [1, 2] }"></p><a-b></a-b><p data-bind="html: markup"></p>')
      ko.components.register('a-b', { template: '<i data-bind="text: 3, style: { top: 1 }"></i>', synchronous: true })
      ko.applyBindings({ markup }, document.body.appendChild(root))
      window.result = new Promise(resolve => setTimeout(resolve, 50)).then(() => {
        const before = [root.innerText.replace(/\\s/g, ''), ...seen]
        try { markup('<img>') } catch (error) { return [...before, error.name] }
      })`
    const policy = "default-src 'self' data:; require-trusted-types-for 'script'; trusted-types own elko-templates"
    assert.deepEqual(await run([OURS, { code }], 'result', policy), ['123trusted', 'TypeError'])
  })

  it('is an AMD module that loads components through its own require', async () => {
    const code =
      `window.define = (names, factory) => (window.loaded = factory((_, ` +
      `done) => done('from AMD'))); define.amd = {}`
    const expression = `loaded.components.register('a-b', { template: { require: 'path' } })
      new Promise(resolve => loaded.components.get('a-b', ({ template }) => resolve([template[0].data, typeof ko])))`
    assert.deepEqual(await run([{ code }, OURS], expression), ['from AMD', 'undefined'])
  })

  it("has TKO's layer in tko.js, and not in ko.js", async () => {
    const expression = `const root = document.createElement('p')
      root.innerHTML = '<i data-bind="text: 1 | json"></i><i ko-text="2"></i>' +
        '<i data-bind="if: true"></i><i data-bind="else">!</i>'
      ;[typeof ko.applyBindings({ json: 4 }, root), root.textContent, typeof ko.proxy, typeof ko.observable().once]`
    assert.deepEqual(await run([OURS], expression), ['undefined', '5!', 'undefined', 'undefined'])
    assert.deepEqual(await run([TKO], expression, "script-src 'self'"), ['object', '12', 'function', 'function'])
    assert.equal(await run([TKO], 'tko === ko'), true)
  })

  it('behaves as TKO in tko.js only once it is asked to', async () => {
    const expression = `const root = document.createElement('p')
      root.innerHTML = '<i data-bind="text: 0 == false"></i>'
      ko.applyBindings({}, root)
      root.textContent`
    assert.equal(await run([TKO], expression), 'true')
    assert.equal(await run([TKO, { code: 'tko.behaveAsTko()' }], expression), 'false')
  })

  it('is within 1.3 times the size of Knockout', t => {
    const [theirs, ours] = [KNOCKOUT, OURS].map(script => gzippedSize(readFileSync(join(root, script))))
    t.diagnostic(`${ours} bytes gzipped, against ${theirs}: ${(ours / theirs).toFixed(3)}`)
    assert.ok(ours <= 1.3 * theirs, `${ours} bytes, against ${theirs}`)
  })

  it('leaves out of a bundle the parts of that layer that it does not import', () => {
    const bundled = (names) => {
      const stdin = { contents: `export { ${names} } from 'elko/bindings'`, resolveDir: root }
      return buildSync({ stdin, bundle: true, write: false, format: 'esm' }).outputFiles[0].text
    }
    const least = bundled('applyBindings')
    for (const [name, mark] of Object.entries({
      TextMustacheProvider: 'splitMustaches', ConventionProvider: 'data-name', plugins: 'in a cycle',
      BindingHandler: 'registerAs', ComponentABC: 'customElementName', proxy: 'isProxied',
    })) {
      assert.deepEqual([least.includes(mark), bundled(name).includes(mark)], [false, true], name)
    }
  })

  it('has no eval', () => {
    for (const script of [OURS, TKO]) {
      assert.doesNotMatch(readFileSync(join(root, script), 'utf8'), /\beval\(|\bFunction\(/)
    }
  })

  const evaluate = (script, ...flags) => node([...flags, '--input-type=commonjs', '--eval', script], root).trim()

  for (const build of ['production', 'development']) {
    for (const [first, ...others] of [['knockout', 'ko', 'tko'], ['ko', 'knockout'], ['tko', 'knockout', 'ko']]) {
      it(`has one ko object and one core in the ${build} build, when elko/${first} comes first`, () => {
        const script = `const ko = require('elko/${first}')
          let calls = 0
          ko.plugin = ko.proxy = 'added'
          ko.applyBindings = () => void calls++
          const names = ${JSON.stringify([first, ...others].map(name => `elko/${name}`))}
          Promise.all(['elko', ...names].map(name => import(name))).then(([core, ...modules]) => {
            const objects = [...modules.map(module => module.default), ...names.map(require)]
            ko.applyBindings({}, {})
            console.log(objects.every(other => other === ko), modules.every(module => module.observable === core.observable))
            console.log(ko.plugin, ko.proxy, calls, typeof ko.behaveAsTko, ko.observable(1).extend({ rateLimit: 1 })())
          })`
        assert.equal(evaluate(script, `--conditions=${build}`), 'true true\nadded added 1 function 1')
      })
    }
  }

  it("keeps TKO's layer out of elko/knockout, whose names follow the common plugins", () => {
    const script = `import('elko/knockout').then(all => {
      const ko = all.default
      const before = [typeof ko.proxy, Object.keys(ko).includes('mapping'), all.mapping]
      ko.mapping = 1
      Object.create(ko).mapping = 2
      ko.onError = 3
      console.log(...before, Object.keys(ko).includes('mapping'), all.mapping, ko.mapping, all.onError, ko.options.onError)
    })`
    assert.equal(evaluate(script), 'undefined false undefined true 1 1 3 3')
  })

  it('leaves a wrapped component empty on a server, says so once, and fills it in the browser', async () => {
    const define = `import { defineElement, h, prop } from 'elko'; import { fromKnockout } from 'elko/bindings'
      const card = fromKnockout({ template: '<b data-bind="text: n"></b>' })
      defineElement('x-card', { params: { n: prop.number(0) } }, card)`
    const script = `${define}; import { renderToString } from 'elko/server'; console.warn = console.log
      console.log(renderToString([h('x-card', { n: 1 }), h('x-card', { n: 2 })]))`
    const [warning, markup, ...rest] = node(['--input-type=module', '--eval', script], root).trim().split('\n')
    assert.match(warning, /needs a DOM/)
    assert.deepEqual([markup.includes('<b'), rest], [false, []])
    for (const hydrate of ['', "import 'elko/hydrate';"]) {
      const stdin = { contents: hydrate + define, resolveDir: root }
      const scripts = [
        { code: `document.write(${JSON.stringify(markup)})` },
        { code: buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text },
      ]
      const texts = "[...document.querySelectorAll('x-card')].map(card => card.shadowRoot.textContent)"
      assert.deepEqual(await run(scripts, texts), ['1', '2'])
    }
  })
})
