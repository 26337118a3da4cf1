import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { root } from '../../scripts/root.mjs'
import { bundle } from '../../scripts/size/bundle.mjs'

const gzipped = code => gzipSync(code, { level: 9 }).length
const bundled = async path => gzipped((await bundle(join(root, path))).code)
const row = (elko, peer) => ({ elko, peer, ratio: +(elko / peer).toFixed(2) })

export async function printSizes() {
  const knockout = readFileSync(createRequire(import.meta.url).resolve('knockout'))
  console.log('\nsize: bytes, minified and gzipped')
  console.table({
    'the counter, against Lit': row(
      await bundled('scripts/size/counter.tsx'),
      await bundled('bench/size/lit-counter.js'),
    ),
    'dist/ko.js, against Knockout': row(gzipped(readFileSync(join(root, 'dist/ko.js'))), gzipped(knockout)),
  })
}
