import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { rollup } from 'rollup'
import { mangleInternals } from '../../scripts/build/mangle.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'

/** Builds `files`, and returns all the code and what main.js prints. */
async function build(files) {
  const folder = writeFiles(tempFolder(), { 'package.json': { type: 'module' }, ...files })
  const bundle = await rollup({ input: join(folder, 'main.js'), treeshake: false, plugins: [mangleInternals()] })
  const { output } = await bundle.write({ dir: join(folder, 'out'), preserveModules: true })
  return { code: output.map(({ code }) => code).join('\n'), printed: node(['out/main.js'], folder).trim() }
}

describe('mangling', () => {
  it('renames a property alike in every module and every syntax', async () => {
    const { code, printed } = await build({
      'box.js': 'export class Box { _field = 1; _method() { return this._field } get _getter() { return 2 } }',
      'main.js': `import { Box } from './box.js'
        const box = new Box(), _short = 3
        const { _short: renamed, _absent = 4 } = { _short }
        console.log(box._method(), box?._getter, renamed, _absent)`,
    })
    assert.equal(printed, '1 2 3 4')
    assert.doesNotMatch(code, /_field|_method|_getter|_short:/)
  })

  it('keeps public, quoted, Knockout and lit names, and annotations', async () => {
    const { code, printed } = await build({
      'main.js': `const value = /* @__PURE__ */ Object({ plain: 1, _destroy: 1, _$lit: 1, _quoted: 1, _gone: 1 })
        console.log(Object.keys(value).join(), '_quoted' in value)`,
    })
    assert.equal(printed, 'plain,_destroy,_$lit,_quoted,$_a true')
    assert.match(code, /@__PURE__/)
  })

  it('gives each of many properties a name of its own', async () => {
    const fields = Array.from({ length: 3000 }, (_, index) => `_field${index}: 0`)
    const { printed } = await build({ 'main.js': `console.log(Object.keys({ ${fields} }).length)` })
    assert.equal(printed, '3000')
  })
})
