import { launchers } from './scripts/browsers/launchers.mjs'
import { root } from './scripts/root.mjs'
import { bundlesPlugin } from './scripts/serve/bundles.mjs'
import { compilerPlugin } from './scripts/serve/compiler.mjs'
import { knockoutPlugin } from './scripts/serve/knockout.mjs'
import { freePort, LOOPBACK } from './scripts/serve/loopback.mjs'
import { productionPlugin } from './scripts/serve/production.mjs'
import { typescriptPlugin } from './scripts/serve/typescript.mjs'

const build = process.env.ELKO_BUILD || 'source'
if (build !== 'source' && build !== 'production') {
  throw new Error(`ELKO_BUILD is "${build}". Use "source" or "production".`)
}
const fromSource = build === 'source'
const isCompiled = !!process.env.ELKO_COMPILER
const scale = Number(process.env.ELKO_SCALE) || 1
const condition = fromSource ? 'elko-source' : 'production'
const skipped = process.env.ELKO_QUICK ? ['!test/server/agreement/**', '!test/adapters/frameworks.*'] : []

export default {
  rootDir: root,
  files: ['test/**/*.test.{ts,tsx}', '!test/**/*.node.test.{ts,tsx}', '!test/projects/**', '!**/node_modules/**', ...skipped],
  hostname: LOOPBACK,
  port: await freePort(),
  browsers: launchers(process.env.ELKO_BROWSERS || 'chromium'),
  concurrentBrowsers: 1,
  browserStartTimeout: 60_000,
  testsFinishTimeout: 120_000 * scale,
  // A tab in the background has no focus and slow timers.
  concurrency: 1,
  nodeResolve: { browser: true, exportConditions: [condition] },
  plugins: [
    knockoutPlugin(),
    bundlesPlugin(condition),
    ...fromSource ? [] : [productionPlugin()],
    ...isCompiled ? [await compilerPlugin({ slim: process.env.ELKO_COMPILER === 'slim' })] : [],
    typescriptPlugin(),
  ],
  testFramework: { config: { timeout: 10_000 } },
  testRunnerHtml: framework => `<!doctype html>
<html lang="en">
  <head><meta charset="utf-8"><script>globalThis.ELKO_DEV = ${fromSource}; globalThis.ELKO_COMPILED = ${isCompiled}; globalThis.ELKO_SCALE = ${scale}</script></head>
  <body><script type="module" src="${framework}"></script></body>
</html>`,
}
