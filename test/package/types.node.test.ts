import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { entries } from '../../scripts/build/entries.mjs'
import { ensureInstalled } from '../../scripts/install.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { typeSurface } from './released/types.mjs'
import { valueSurface } from './released/values.mjs'
import { unnameableTypes } from './unnameable.mjs'

describe('the built types', () => {
  before(() => {
    ensureInstalled('test/hosts')
    ensureBuilt()
  })

  it("can all be named in a user's declarations", () => assert.deepEqual(unnameableTypes(root), []))

  it('declare no value that is not there at run time', () => {
    const [types, values] = [typeSurface(root), valueSurface(root, 'production')]
    const invented = entries.flatMap(({ name }) =>
      (types.get(`${name}: declared values`) ?? []).filter(value => !values.get(`${name}: run-time values`)?.includes(value)))
    assert.deepEqual(invented, [])
  })
})

it('the check of nameable types finds each kind that is not', () => {
  const folder = writeFiles(tempFolder(), {
    'package.json': { name: 'elko', type: 'module', exports: { '.': { 'elko-source': './a.ts', default: './dist/types/a.js' } } },
    'dist/types/a.js': '',
    'dist/types/b.d.ts': 'export type Shared = { b: 1 }',
    'dist/types/a.d.ts': `import type { Shared } from './b.js'
      declare const key: unique symbol
      interface Hidden { [key]: 1 }
      interface Base { shared: Shared }
      type Private = { hidden: Hidden }
      export interface Offered extends Base {}
      export declare function make(offered: Offered): Private
      export {}`,
  })
  assert.deepEqual(unnameableTypes(folder).sort(), ['elko: Hidden', 'elko: Shared', 'elko: key'])
})
