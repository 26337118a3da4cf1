// One application, bundled with Knockout and with elko in its place.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { Script } from 'node:vm'
import { gzippedSize } from '../../scripts/size/bundle.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { writeFiles } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'
import { prepareProject } from './prepare.mjs'

let project, site, expected
let count = 0

before(async () => {
  project = prepareProject('knockout')
  site = await openSite({ rootDir: project })
  expected = await resultOf(bundled('esbuild', 'app'))
  assert.match(expected.text, /This field is required/)
})
after(() => site?.close())

function bundled(bundler, entry, ...alias) {
  const folder = `out/${++count}`
  node(['bundle.mjs', bundler, `src/${entry}.js`, folder, ...alias], project)
  return { folder, code: readFileSync(join(project, folder, 'main.js'), 'utf8') }
}

async function resultOf({ folder }) {
  writeFiles(project, { [`${folder}/index.html`]: htmlPage('<script type="module" src="main.js"></script>') })
  let result
  await site.visit(`${folder}/index.html`, async page => (result = await page.evaluate('window.result')))
  return result
}

for (const bundler of ['esbuild', 'rollup', 'vite', 'webpack']) {
  describe(bundler, () => {
    it('runs an application and its plugins as Knockout does', async () => {
      const ours = bundled(bundler, 'app', 'elko/knockout')
      assert.match(ours.code, /elko: /)
      assert.deepEqual(await resultOf(ours), expected)
    })

    // Vite copies a CommonJS module's members before its plugins run, Knockout's too.
    it('shows any plugin through `import * as ko`, with the CommonJS entry', { skip: bundler === 'vite' }, async () => {
      assert.equal(await resultOf(bundled(bundler, 'namespace', 'elko/knockout/commonjs')), 'a!')
    })

    // A budget a little over today's ratios. A user's minifier does less than the one that makes dist/ko.js.
    it('makes a bundle within 1.4 times the size', t => {
      const [theirs, ours] = [[], ['elko/knockout']].map(alias => gzippedSize(bundled(bundler, 'alone', ...alias).code))
      t.diagnostic(`${ours} bytes gzipped, against ${theirs}: ${(ours / theirs).toFixed(3)}`)
      assert.ok(ours <= 1.4 * theirs, `${ours} bytes, against ${theirs}`)
    })
  })
}

it('makes `import * as ko` the object itself in webpack, as Knockout does', async () => {
  assert.equal(await resultOf(bundled('webpack', 'namespace', 'elko/knockout')), 'a!')
  for (const alias of [[], ['elko/knockout']]) assert.equal(await resultOf(bundled('webpack', 'assigning', ...alias)), 'heard')
})

// Its minifier has made a syntax error of code that the others take.
it('gives webpack entry points that it can minify', () => {
  const programs = {
    counter: "import { defineElement, h } from 'elko'; defineElement('x-a', {}, () => h('p'))",
    core: "import * as all from 'elko'; import * as lit from 'elko/lit'; import 'elko/hydrate'; window.all = [all, lit]",
    ko: "import ko from 'elko/ko'; window.ko = ko",
    tko: "import ko from 'elko/tko'; window.ko = ko",
    elements: ['combobox', 'print-frame', 'table', 'tabs', 'toasts'].map(name => `import 'elko/elements/${name}'`).join(';'),
  }
  for (const [name, source] of Object.entries(programs)) {
    writeFiles(project, { [`src/${name}.js`]: source })
    const { code } = bundled('webpack', name)
    assert.match(code, /elko: /)
    assert.doesNotThrow(() => new Script(code), name)
  }
})
