import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'

const scenario = readFileSync(join(root, 'test/decorators/scenario.ts.txt'), 'utf8')
const names = readFileSync(join(root, 'test/decorators/names.ts.txt'), 'utf8')

const EXPECTED = {
  observer: ['>Ada', '>Bo'],
  first: ['Bo'],
  last: ['L'],
  full: ['Bo L'],
  separate: ['Ada', 'Cy L', 'Cy', 'Cy'],
  tags: ['12', '123', '3', '4', '65', '56'],
  deep: ['a', 'ab', 'ac'],
  event: ['x', 1],
  toJS: ['first,home,last,tags'],
  disposable: [2],
  component: ['<b></b>', false, true, { params: { a: 1 }, element: 'element' }],
  error: ['elko: @computed cannot decorate the method "method". It is for: getter'],
}

describe('elko/decorators, compiled by tsc against the built package', () => {
  before(ensureBuilt)

  function run(source, options) {
    // Inside the package, `elko` is the package itself.
    const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: true, types: [] }
    const folder = writeFiles(tempFolder(join(root, '.tmp')), {
      'scenario.ts': source,
      'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options } },
    })
    node([join(root, 'node_modules/typescript/bin/tsc')], folder)
    return JSON.parse(node(['scenario.js'], folder))
  }

  it('adopts the fields that experimentalDecorators let hide their accessors', () => {
    const source = `import { computed, observable } from 'elko/decorators'
      class Square { @observable side = 1; @computed get area() { return this.side ** 2 } }
      const square = new Square()
      console.log(JSON.stringify([square.area, (square.side = 3, square.area)]))`
    assert.deepEqual(run(source, { experimentalDecorators: true }), [1, 9])
  })

  for (const [title, keyword, options] of [
    ['standard decorators on accessors', 'accessor', {}],
    ['standard decorators on fields', '', {}],
    ['experimentalDecorators on fields', '', { experimentalDecorators: true, useDefineForClassFields: false }],
    ['experimentalDecorators on accessors', 'accessor', { experimentalDecorators: true }],
  ]) {
    it(`works as ${title}`, () => {
      const { changes, ...rest } = run(scenario.replaceAll(' ACCESSOR ', ` ${keyword} `), options)
      assert.deepEqual(rest, EXPECTED)
      assert.deepEqual(changes.slice(0, 2), ['added3', 'deleted1,deleted2'])
    })

    it(`checks the names that @subscribe is given, as ${title}`, () => {
      const { errors, heard } = run(names.replaceAll(' ACCESSOR ', ` ${keyword} `), options)
      assert.deepEqual(errors, [
        'elko: @subscribe in Typo needs "cuont" to be an @observable, @observableArray or @computed member',
        'elko: @subscribe in NoMethod found no method named "onCuont"',
        'elko: @subscribe in Plain needs "late" to be an @observable, @observableArray or @computed member',
      ])
      // The conventions differ in what is heard during construction.
      assert.deepEqual(heard.slice(-3).sort(), ['early 2', 'late 3', 'twice 4'])
    })
  }
})
