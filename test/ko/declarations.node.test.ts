// The declarations of elko/knockout, with Knockout's own as the oracle.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import ts from 'typescript'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { differencesBetween } from './declarations/compare.mjs'
import { compile, OURS, THEIRS } from './declarations/compile.mjs'
import {
  augmenting, FOR_GLOBAL_TYPES, FOR_KNOCKOUT, GLOBAL_SCRIPT, WITH_PLUGINS, withGlobalNames,
} from './declarations/programs.mjs'

const ALL = Object.assign({}, ...Object.values(FOR_KNOCKOUT))
const AS_MODULE = { 'package.json': { type: 'module' } }
const RESOLUTIONS = {
  node10: [{ module: 'commonjs', moduleResolution: 'node10' }, {}],
  'node16, from CommonJS': [{ module: 'node16' }, {}],
  'node16, from a module': [{ module: 'node16' }, AS_MODULE],
  bundler: [{ module: 'preserve', moduleResolution: 'bundler' }, AS_MODULE],
}

/** These also take what @types/knockout does. */
const WIDER = [
  'typeof ko.observable<{ a: string }>',
  'typeof ko.applyBindings<{ a: string }>',
  'typeof ko.applyBindingsToNode',
  'typeof ko.applyBindingsToNode<{ a: string }>',
  'typeof ko.applyBindingAccessorsToNode',
  'typeof ko.applyBindingAccessorsToNode<{ a: string }>',
  'typeof it.getConfig, where it is a ko.components.Loader',
]

const renamed = (files, name) =>
  Object.fromEntries(Object.entries(files).map(([path, code]) => [path, code.replace(/(?<=['"])knockout(?=['"])/g, name)]))

describe("elko/knockout's declarations", () => {
  it("have each name, member and overload of Knockout's, with the same types", () => {
    const theirs = join(root, 'node_modules/knockout/build/types/knockout.d.ts')
    const { compared, differing } = differencesBetween(theirs, join(root, 'knockout/types/index.d.ts'), WIDER)
    assert.deepEqual(differing, [])
    assert.ok(compared > 900, `${compared} compared`)
  })

  it('are judged by a comparison that finds each kind of difference', () => {
    const folder = writeFiles(tempFolder(), {
      'a.d.ts': `export const same: 1, gone: 1, loose: any; export interface Box<T = any> { item: T }
        export function twice(a: 1): void; export function twice(a: 2): void; export function each(f: (a: any) => void): void`,
      'b.d.ts': `export const same: 1, loose: unknown; export interface Box<T = unknown> { item: T }
        export function twice(a: 1): void; export function each(f: (a: unknown) => void): void`,
    })
    assert.deepEqual(differencesBetween(join(folder, 'a.d.ts'), join(folder, 'b.d.ts')).differing.sort(), [
      'ko.Box', 'typeof it.item, where it is a ko.Box', 'typeof ko.each', 'typeof ko.gone', 'typeof ko.loose', 'typeof ko.twice',
    ])
  })

  for (const strict of [true, false]) {
    it(`infer what Knockout's do, ${strict ? 'strictly' : 'loosely'}`, () => {
      const files = { 'inferred.cts': readFileSync(join(root, 'test/ko/declarations/inferred.cts'), 'utf8') }
      const [theirs, ours] = [THEIRS, OURS].map(packages => compile(files, packages, { strict }))
      assert.deepEqual([theirs.errors, ours.errors], [[], []])
      assert.deepEqual(ours.exportedTypes(), theirs.exportedTypes())
    })

    it(`compile what @types/knockout does, ${strict ? 'strictly' : 'loosely'}`, () => {
      const options = { strict, module: 'preserve' }
      const errorsWith = source => compile(FOR_GLOBAL_TYPES, { '@types/knockout': source }, options).errors
      assert.deepEqual([errorsWith('node_modules/@types/knockout'), errorsWith('knockout')], [[], []])
    })
  }

  for (const [title, [settings, manifest]] of Object.entries(RESOLUTIONS)) {
    // Each mode is tried with half of the resolutions, to save time.
    const options = { ...settings, strict: manifest === AS_MODULE }
    const errorsOf = (files, packages) => compile({ ...files, ...manifest }, packages, options).errors

    it(`compile what Knockout's do, under either name, with ${title}`, () => {
      // With node16, no file is a script.
      const files = { ...ALL, ...settings.module === 'node16' ? {} : GLOBAL_SCRIPT }
      assert.deepEqual(errorsOf(files, THEIRS), [])
      assert.deepEqual(errorsOf(files, OURS), [])
      assert.deepEqual(errorsOf(renamed(files, 'elko/knockout'), { elko: '.' }), [])
    })

    it(`show what is added to the global names, with ${title}`, () => {
      assert.deepEqual(errorsOf(withGlobalNames('elko/knockout'), OURS), [])
    })
  }

  it('are one module under both names', () => {
    const files = { ...augmenting('knockout'), 'b.ts': augmenting('elko/knockout')['b.ts'], ...AS_MODULE }
    assert.deepEqual(compile(files, OURS).errors, [])
  })

  it('have each global name of @types/knockout', () => {
    const program = ts.createProgram([join(root, 'node_modules/@types/knockout/index.d.ts')], { types: [], noLib: true })
    const checker = program.getTypeChecker()
    const globals = checker.getSymbolsInScope(program.getSourceFiles()[0], ts.SymbolFlags.Type | ts.SymbolFlags.Namespace)
    const named = (symbol, prefix = '') => symbol.flags & ts.SymbolFlags.Namespace
      ? checker.getExportsOfModule(symbol).flatMap(inner => named(inner, `${symbol.name}.`))
      : prefix + symbol.name + (symbol.declarations[0].typeParameters ? '<any>' : '')
    const names = globals.filter(({ name }) => name.startsWith('Knockout')).flatMap(symbol => named(symbol))
    assert.ok(names.length > 50)
    assert.deepEqual(compile({ 'names.ts': `import 'knockout'\ntype All = [${names}]` }, OURS).errors, [])
  })

  const plugins = Object.fromEntries(['mapping', 'validation'].map(name =>
    [`@types/knockout.${name}`, `node_modules/@types/knockout.${name}`]))
  for (const [title, source] of [['in place of', 'knockout'], ['beside', 'node_modules/@types/knockout']]) {
    it(`work with the declarations of plugins, ${title} @types/knockout`, () => {
      assert.deepEqual(compile(WITH_PLUGINS, { elko: '.', ...plugins, '@types/knockout': source }).errors, [])
    })
  }
})
