// Each gives `use` a function for each contender, which opens it apart from the others, as { names, run, heap, close }.
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../scripts/browsers/chromium.mjs'
import { bundle } from './bundle.mjs'

/** An isolated page has a finer clock. */
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }

const pageFor = index =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="/${index}.js"></script><body>`

async function openWorker(file) {
  const worker = new Worker(new URL('worker.mjs', import.meta.url), { workerData: pathToFileURL(file).href })
  const answer = async () => (await once(worker, 'message'))[0]
  const remote = method => (...values) => {
    worker.postMessage([method, ...values])
    return answer()
  }
  return { names: await answer(), run: remote('run'), heap: remote('heap'), close: () => worker.terminate() }
}

/** Each in a worker, because Lit's server puts a DOM in the global scope. */
export async function inNode(contenders, use) {
  const folder = mkdtempSync(join(tmpdir(), 'elko-bench-'))
  try {
    const openers = {}
    for (const [index, [name, [entry, options]]] of Object.entries(contenders).entries()) {
      const file = join(folder, `${index}.mjs`)
      writeFileSync(file, await bundle(entry, options, 'node'))
      openers[name] = () => openWorker(file)
    }
    return await use(openers)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** A context of its own has a process of its own, so no heap or compiled code is shared. */
async function openPage(browser, address) {
  const context = await browser.createBrowserContext()
  const page = await context.newPage()
  page.on('pageerror', error => console.error(address, error))
  await page.goto(address)
  await page.waitForFunction('window.bench')
  return {
    names: await page.evaluate('bench.names'),
    async run(name, options) {
      await page.bringToFront()
      await page.evaluate((...values) => window.bench.begin(...values), name, options)
      for (;;) {
        const { point, times } = await page.evaluate(given => window.bench.next(given), options)
        if (times) return times
        await page.mouse.click(...point)
      }
    },
    /** The bytes of JavaScript heap in use while it shows `count` things. */
    async heap(count) {
      const session = await page.createCDPSession()
      await page.evaluate(`bench.hold(${count})`)
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
      return (await session.send('Runtime.getHeapUsage')).usedSize
    },
    close: () => context.close(),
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
    const opener = index => () => openPage(browser, `http://127.0.0.1:${server.address().port}/${index}`)
    return await use(Object.fromEntries(Object.keys(contenders).map((name, index) => [name, opener(index)])))
  } finally {
    await browser.close()
    server.close()
  }
}
