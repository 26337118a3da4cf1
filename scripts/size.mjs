import { parseArgs } from 'node:util'
import { ensureBuilt } from './build/ensure-built.mjs'
import { gzippedSize } from './size/bundle.mjs'
import { byModule, byPart } from './size/parts.mjs'
import { bundleWidget, sizeWithEsbuild, WIDGETS } from './size/widgets.mjs'

const { values } = parseArgs({ options: { modules: { type: 'boolean' }, parts: { type: 'boolean' } } })

function print(title, rows) {
  console.log(title)
  for (const [name, size] of rows) console.log(String(size).padStart(6), name.replace('dist/production/', ''))
}

ensureBuilt()
const sizes = {}
for (const name in WIDGETS) {
  const chunk = await bundleWidget(name)
  if (values.modules) print(`${name}: minified bytes from each module`, byModule(chunk))
  if (values.parts) print(`${name}: gzipped bytes up to and including each part`, byPart(chunk))
  sizes[name] = {
    minified: Buffer.byteLength(chunk.code),
    gzipped: gzippedSize(chunk.code),
    'gzipped, by esbuild': await sizeWithEsbuild(name),
  }
}
console.table(sizes)
