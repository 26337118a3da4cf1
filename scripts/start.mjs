import { ensureBuilt } from './build/ensure-built.mjs'
import { ensureInstalled } from './install.mjs'
import { root } from './root.mjs'

ensureInstalled()
ensureInstalled('website')
process.chdir(root)

// The pages that have no build step of their own load dist/browser.
ensureBuilt()

// Imported only now, because on a fresh clone it was not there a moment ago.
const { startDevServer } = await import('@web/dev-server')
const { config } = await startDevServer({ logStartMessage: false })
console.log(`The site is at http://${config.hostname}:${config.port}/`)
