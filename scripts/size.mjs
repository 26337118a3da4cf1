import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { ensureBuilt } from './build/ensure-built.mjs'
import { root } from './root.mjs'
import { bundle } from './size/bundle.mjs'

/** How many characters of the minified code come from each module, the largest first. */
function breakdown({ code, map }) {
  const origins = new SourceMap(map)
  const sizes = new Map()
  code.split('\n').forEach((text, line) => {
    for (let column = 0; column < text.length; column++) {
      const source = origins.findEntry(line, column).originalSource ?? '(unmapped)'
      sizes.set(source, (sizes.get(source) ?? 0) + 1)
    }
  })
  return [...sizes].sort(([, a], [, b]) => b - a)
}

const { values } = parseArgs({ options: { modules: { type: 'boolean' } } })

ensureBuilt()
const chunk = await bundle(join(root, 'scripts/size/counter.tsx'))
if (values.modules) {
  for (const [source, size] of breakdown(chunk)) {
    console.log(String(size).padStart(6), source.replace('dist/production/', ''))
  }
}
const gzipped = gzipSync(chunk.code, { level: 9 })
console.log(`Counter: ${Buffer.byteLength(chunk.code)} bytes minified, ${gzipped.length} bytes gzipped`)
