import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { entries, manifest } from '../../scripts/build/entries.mjs'
import { root } from '../../scripts/root.mjs'
import { typeSurface } from '../package/released/types.mjs'
import { node } from '../support/processes.mjs'
import { commandLines, elementLines, exportLines, section } from './llms.mjs'

// Only generated code imports these, and the scripts' declarations repeat those of elko/ko.
const UNLISTED = /^elko\/(compiler-runtime|astro\/internal-|dist\/)/

const text = readFileSync(join(root, 'llms.txt'), 'utf8').replaceAll('\r\n', '\n')
const lines = exportLines(text)

function assertSameNames(listed, real, subject) {
  const missing = real.filter(name => !listed.includes(name))
  const invented = listed.filter(name => !real.includes(name))
  assert.deepEqual({ subject, missing, invented }, { subject, missing: [], invented: [] })
}

describe('llms.txt', () => {
  let surface
  const valuesOf = entry => surface.get(`${entry}: declared values`) ?? []

  before(() => {
    ensureBuilt()
    surface = typeSurface(root)
  })

  it('names every entry point, and no other', () => {
    const paths = Object.keys(manifest.exports).filter(path => path !== './elements/*')
    const real = [...paths.map(path => manifest.name + path.slice(1)), ...entries.map(({ name }) => name)]
    assertSameNames(lines.flatMap(line => line.entries), real, 'entry points')
  })

  for (const entry of new Set(lines.flatMap(line => line.entries))) {
    if (UNLISTED.test(entry)) continue
    it(`names every export of ${entry}, and no other`, () => {
      const own = lines.filter(line => line.entries.includes(entry))
      const values = valuesOf(entry)
      const types = (surface.get(`${entry}: types`) ?? []).filter(name => !values.includes(name))
      assertSameNames(own.flatMap(line => line.values), values, 'values')
      assertSameNames(own.flatMap(line => line.types), types, 'types')
    })
  }

  it('shows each value of the main entry point, besides listing it', () => {
    const explained = text.replace(section(text, 'Every export'), '')
    assert.ok(valuesOf('elko').includes('defineElement'))
    assert.deepEqual(valuesOf('elko').filter(name => !RegExp(`\\b${name}\\b`).test(explained)), [])
  })

  it('names every command and its options, and no others', () => {
    const help = (...args) => node([manifest.bin.elko, ...args, '--help'], root)
    const commands = commandLines(text)
    assertSameNames([...commands.keys()], help().match(/(?<=^ {2})\w+/gm), 'commands')
    for (const [name, options] of commands) {
      assertSameNames([...options, '--help'], [...help(name).match(/(?<=^ +(-\w, )?)--[\w-]+/gm), '--help'], name)
    }
  })

  it("names every ready-made element's props, methods and events, and no others", () => {
    const { modules } = JSON.parse(readFileSync(join(root, manifest.customElements), 'utf8'))
    const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName)
    const listed = elementLines(text)
    assertSameNames([...listed.keys()], elements.map(({ tagName }) => tagName), 'tags')
    for (const { tagName, members = [], events = [] } of elements) {
      assertSameNames(listed.get(tagName), [...members, ...events].map(({ name }) => name), tagName)
    }
  })
})
