// Hot replacement in Vite and @web/dev-server, and the compiler beside React's plugin.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, it } from 'node:test'
import { setTimeout as wait } from 'node:timers/promises'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { root } from '../../scripts/root.mjs'
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs'
import { childEnv } from '../support/processes.mjs'
import { prepareProject } from './prepare.mjs'

const SERVERS = {
  'Vite': ['index.html', port => ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', port, '--strictPort']],
  '@web/dev-server': ['plain.html', port => ['node_modules/@web/dev-server/dist/bin.js', '--hostname', LOOPBACK, '--port', port]],
}
const SHOWN = `[document.querySelector('x-greeting')?.shadowRoot, document.querySelector('light-greeting')].map(root => {
  const all = root?.querySelectorAll('p') ?? []
  return all.length === 1 && all[0].textContent + ' ' + getComputedStyle(all[0]).inset
}).join()`

let project, browser
before(async () => {
  project = prepareProject('dev-servers')
  browser = await puppeteer.launch(chromiumOptions())
})
after(() => browser?.close())

function edit(file, from, to) {
  const path = join(project, 'src/elements', file)
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to))
}

for (const [name, [path, argumentsFor]] of Object.entries(SERVERS)) {
  it(`${name} starts without a reload, replaces views and styles, and reloads for new params`, { timeout: 180_000 }, async t => {
    cpSync(join(root, 'test/projects/dev-servers/src'), join(project, 'src'), { recursive: true })
    const port = await freePort()
    const server = spawn(process.execPath, argumentsFor(`${port}`), { cwd: project, env: childEnv, stdio: ['pipe', 'pipe', 'inherit'] })
    t.after(() => server.kill())
    const address = `http://127.0.0.1:${port}/${path}`
    // @web/dev-server listens before its plugins are ready, and each server prints its address once they are.
    await new Promise(resolve => server.stdout.on('data', text => /Local/.test(text) && resolve()))

    const page = await browser.newPage()
    t.after(() => page.close())
    let loads = 0
    const problems = []
    page.on('request', request => request.isNavigationRequest() && loads++)
    page.on('pageerror', error => problems.push(error.message))
    page.on('console', message => message.text().startsWith('elko') && problems.push(message.text()))
    const shows = async (text, top, left) => {
      const wanted = `${text} ${top},${text} ${left}`
      await page.waitForFunction(`${SHOWN} === ${JSON.stringify(wanted)}`).catch(async () => assert.equal(await page.evaluate(SHOWN), wanted))
      // A watcher takes two writes in quick succession for one.
      await wait(300)
    }

    await page.goto(address)
    await shows('Hello, ADA', '1px auto auto', 'auto auto auto 1px')
    await page.$$eval('x-greeting, light-greeting', elements => elements.forEach(element => (element.name = 'kept')))
    edit('view.jsx', 'Hello', 'Hi')
    await shows('Hi, KEPT', '1px auto auto', 'auto auto auto 1px')
    edit('greeting.js', /top: 1px([^]*)left: 1px/, 'bottom: 2px$1right: 2px')
    await shows('Hi, KEPT', 'auto auto 2px', 'auto 2px auto auto')
    edit('view.jsx', 'Hi', 'Hey')
    await shows('Hey, KEPT', 'auto auto 2px', 'auto 2px auto auto')
    assert.equal(loads, 1)
    edit('greeting.js', "prop.string('')", "prop.string(''), extra: prop.number(0)")
    await shows('Hey, ADA', 'auto auto 2px', 'auto 2px auto auto')
    assert.deepEqual([loads, problems], [2, []])
  })
}
