import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { ensureInstalled } from '../../scripts/install.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { fileSurface } from './released/files.mjs'
import { missingFrom, readRecord } from './released/record.mjs'
import { typeSurface } from './released/types.mjs'
import { valueSurface } from './released/values.mjs'

const kindOf = (subject) => (subject.startsWith('package.json') ? 'files' : subject.includes(': run-time') ? 'values' : 'types')
const released = (kind) => new Map([...readRecord()].filter(([subject]) => kindOf(subject) === kind))

function assertKeeps(kind, surface) {
  assert.ok(released(kind).size, `the record has no ${kind}`)
  assert.deepEqual(missingFrom(surface, released(kind)), [])
}

describe('the released API', () => {
  before(() => {
    ensureInstalled('test/hosts')
    ensureBuilt()
  })

  it('keeps its entry points, browser files and commands', () => assertKeeps('files', fileSurface(root)))

  for (const build of ['development', 'production']) {
    it(`keeps its values in the ${build} build`, () => assertKeeps('values', valueSurface(root, build)))
  }

  it('keeps its types and their members', () => assertKeeps('types', typeSurface(root)))
})

describe('the check of the released API', () => {
  const main = { types: './index.d.ts', development: './development.js', default: './index.js' }
  const FIRST = {
    'package.json': JSON.stringify({ name: 'elko', type: 'module', bin: { elko: 'index.js' }, exports: { '.': main, './more': './index.js' } }),
    'index.js': 'export const a = 1, prop = { text: 1 }',
    'development.js': 'export const a = 1, prop = { text: 1 }',
    'index.d.ts': `export declare class A { static make(): A; run(): void }
      export declare class B {}
      export interface Host extends Event { own: 1 }
      export type Options = { size: 1 }
      export declare namespace JSX { type Element = 1 }`,
  }

  function surfaceOf(files) {
    const folder = writeFiles(tempFolder(), files)
    return new Map([...fileSurface(folder), ...valueSurface(folder, 'development'), ...typeSurface(folder)])
  }

  let first
  before(() => (first = surfaceOf(FIRST)))

  it('passes additions', () => {
    const grown = {
      'development.js': 'export const a = 1, b = 2, prop = { text: 1, more: 2 }',
      'index.d.ts': FIRST['index.d.ts'].replace('own: 1', 'own: 1; more: 2') + '\nexport type More = 1',
    }
    assert.deepEqual(missingFrom(surfaceOf({ ...FIRST, ...grown }), first), [])
  })

  it('names each thing that has gone, and none of the DOM’s', () => {
    const shrunk = {
      'package.json': JSON.stringify({ name: 'elko', type: 'module', exports: { '.': main } }),
      'development.js': 'export const prop = {}',
      'index.d.ts': `declare class A { private run(): void }
        export type { A }
        export declare const B: new () => object
        export interface Host {}
        export type Options = {}
        export declare namespace JSX {}`,
    }
    assert.deepEqual(missingFrom(surfaceOf({ ...FIRST, ...shrunk }), first).sort(), [
      'elko/more: run-time members of prop: text',
      'elko/more: run-time values: a',
      'elko/more: run-time values: prop',
      'elko: declared members of A: make',
      'elko: declared values: A',
      'elko: members of type A: run',
      'elko: members of type Host: own',
      'elko: members of type Options: size',
      'elko: run-time members of prop: text',
      'elko: run-time values: a',
      'elko: types in JSX: Element',
      'elko: types: B',
      'package.json: bin: elko',
      'package.json: exports: elko/more',
    ])
  })
})
