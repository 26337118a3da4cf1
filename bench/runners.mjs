// Starts each contender of a suite, apart from the others, as { names, run, heap }.
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as wait } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../scripts/browsers/chromium.mjs'
import { bundle } from './bundle.mjs'

/** An isolated page has a finer clock. */
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }

const pageFor = index =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/${index}.js"></script><body>`

/** Each in a worker, because Lit's server puts a DOM in the global scope. */
export async function inNode(contenders, use) {
  const folder = mkdtempSync(join(tmpdir(), 'elko-bench-'))
  const workers = []
  try {
    const started = {}
    for (const [name, [entry, options]] of Object.entries(contenders)) {
      const file = join(folder, `${workers.length}.mjs`)
      writeFileSync(file, await bundle(entry, options, 'node'))
      const worker = new Worker(new URL('worker.mjs', import.meta.url), { workerData: pathToFileURL(file).href })
      const answer = async () => (await once(worker, 'message'))[0]
      workers.push(worker)
      const remote = method => async (...values) => {
        // As in a page: the collector's threads may still be at work on what the last contender left.
        await wait(25)
        worker.postMessage([method, ...values])
        return answer()
      }
      started[name] = { names: await answer(), run: remote('run'), heap: remote('heap') }
    }
    return await use(started)
  } finally {
    await Promise.all(workers.map(worker => worker.terminate()))
    rmSync(folder, { recursive: true })
  }
}

export async function inBrowser(contenders, use) {
  const scripts = await Promise.all(Object.values(contenders).map(contender => bundle(...contender)))
  const server = createServer(({ url }, response) => {
    const script = scripts[/^\/(\d+)\.js$/.exec(url)?.[1]]
    response.writeHead(200, { ...ISOLATED, 'content-type': script ? 'text/javascript' : 'text/html' })
    response.end(script ?? pageFor(parseInt(url.slice(1))))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const browser = await puppeteer.launch({ ...chromiumOptions(), protocolTimeout: 600_000 })
  try {
    const started = {}
    for (const [index, name] of Object.keys(contenders).entries()) {
      const page = await browser.newPage()
      page.on('pageerror', error => console.error(name, error))
      await page.goto(`http://127.0.0.1:${server.address().port}/${index}`)
      const session = await page.createCDPSession()
      started[name] = {
        session,
        names: await page.evaluate('bench.names'),
        async run(...values) {
          await page.bringToFront()
          return page.evaluate((...all) => window.bench.run(...all), ...values)
        },
        /** The bytes of JavaScript heap in use while it shows `count` things. */
        async heap(count) {
          await page.evaluate(`bench.hold(${count})`)
          for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
          return (await session.send('Runtime.getHeapUsage')).usedSize
        },
      }
    }
    return await use(started)
  } finally {
    await browser.close()
    server.close()
  }
}
