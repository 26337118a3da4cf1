import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { project, runManifest } from './project.mjs'

const element = (tag, from = 'elko') => `import { defineElement, prop } from '${from}'\r
/**\r
 * Café\r
 * crème\r
 */\r
defineElement('${tag}', { params: { size: prop.number(1) } }, () => null)\r
`

describe('elko manifest, on what it cannot read', () => {
  let result
  const LINES = [
    [`import { defineElement, elementClass, prop } from 'elko'; import * as lost from 'nowhere'`],
    [`for (const tag of ['a-b']) defineElement(tag, {}, () => null)`, /cannot read the tag: `tag`/],
    [`defineElement('x-gap', { params: { a: prop.string(), ...lost.more } }, () => null)`, /params of <x-gap>: `lost/],
    [`defineElement('x-param', { params: { a: lost.make() } }, () => null)`, /param "a" of <x-param>/],
    [`defineElement('x-five', { params: { a: 5 } }, () => null)`, /"a" of <x-five> is not a prop/],
    [`defineElement('x-option', { params: { a: prop.string('', { reflect: lost.on }) } }, () => null)`,
      /the options of/],
    [`const late = {}; late.a = prop.string(); defineElement('x-late', { params: late }, () => null)`, /`late.a = /],
    [`let tag = 'x-one'; tag = 'x-two'; defineElement(tag, {}, () => null)`, /cannot read the tag/],
    [`const loop = { ...loop }; defineElement('x-loop', { params: loop }, () => null)`, /params of <x-loop>/],
    [`defineElement('Plain', {}, () => null)`, /"Plain" is not a valid tag/],
    [`defineElement('x-gap', {}, () => null)`, /warning: <x-gap> is also defined at bad.js:3/],
    [`defineElement(...lost.args)`, /cannot read this definition/],
    [`lost.defineElement('x-lost', {}, () => null)`, /does not lead to elko/],
    [`customElements.define('x-unknown', lost.Type)`, /cannot read the class/],
    [`customElements.define(lost.tag, elementClass({}, () => null))`, /cannot read the tag/],
    [`customElements.define('x-vanilla', class extends HTMLElement {})`, /warning: this class is not known/],
    [`export const wrap = (name) => defineElement(name, {}, () => null)`, /cannot read the tag: `name`/],
    [`/** @ignore */ defineElement(lost.tag, {}, () => null)`],
    [`/** @tag x-told */ defineElement(lost.tag, {}, () => null)`],
  ]

  before(() => {
    result = runManifest(project({
      'bad.js': LINES.map(([code]) => code).join(';\n'),
      'broken.ts': `import { defineElement } from 'elko'\n\nconst = 1`,
      'latin.ts': Buffer.from(element('x-latin'), 'latin1'),
      'page.html': `<p>defineElement()</p>\n<script type="module">defineElement('x-inline', {}, () => null)</script>`,
    }))
  })

  LINES.forEach(([code, expected], index) => it(`${expected ? 'reports' : 'accepts'} ${code}`, () => {
    const lines = result.stderr.split('\n').filter((line) => line.startsWith(`elko: bad.js:${index + 1}: `))
    assert.equal(lines.length, expected ? 1 : 0, result.stderr)
    if (expected) assert.match(lines[0], expected)
  }))

  it('names a syntax error, a legacy encoding and an inline script', () => {
    assert.match(result.stderr, /broken\.ts:3: syntax error/)
    assert.match(result.stderr, /latin\.ts:3: the encoding is not UTF-8/)
    assert.deepEqual(result.stderr.match(/page\.html:\d: warning/g), ['page.html:2: warning'])
  })

  it('fails, and still writes the rest', () => {
    assert.equal(result.status, 1)
    assert.deepEqual(result.element('x-gap').attributes.map(({ name }) => name), ['a'])
    assert.ok(result.tags.includes('x-told'))
  })
})

describe('elko manifest', () => {
  it('needs no tsconfig and no installed elko, and reads any Unicode encoding', () => {
    const { status, stderr, declarations, tags } = runManifest(project({
      'bom.ts': `\uFEFF${element('x-bom')}`,
      'little.js': Buffer.from(`\uFEFF${element('x-little')}`, 'utf16le'),
      'big.tsx': Buffer.from(`\uFEFF${element('x-big')}`, 'utf16le').swap16(),
      'a folder/[unmarked].mjs': Buffer.from(element('x-unmarked'), 'utf16le'),
      'address.js': element('x-address', 'https://cdn.example/elko@0.1.0/dist/browser/elko.js'),
      'copied.js': element('x-copied', './vendor/elko.js'),
      'vendor/elko.js': readFileSync(new URL('../../dist/browser/elko.js', import.meta.url)),
      'bom.js': element('x-compiled'),
      'dist/built.js': element('x-built'),
    }, {}))
    assert.deepEqual([status, stderr], [0, ''])
    assert.deepEqual(tags, ['x-address', 'x-big', 'x-bom', 'x-copied', 'x-little', 'x-unmarked'])
    for (const { description, members } of declarations) {
      assert.deepEqual([description, members[0].type.text], ['Café\ncrème', 'number'])
    }
  })

  for (const [what, files, args, expected, expectedStatus] of [
    ['a glob that matches nothing', {}, ['src/*.ts'], /src\/\*\.ts: no file matches/, 1],
    ['a file that is not a source', { 'a.css': '' }, ['a.css'], /no TypeScript or JavaScript/, 1],
    ['a project with no elements', { 'a.ts': '' }, [], /no element was read from 1 source file/, 1],
    ['an unknown option', {}, ['--output', 'x'], /--output/, 2],
    ['a file as --out', { 'a.ts': element('x-a') }, ['--out', 'a.ts'], /--out needs a folder/, 2],
    ["to overwrite a user's declarations", { 'a.ts': element('x-a'), 'custom-elements.d.ts': '' }, [],
      /would be lost/, 1],
  ]) {
    it(`refuses ${what}, and writes nothing`, () => {
      const folder = project(files, {})
      const { status, stderr } = runManifest(folder, ...args)
      assert.match(stderr, expected)
      assert.deepEqual([status, readdirSync(join(folder)).sort()], [expectedStatus, Object.keys(files)])
    })
  }
})
