import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { root } from '../../scripts/root.mjs'
import { writeFiles } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'
import { assertRecipe, launch, serve, visit } from './meta-frameworks.mjs'
import { prepareProject } from './prepare.mjs'

const ASTRO = 'node_modules/astro/astro.js'
const TEXT = `"'></template></script><img src=data:, id=injected>&amp;$&`
/** What a card shows: its output, its title and the start of its body. */
const PARTS = `
  window.shownAt = (id, selector) => {
    const box = inside(id, selector)
    const nodes = box.querySelector(':scope > slot')?.assignedNodes({ flatten: true }) ?? [...box.childNodes]
    return nodes.filter(node => node.nodeType !== 8 && node.textContent.trim()).map(node => node.nodeName + ' ' + node.textContent)
  }
  window.partsOf = id => [inside(id, 'output').textContent, shownAt(id, 'header'), shownAt(id, 'section')[0]]`

let folder, browser
before(async () => {
  folder = prepareProject('astro')
  browser = await launch()
})
after(() => browser?.close())

const click = id => `inside('${id}', 'button').click(), inside('${id}', 'button').textContent`

for (const command of ['preview', 'dev']) {
  describe(`Astro beside React, in ${command === 'dev' ? 'astro dev' : 'a build'}`, () => {
    let server
    before(async () => {
      if (command === 'preview') assert.doesNotMatch(node([ASTRO, 'build'], folder), /warn|error/i)
      server = await serve(folder, [ASTRO, command], true)
    })
    after(() => server?.stop())

    it('renders each instance, and adopts it when its own directive says', async t => {
      const { page, until, read } = await visit(t, browser, server.url, `
        window.sent = Object.fromEntries(['static', 'load', 'idle', 'media', 'visible'].map(id => [id, inside(id, 'button')]))
        window.shown = Object.values(sent).map(button => button.textContent + ' ' + getComputedStyle(button).color)`)
      assert.deepEqual(await read('shown'), [1, 2, 3, 4, 6].map(count => `Count: ${count} rgb(0, 128, 0)`))
      await until(`['load', 'idle', 'only'].every(isAwake)`)
      assert.deepEqual(await read(`['static', 'media', 'visible'].filter(isAwake)`), [])
      await read(`document.getElementById('visible').scrollIntoView()`)
      await until(`isAwake('visible')`)
      assert.equal(await read(`isAwake('media')`), false)
      await page.setViewport({ width: 400, height: 600 })
      await until(`isAwake('media')`)
      for (const [id, count] of Object.entries({ static: 1, load: 3, idle: 4, media: 5, only: 6, visible: 7 })) {
        assert.equal(await read(click(id)), `Count: ${count}`, id)
      }
      assert.deepEqual(await read(`Object.keys(sent).filter(id => sent[id] !== inside(id, 'button'))`), [])
      assert.equal(await read(`getComputedStyle(document.getElementById('load')).marginLeft`), '7px')
      await until(`document.getElementById('react').click(), document.getElementById('react').textContent !== 'Likes: 0'`)
    })

    it('passes rich props, slots and resources, in shadow and light DOM, with text as text', async t => {
      const { until, read } = await visit(t, browser, `${server.url}/cards/`, `
        ${PARTS}
        window.nodes = () => ['shadow', 'light', 'inner'].flatMap(id => [inside(id, 'output'), inside(id, 'x-counter').shadowRoot.querySelector('button')])
        window.sent = { nodes: nodes(), parts: ['shadow', 'light', 'static', 'inner'].map(partsOf) }`)
      const card = loader => [`a+${TEXT} 1970 ${loader}`, [`H2 ${TEXT}`], 'P Body']
      const expected = [
        card('server'),
        card('server'),
        [`a+${TEXT} 1970 server`, [`SPAN ${TEXT}`, 'B !'], '#text Empty'],
        ['  server', ['H3 Inner'], '#text Empty'],
      ]
      assert.deepEqual(await read('sent.parts'), expected)
      await until(`['shadow', 'light', 'inner', 'nested', 'only', 'light-only', 'tabs'].every(isAwake)`)
      await until(`['only', 'light-only'].every(id => inside(id, 'output').textContent.endsWith('browser'))`)
      assert.deepEqual(await read(`['shadow', 'light', 'static', 'inner'].map(partsOf)`), expected)
      assert.deepEqual(await read(`['only', 'light-only'].map(partsOf)`), [card('browser'), card('browser')])
      assert.deepEqual(await read('nodes().map((node, index) => node === sent.nodes[index])'), Array(6).fill(true))
      assert.equal(await read('nodes()[1].click(), nodes()[1].textContent'), 'Count: 3')
      assert.equal(await read(click('nested')), 'Count: 1')
      await until(`document.getElementById('react').click(), document.getElementById('react').textContent !== 'Likes: 0'`)
      assert.deepEqual(await read(`['shadow', 'light', 'only'].map(id => document.getElementById(id).title)`), [TEXT, TEXT, TEXT])
      assert.equal(await read(`document.getElementById('injected')`), null)
      await until(`document.getElementById('tabs').shadowRoot.querySelectorAll('[role=tab]').length === 2`)
    })

    it('sends the content of a slot once', async () => {
      const html = await (await fetch(`${server.url}/cards/`)).text()
      assert.equal(html.split('>Inner<').length, 2)
    })

    it('survives ClientRouter, and gives a persisted island its new props', async t => {
      const { until, read } = await visit(t, browser, server.url)
      await until(`isAwake('kept')`)
      await read(click('kept'))
      await read(`document.querySelector('a').click()`)
      await until(`isAwake('next-load') && inside('kept', 'button').textContent === 'There: 1'`)
      assert.equal(await read(click('next-load')), 'Count: 9')
      assert.equal(await read(click('next-static')), 'Count: 7')
    })

    it('logs no warning', () => assert.doesNotMatch(server.log, /warn|error|elko:|reloading/i))
  })
}

