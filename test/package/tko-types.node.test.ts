import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import ts from 'typescript'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'

const { options } = ts.convertCompilerOptionsFromJson({
  strict: true, skipLibCheck: true, target: 'es2022', module: 'esnext', moduleResolution: 'bundler', types: [],
  jsx: 'react-jsx', jsxImportSource: 'elko',
}, root)

/** Each is a program of its own, because an import of elko/tko changes the types of the whole program. */
function errorsIn(source, name = 'main.tsx') {
  const folder = writeFiles(tempFolder(), { [name]: source })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(root, join(folder, 'node_modules/elko'), 'junction')
  return ts.getPreEmitDiagnostics(ts.createProgram([join(folder, name)], options))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

describe("the built types of TKO's layer", () => {
  before(ensureBuilt)

  it('take a TKO program', () => {
    assert.deepEqual(errorsIn(readFileSync(join(root, 'test/tko/switch.types.tsx'), 'utf8')), [])
  })

  it('stay as they were without elko/tko', () => {
    assert.deepEqual(errorsIn(`import ko from 'elko/ko'
      // @ts-expect-error
      Array.of(...ko.observableArray([1]))
      // @ts-expect-error
      const tag = <case-invoice ref="A-1" />
      const nodes: Node[] | undefined = new ko.MultiProvider().preprocessNode(document.body)
      let view = ko.jsx.createElement('p')
      view = <b />
      ko.options.onError = (error) => error as string
      ko.bindingProvider.addProvider(new ko.DataBindProvider())`), [])
  })

  it('give dist/tko.js both of its globals', () => {
    assert.deepEqual(errorsIn(`/// <reference types="elko/dist/tko.js" />
      /// <reference types="elko/tko" />
      ko.behaveAsTko()
      for (const item of tko.observableArray([1])) item.toFixed()`, 'main.ts'), [])
  })
})
