import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ensureBuilt } from './build/ensure-built.mjs'
import { root } from './root.mjs'
import { bundle, gzippedSize } from './size/bundle.mjs'
import { byModule, byPart } from './size/parts.mjs'

const { values } = parseArgs({ options: { modules: { type: 'boolean' }, parts: { type: 'boolean' } } })

function print(title, rows) {
  console.log(title)
  for (const [name, size] of rows) console.log(String(size).padStart(6), name.replace('dist/production/', ''))
}

ensureBuilt()
const chunk = await bundle(join(root, 'stories/counter.tsx'))
if (values.modules) print('Minified bytes from each module:', byModule(chunk))
if (values.parts) print('Gzipped bytes up to and including each part:', byPart(chunk))
console.log(`Counter: ${Buffer.byteLength(chunk.code)} bytes minified, ${gzippedSize(chunk.code)} bytes gzipped`)