// Astro's own checker turns a page into such a file. The runs above have written .astro/types.d.ts.
describe('Astro with TypeScript', () => {
  it('checks the props', () => void node([join(root, 'node_modules/typescript/bin/tsc'), '-p', 'types'], folder))
})

/** As npm would, since a lock file cannot name a package that depends on the packed library. */
function installLibrary() {
  const project = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  writeFiles(folder, {
    'package.json': { ...project, devDependencies: { badges: '1.0.0' } },
    'node_modules/badges/package.json': { name: 'badges', version: '1.0.0', type: 'module', exports: './index.js', peerDependencies: { elko: '*' } },
    'node_modules/badges/index.js': `import { defineElement, h } from 'elko'
      export const Badge = defineElement('x-badge', {}, () => h('b', null, 'New'))`,
  })
}

describe('Astro with no other renderer, in astro dev', () => {
  let server
  before(async () => {
    installLibrary()
    server = await serve(folder, [ASTRO, 'dev', '--config', 'alone.config.mjs'], true)
  })
  after(() => server?.stop())
  const markup = async (path = '') => (await fetch(server.url + path)).text()

  it('compiles JSX that has no pragma', async t => {
    const { until, read } = await visit(t, browser, server.url)
    await until(`isAwake('hello')`)
    assert.equal(await read(click('hello')), 'Hello 1')
    assert.doesNotMatch(server.log, /warn|error|elko:|reloading/i)
  })

  it('renders client:only in the browser, in place of its fallback', async t => {
    const { until, read } = await visit(t, browser, `${server.url}/only`, `${PARTS}
      window.sent = [...document.querySelectorAll('i, x-card')].map(node => node.localName)`)
    assert.deepEqual(await read('sent'), ['i'])
    await until(`['shadow', 'light'].every(id => inside(id, 'output')?.textContent.endsWith('browser'))`)
    assert.deepEqual(await read(`['shadow', 'light'].map(partsOf)`), [
      ['a+<b> 1970 browser', ['H2 <b>'], 'P Body'],
      ['a+<b> 1970 browser', ['SPAN <b>'], '#text Empty'],
    ])
    assert.equal(await read(`document.querySelector('i')`), null)
  })

  it('renders and adopts an element from a package', async t => {
    const { until, read } = await visit(t, browser, server.url, `window.sent = inside('badge', 'b')`)
    await until(`isAwake('badge')`)
    assert.deepEqual(await read(`[sent.textContent, sent.isConnected]`), ['New', true])
  })

  it('renders an edited view', async () => {
    const file = join(folder, 'alone/hello.jsx')
    writeFileSync(file, readFileSync(file, 'utf8').replace('>Hello', '>Edited'))
    for (let tries = 50; tries && !(await markup()).includes('>Edited'); tries--) await sleep(100)
    assert.match(await markup(), />Edited/)
    assert.doesNotMatch(server.log, /already defined/)
  })

  it('says that a class needs a tag', async () => {
    await markup('/untagged')
    for (let tries = 50; tries && !server.log.includes('no tag'); tries--) await sleep(100)
    assert.match(server.log, /elko\/astro: Untagged has no tag/)
  })
})

it('is set up as the docs say', () => assertRecipe('astro', ['recipe.config.mjs']))
