import { root } from './scripts/root.mjs'
import { bundlesPlugin } from './scripts/serve/bundles.mjs'
import { catalogPlugin, islandsMiddleware } from './scripts/serve/catalog.mjs'
import { freePort, LOOPBACK } from './scripts/serve/loopback.mjs'
import { typescriptPlugin } from './scripts/serve/typescript.mjs'
import { websiteMiddleware } from './scripts/serve/website.mjs'

export default {
  rootDir: root,
  hostname: LOOPBACK,
  port: await freePort(8000),
  watch: true,
  // The address should stay on the screen.
  clearTerminalOnReload: false,
  nodeResolve: { browser: true, exportConditions: ['elko-source'] },
  plugins: [catalogPlugin(), bundlesPlugin('elko-source'), typescriptPlugin()],
  middleware: [websiteMiddleware, islandsMiddleware],
}
