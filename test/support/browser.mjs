import { startDevServer } from '@web/dev-server'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs'

export const htmlPage = body => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,"></head><body>${body}</body></html>`

/** Serves a folder on loopback, with the dev server's `config`, and opens Chromium with any further `flags`. */
export async function openSite(config, flags = []) {
  const port = await freePort()
  const server = await startDevServer({
    config: { hostname: LOOPBACK, port, injectWebSocket: false, ...config },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  })
  const options = chromiumOptions()
  const browser = await puppeteer.launch({ ...options, args: [...options.args, ...flags] }).catch(async error => {
    await server.stop()
    throw error
  })
  return {
    /** Calls `use` with a fresh page at `path`, and throws if the page had an uncaught error meanwhile. */
    async visit(path, use) {
      const page = await browser.newPage()
      const errors = []
      page.on('pageerror', error => errors.push(error))
      try {
        await page.goto(`http://${LOOPBACK}:${port}/${path}`)
        await use(page)
      } catch (error) {
        // An error in the page is the likelier cause, so it stays first.
        errors.push(error)
      }
      await page.close()
      if (errors.length) throw errors[0]
    },
    close: () => Promise.all([browser.close(), server.stop()]),
  }
}
