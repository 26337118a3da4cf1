// What the checks of Astro, SvelteKit and Nuxt share.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { root } from '../../scripts/root.mjs'
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs'
import { childEnv } from '../support/processes.mjs'
import { NO_TELEMETRY } from './prepare.mjs'

Object.assign(childEnv, NO_TELEMETRY, { ASTRO_DISABLE_UPDATE_CHECK: 'true' })

export const launch = () => puppeteer.launch(chromiumOptions())

/** Runs Node with `args`, to which `hasFlags` adds the address. Otherwise the server reads it from the environment. */
export async function serve(folder, args, hasFlags) {
  const port = `${await freePort()}`
  const flags = hasFlags ? ['--host', LOOPBACK, '--port', port] : []
  const child = spawn(process.execPath, [...args, ...flags], { cwd: folder, env: { ...childEnv, HOST: LOOPBACK, PORT: port } })
  const exited = once(child, 'exit')
  const server = { url: `http://${LOOPBACK}:${port}`, log: '', stop: () => (child.kill('SIGKILL'), exited) }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', text => (server.log += text))
  for (const deadline = Date.now() + 120_000; child.exitCode === null && Date.now() < deadline; await sleep(100)) {
    if (await fetch(server.url).then(response => response.text()).then(() => true, () => false)) return server
  }
  await server.stop()
  throw new Error(`The server did not start:\n${server.log}`)
}

/** Runs in the page, before its scripts. */
function addProbes() {
  window.inside = (id, selector) => {
    const element = document.getElementById(id)
    return (element?.shadowRoot ?? element)?.querySelector(selector)
  }
  window.isAwake = id => !!document.getElementById(id)?.matches(':defined:not([elko-ssr],[defer-hydration])')
}

/**
 * Opens a page, and fails the test if that logs a warning or an error. Its scripts wait until `beforeScripts` has run
 * in it, which sees what the server sent.
 */
export async function visit(t, browser, url, beforeScripts) {
  const page = await browser.newPage()
  const problems = []
  page.on('pageerror', error => problems.push(error.message))
  page.on('console', message => /warn|error/.test(message.type()) && problems.push(message.text()))
  t.after(async () => {
    await page.close()
    assert.deepEqual(problems, [])
  })
  await page.evaluateOnNewDocument(addProbes)
  const held = []
  let isHolding = !!beforeScripts
  if (isHolding) {
    await page.setRequestInterception(true)
    page.on('request', request => (isHolding && request.resourceType() === 'script' ? held.push(request) : request.continue()))
  }
  const loaded = page.goto(url, { timeout: 90_000 })
  const until = expression => page.waitForFunction(expression, { polling: 20 }).catch(error => {
    throw new Error(`Never true: ${expression}\n${problems.join('\n')}`, { cause: error })
  })
  if (isHolding) {
    await until(`location.protocol === 'http:' && document.readyState !== 'loading'`)
    await page.evaluate(beforeScripts)
    isHolding = false
    for (const request of held) request.continue()
  }
  await loaded
  return { page, until, read: expression => page.evaluate(expression) }
}

/** Each of the project's files is in the docs, whole. */
export function assertRecipe(project, files) {
  const docs = readFileSync(join(root, 'docs/meta-frameworks.md'), 'utf8')
  for (const file of files) {
    const text = readFileSync(join(root, 'test/projects', project, file), 'utf8')
    assert.ok(docs.includes(`\n${text}\`\`\`\n`), `The docs do not show ${file} as it is`)
  }
}

/** The SvelteKit and Nuxt projects have the same two pages. */
export async function assertRatingPages(t, browser, url) {
  const label = '<i>"Tea" &amp; cake</i>'
  const { until, read } = await visit(t, browser, url, `
    window.nodes = () => [inside('rating', 'button'), inside('rating', 'output'), inside('rating', 'slot').assignedNodes()[0],
      document.querySelector('#rating > p'), inside('badge', 'b')]
    window.texts = () => nodes().map(node => node.textContent)
    window.sent = { nodes: nodes(), texts: texts(), color: getComputedStyle(nodes()[0]).color }`)
  const first = loader => [`${label}: 3`, `a+b ${loader}`, 'Note 3', 'Rated 3', '3 stars']
  assert.deepEqual(await read('[sent.texts, sent.color]'), [first('server'), 'rgb(0, 128, 0)'])
  await until(`window.isHydrated && isAwake('rating') && isAwake('badge')`)
  assert.deepEqual(await read('texts()'), first('server'))

  await read('nodes()[0].click()')
  await until(`texts()[3] === 'Rated 4'`)
  assert.deepEqual(await read('texts()'), [`${label}: 4`, 'a+b+c server', 'Note 4', 'Rated 4', '4 stars'])
  assert.deepEqual(await read('nodes().map((node, index) => node === sent.nodes[index])'), Array(5).fill(true))

  await read(`document.querySelector('a').click()`)
  await until(`inside('other', 'output')?.textContent === 'x+y browser'`)
  await read(`inside('other', 'button').click()`)
  await until(`inside('other', 'button').textContent === 'Other: 2'`)
  await read('history.back()')
  await until(`inside('rating', 'output')?.textContent === 'a+b browser'`)
  // `texts` would be gone after a full load.
  assert.deepEqual(await read('texts()'), first('browser'))
}
