// Classic scripts, for pages that cannot load modules. The core is the global `elko`, and the elements share it.
import { build, transform } from 'esbuild'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../root.mjs'
import { entries, manifest } from './entries.mjs'

const VERSION = JSON.stringify(manifest.version)
// Asked by version, since another release, or an element whose id is "elko", may have the name.
const HAS_CORE = `globalThis.elko?.version === ${VERSION}`

const core = bundle => `if (!(${HAS_CORE})) {
  ${bundle}
  globalThis.elko = { ...exported, version: ${VERSION} }
}`

const element = (bundle, tag) => `const start = () => {
  const core = globalThis.elko
  ${bundle}
  Object.assign(core, exported)
}
const complain = () => {
  throw new Error('elko: <${tag}> could not load classic/elko.js ${manifest.version}. Put a script for that before its own')
}
if (${HAS_CORE}) {
  start()
} else {
  const { src, nonce } = document.currentScript ?? {}
  const script = Object.assign(document.createElement('script'), { nonce })
  script.onload = script.onerror = () => ${HAS_CORE} ? start() : complain()
  // A script that was pasted into the page has no address, and Trusted Types refuse a plain one.
  try {
    script.src = new URL('../elko.js', src)
  } catch {
    complain()
  }
  document.head.append(script)
}`

const coreFromGlobal = {
  name: 'core-from-global',
  setup(build) {
    build.onResolve({ filter: /^elko($|\/)/ }, ({ path }) =>
      /^elko(\/lit)?$/.test(path) ? { path: 'elko', namespace: 'global' } : { errors: [{ text: `The global lacks ${path}.` }] })
    build.onLoad({ filter: /./, namespace: 'global' }, () => ({ contents: 'module.exports = core' }))
  },
}

async function write(file, wrap, options) {
  const { outputFiles } = await build({
    bundle: true, write: false, format: 'iife', globalName: 'exported', target: 'es2022', tsconfigRaw: {}, ...options,
  })
  const { code } = await transform(`(() => { 'use strict'\n${wrap(outputFiles[0].text)}\n})()`, { minify: true, target: 'es2022' })
  const path = join(root, 'dist/browser/classic', file)
  mkdirSync(dirname(path), { recursive: true })
  // As ASCII, so that the page's encoding does not matter. esbuild leaves regular expressions as they are.
  writeFileSync(path, code.replace(/[\x80-\uFFFF]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`))
}

/** Writes dist/browser/classic. The core is made from dist/production, so this must come after that. */
export async function buildClassic() {
  const contents = "export * from './src/index.js'; export * from './adapters/lit/index.js'"
  await write('elko.js', core, { stdin: { contents, resolveDir: join(root, 'dist/production') } })
  for (const { name, source } of entries.filter(({ name }) => name.startsWith('elko/elements/'))) {
    // From the sources, where an element imports only public names, and with JSX as calls of one of those.
    await write(`${name.slice('elko/'.length)}.js`, bundle => element(bundle, name.replace('/elements/', '-')), {
      entryPoints: [join(root, source)],
      jsxFactory: 'core.h',
      jsxFragment: 'core.Fragment',
      plugins: [coreFromGlobal],
    })
  }
}
