// React's development builds, because only they report every mismatch.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { root } from '../../scripts/root.mjs'
import { LOOPBACK } from '../../scripts/serve/loopback.mjs'

const SERVER = `import { renderToString } from 'react-dom/server'
  import { app } from './app.js'
  export const html = renderToString(app)`
const CLIENT = `import { hydrateRoot } from 'react-dom/client'
  import { app } from './app.js'
  hydrateRoot(document.querySelector('#root'), app)`

async function bundle(contents, hosts, platform, conditions = []) {
  const { resolve } = createRequire(join(root, hosts, 'package.json'))
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(root, 'test/adapters/react-server') },
    bundle: true, write: false, metafile: true, platform, format: platform === 'node' ? 'cjs' : 'esm', logLevel: 'error',
    conditions: ['elko-source', ...conditions],
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [{ name: 'react', setup: ({ onResolve }) => onResolve({ filter: /^react(-dom)?(\/|$)/ }, ({ path }) => ({ path: resolve(path) })) }],
  })
  return { code: outputFiles[0].text, hasServer: Object.keys(metafile.inputs).some((file) => file.includes('src/server/')) }
}

function run(code, logged = []) {
  const module = { exports: {} }
  const log = (...args) => logged.push(args.join(' '))
  compileFunction(code, ['module', 'require', 'console'])(module, createRequire(import.meta.url), { ...console, error: log, warn: log })
  return module.exports
}

describe('elko/react on a server', () => {
  let browser
  before(async () => (browser = await puppeteer.launch(chromiumOptions())))
  after(() => browser.close())

  it('has the renderer on edge runtimes, and not in a browser', async () => {
    const has = async (conditions) => (await bundle(`export * from 'elko/react'`, 'test/hosts', 'browser', conditions)).hasServer
    assert.deepEqual([await has([]), await has(['edge-light']), await has(['workerd', 'worker'])], [false, true, true])
  })

  it('tells a Server Component what to do', async () => {
    const { createComponent, useObservable } = run((await bundle(`export * from 'elko/react'`, 'test/hosts', 'node', ['react-server'])).code)
    for (const call of [createComponent, useObservable]) assert.throws(call, /'use client'/)
  })

  for (const [version, hosts] of [[18, 'test/hosts/react-18'], [19, 'test/hosts']]) {
    for (const adopts of [true, false]) {
      it(`renders and hydrates in React ${version}, ${adopts ? 'with' : 'without'} elko/hydrate`, async (test) => {
        const logged = []
        const { html } = run((await bundle(SERVER, hosts, 'node')).code, logged)
        assert.match(logged.join('\n'), /^elko: <x-broken> failed on the server.*$/)
        const { code } = await bundle(`${adopts ? `import 'elko/hydrate'\n` : ''}${CLIENT}`, hosts, 'browser')
        const server = createServer(({ url }, response) => {
          const isScript = url === '/app.js'
          response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
          response.end(isScript ? code : `<!doctype html><div id="root">${html}</div>`)
        }).listen(0, LOOPBACK)
        test.after(() => (server.close(), server.closeAllConnections()))
        await once(server, 'listening')
        const [page, problems] = [await browser.newPage(), []]
        page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()))
        page.on('pageerror', (error) => problems.push(error.message))
        // tsx calls this in the functions below.
        await page.evaluateOnNewDocument('globalThis.__name = (value) => value')
        await page.goto(`http://${LOOPBACK}:${server.address().port}/`)

        const state = () => page.evaluate(() => {
          const one = (selector) => document.querySelector(selector)
          const inside = (selector, part) => one(selector).shadowRoot?.querySelector(part)
          return {
            heading: inside('#card', 'h2').textContent,
            colour: getComputedStyle(inside('#card', 'h2')).color,
            rich: inside('#card', 'p').textContent,
            children: [one('#card').textContent, one('#raw').innerHTML],
            attributes: [one('#card').hidden, one('#card').getAttribute('draggable')],
            closedIsShown: one('x-closed').offsetHeight > 0,
            left: inside('#left', 'h2')?.textContent ?? null,
            light: [one('#empty').textContent, one('#full').textContent],
            context: inside('x-themed', 'p').textContent,
            form: [...new FormData(one('form'))].join(' '),
            broken: one('x-broken').shadowRoot?.textContent ?? null,
          }
        })
        const served = {
          heading: 'Hello', colour: 'rgb(1, 2, 3)', rich: '1970', children: ['firsttext', '<b>Raw</b>'], attributes: [false, 'false'],
          closedIsShown: true, left: null, light: ['Light alone', 'child'], context: 'very dark',
          form: 'text,a "b" & <c> bare,2 light,3', broken: null,
        }
        assert.deepEqual(await state(), served)
        assert.deepEqual(await page.$eval('x-button > button', (button) => [button.value, button.getAttribute('formaction'), button.formNoValidate]), ['4', '/sent', true])

        await page.type('#text >>> input', '!')
        const heading = await page.$('#card >>> h2')
        const id = await heading.evaluate((node) => node.id)
        await page.addScriptTag({ url: '/app.js', type: 'module' })
        await page.waitForFunction(() => !document.querySelector('[defer-hydration]') && document.querySelector('output').value.startsWith('1'))
        const text = `${adopts ? '!' : ''}a "b" & <c>`
        const hydrated = { ...served, left: 'Left', light: ['Light alone', 'Light child'], form: `text,${text} bare,2 light,3`, broken: 'x-broken' }
        assert.deepEqual(problems, [])
        assert.deepEqual(await state(), hydrated)
        assert.equal(await page.$eval('output', (output) => output.value), `1 ${text}`)
        assert.deepEqual(await heading.evaluate((node) => [node.isConnected, node.id]), [adopts, id])

        const shown = () => page.$$eval('elko-tabs > p', (panels) => panels.filter((panel) => panel.offsetHeight).map((panel) => panel.id))
        assert.deepEqual(await shown(), ['wrapped-a', 'plain-a', 'late-a'])
        for (const tabs of ['#tabs', '#plain', '#late']) await page.$eval(`${tabs} >>> #tab-1`, (tab) => tab.click())
        assert.deepEqual(await shown(), ['wrapped-b', 'plain-b', 'late-b'])
        await page.evaluate(() => globalThis.loadLate())
        await page.waitForFunction(() => Object.keys(document.querySelector('#late-b')).length)

        await page.evaluate(() => globalThis.goOn())
        await page.waitForFunction(() => document.querySelector('#full').textContent.endsWith('more'))
        assert.deepEqual(await state(), { ...hydrated, heading: 'Later', light: ['Light filled', 'Light child more'] })
        assert.deepEqual([await shown(), problems], [['wrapped-b', 'plain-b', 'late-b'], []])
      })
    }
  }
})
