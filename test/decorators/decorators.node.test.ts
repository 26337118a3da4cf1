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
const firstValues = readFileSync(join(root, 'test/decorators/first-values.ts.txt'), 'utf8')

const EXPECTED = {
  observer: ['>Ada', '>Bo'],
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

const ADDED_ONE = [[{ status: 'added', value: 1, index: 0 }]]

const EXPECTED_OF_FIRST_VALUES = {
  form: ['a', 'b', 'c12', '<d>', 'e', 'saved', [1, 2]],
  late: ['f!'],
  stored: ['saved'],
  plain: [1, 2],
  inner: [1],
  changed: ['a'],
  unchanged: ['a'],
  refused: [2],
  unset: ['first', 'second'],
  unsetList: [[1], [1, 2]],
  items: ADDED_ONE,
  remember: [1],
  log: [1],
  logItems: ADDED_ONE,
  named: [1],
  atConstruction: ['inner', 'items', 'log', 'named'],
  read: [1, 'a', 'a', null, 1, 1],
  readLists: [[1], [1]],
  inherited: ['base1', 'base1', 'sub21'],
  always: ['low'],
  alwaysDerived: [4],
  alwaysComputed: [true],
  mutated: [true],
  limited: [1],
  exposed: [true, true, true, false, '{"city":"Bergen","id":1,"_id":"own","lines":[{"size":1},{"size":2}]}'],
  disposable: [2],
  bases: [true, 7, 1],
  effect: [1, 2],
  set: ['deleted', 'added'],
  rest: [1, 2, 1, 'function'],
}

describe('elko/decorators, compiled by tsc against the built package', () => {
  before(ensureBuilt)

  function run(source, options, flags = []) {
    // Inside the package, `elko` is the package itself.
    const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: true, types: [] }
    const folder = writeFiles(tempFolder(join(root, '.tmp')), {
      'scenario.ts': source,
      'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options } },
    })
    node([join(root, 'node_modules/typescript/bin/tsc')], folder)
    return JSON.parse(node([...flags, 'scenario.js'], folder))
  }

  it('adopts the fields that experimentalDecorators let hide their accessors', () => {
    const source = `import { computed, observable } from 'elko/decorators'
      class Square { @observable side = 1; @computed get area() { return this.side ** 2 } }
      const square = new Square()
      console.log(JSON.stringify([square.area, (square.side = 3, square.area)]))`
    assert.deepEqual(run(source, { experimentalDecorators: true }), [1, 9])
  })

  it("takes a field's first value from Babel's legacy descriptor, and warns of an idle @extend", () => {
    const source = `import { extend, observable } from 'elko/decorators'
      class Old { declare size: number }
      const field = { configurable: true, enumerable: true, writable: true, initializer: () => 3 }
      Object.defineProperty(Old.prototype, 'size', Reflect.apply(observable, undefined, [Old.prototype, 'size', field]))
      extend({ notify: 'always' })(Old.prototype, 'plain')
      const warnings: string[] = []
      console.warn = (message) => warnings.push(message)
      console.log(JSON.stringify([new Old().size, new Old().size, warnings]))`
    const warning =
      'elko: @extend in Old does nothing, because "plain" is not an @observable, @observableArray or @computed member'
    assert.deepEqual(run(source, {}, ['--conditions=development']), [3, 3, [warning]])
  })

  const assigning = { experimentalDecorators: true, useDefineForClassFields: false }
  const es5 = { target: 'es5', lib: ['es2022', 'dom'], ignoreDeprecations: '6.0' }
  // There a field's extenders are asked for as it is assigned, before the later fields are.
  const askedEarly = { late: ['fundefined'] }

  for (const [title, keyword, options, differences] of [
    ['standard decorators on accessors', 'accessor', {}],
    ['standard decorators on fields', '', {}],
    ['standard decorators on assigned fields', '', { useDefineForClassFields: false }],
    ['experimentalDecorators on assigned fields', '', assigning, askedEarly],
    ['experimentalDecorators for ES5', '', { ...assigning, ...es5 }, askedEarly],
    ['experimentalDecorators on defined fields', '', { experimentalDecorators: true }],
    ['experimentalDecorators on accessors', 'accessor', { experimentalDecorators: true }, { atConstruction: [] }],
  ]) {
    it(`honours extenders from the first value on, as ${title}`, () => {
      const results = run(firstValues.replaceAll(' ACCESSOR ', ` ${keyword} `), options)
      assert.deepEqual(results, { ...EXPECTED_OF_FIRST_VALUES, ...differences })
    })
  }

  for (const [title, keyword, options] of [
    ['standard decorators on accessors', 'accessor', {}],
    ['standard decorators on fields', '', {}],
    ['experimentalDecorators on fields', '', { experimentalDecorators: true, useDefineForClassFields: false }],
    ['experimentalDecorators on accessors', 'accessor', { experimentalDecorators: true }],
  ]) {
    it(`works as ${title}`, () => {
      const { changes, first, last, ...rest } = run(scenario.replaceAll(' ACCESSOR ', ` ${keyword} `), options)
      assert.deepEqual(rest, EXPECTED)
      // The rest are the first values of later instances.
      assert.deepEqual([first.slice(0, 2), last.slice(0, 2)], [['Ada', 'Bo'], ['L', 'L']])
      assert.ok(!first.includes('Cy'))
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
      assert.deepEqual(heard.filter((entry) => !/ [01]$|twice 2/.test(entry)).sort(), ['early 2', 'late 3', 'twice 4'])
    })
  }
})
