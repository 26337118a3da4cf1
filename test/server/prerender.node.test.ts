import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { manifest } from '../../scripts/build/entries.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder } from '../support/folders.mjs'

const ELEMENTS = `import { defineElement, h, prop } from 'elko'
defineElement('x-say', { params: { text: prop.string('') }, styles: 'p::after { content: "☃" }' }, ({ text }) => h('p', null, text, '☃'))
defineElement('x-broken', {}, () => { throw Error('it broke') })
setInterval(() => {}, 1000)`

function prerender(files, ...args) {
  // Inside the repository, where the module finds `elko`.
  const cwd = tempFolder(join(root, '.tmp'))
  for (const [name, content] of Object.entries({ 'elements.mjs': ELEMENTS, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), content)
  }
  const elko = (...all) => spawnSync(process.execPath, [join(root, manifest.bin.elko), ...all], { cwd, encoding: 'utf8' })
  const result = elko('prerender', '--elements', 'elements.mjs', '--out', 'out', ...args)
  return { ...result, elko, read: (name) => readFileSync(join(cwd, name)), list: () => readdirSync(join(cwd, 'out'), { recursive: true }).sort() }
}

describe('elko prerender', () => {
  before(ensureBuilt)

  it('renders a folder, copies the rest, links styles, and changes nothing the second time', () => {
    const run = prerender({ 'site/a/b.html': '<x-say text=hi></x-say>', 'site/c.css': 'p {}' }, 'site', '--styles-url', '/s/')
    const page = run.read('out/a/b.html').toString()
    const sheet = /href="\/s\/(.*?)"/.exec(page)[1]
    assert.deepEqual([run.status, run.list()], [0, ['a', join('a', 'b.html'), 'c.css', 'elko-styles', join('elko-styles', sheet)]])
    assert.equal(run.elko('prerender', 'out', '--elements', 'elements.mjs', '--out', 'out').status, 0)
    assert.equal(run.read('out/a/b.html').toString(), page)
  })

  it('names a page whose load never settles, and goes on to the next', () => {
    const run = prerender({
      'elements.mjs': `import { defineElement, resource } from 'elko'
        defineElement('x-stuck', {}, () => resource(() => new Promise(() => {})))
        defineElement('x-loaded', {}, () => resource(async () => 'loaded'))`,
      'in/a.html': '<x-stuck></x-stuck>',
      'in/b.html': '<x-loaded></x-loaded>',
    }, 'in')
    assert.deepEqual([run.status, run.list()], [1, ['b.html']])
    assert.match(run.stderr, /a\.html: .*never settles/)
    assert.match(run.read('out/b.html').toString(), /-->loaded<!--/)
  })

  it('writes each page in its own encoding', () => {
    const page = (text, meta = '') => `${meta}<b>${text}</b>\r\n<x-say text="${text}"/>`
    const utf16 = () => Buffer.from(`\uFEFF${page('é')}`, 'utf16le')
    const legacy = (text, name) => Buffer.from(page(text, `<!-- <meta charset=utf-8> --><META http-equiv=Content-Type content="text/html; charset=${name}">`), 'latin1')
    const run = prerender({
      'in/clean.html': page('é'),
      'in/bom.html': `\uFEFF${page('é')}`,
      'in/le.html': utf16(),
      'in/be.html': utf16().swap16(),
      'in/1252.html': legacy('\x80\xE9', 'ISO-8859-1'),
      'in/sjis.html': legacy('\x93\xFA\x95\x5C', 'Shift_JIS'),
    }, 'in')
    assert.equal(run.status, 0, run.stderr)
    const clean = run.read('out/clean.html').toString()
    assert.match(clean, /\]-->☃<\/p>/)
    for (const [name, encoding] of [['bom', 'utf-8'], ['le', 'utf-16le'], ['be', 'utf-16be']]) {
      assert.equal(new TextDecoder(encoding, { ignoreBOM: true }).decode(run.read(`out/${name}.html`)), `\uFEFF${clean}`)
    }
    for (const [name, text] of [['1252', '\x80\xE9'], ['sjis', '\x93\xFA\x95\x5C']]) {
      const expected = clean.replaceAll('é', text).replace('"☃"', '"\\2603 "').replace('☃', '&#x2603;')
      assert.equal(run.read(`out/${name}.html`).toString('latin1').replace(/^.*?<b>/, '<b>'), expected)
    }
  })

  it('names each file that fails, writes none of those by half, and goes on', () => {
    const files = {
      'in/latin.html': Buffer.from('\n<x-say text=\xE9></x-say>', 'latin1'),
      'in/wide.html': Buffer.from('<p>', 'utf16le'),
      'in/deep.html': '<div>'.repeat(2000),
      'in/broken.html': '<x-broken></x-broken>',
      'in/good.html': '<x-say></x-say>',
    }
    const run = prerender(files, 'in')
    assert.deepEqual([run.status, run.list()], [1, ['broken.html', 'good.html']])
    for (const message of [/latin.html: its encoding is ambiguous.*line 2/, /wide.html: .*--encoding utf-16le/, /deep.html: .*limit/, /broken.html: <x-broken>.*it broke/]) {
      assert.match(run.stderr, message)
    }
    assert.equal(prerender(files, 'in/latin.html', '--encoding', 'latin1').status, 0)
  })

  it('reports progress on stderr at most once a second, and the total on stdout', () => {
    // Each <x-slow> moves the clock on, so the test need not wait.
    const slow = `import { defineElement } from 'elko'
      let now = 0
      Date.now = () => now
      defineElement('x-slow', {}, () => void (now += 600))`
    const pages = Object.fromEntries([1, 2, 3, 4, 5].map((name) => [`in/${name}.html`, '<x-slow></x-slow>']))
    const run = prerender({ ...pages, 'slow.mjs': slow }, 'in', '--elements', 'slow.mjs')
    assert.deepEqual([run.stderr, run.stdout], ['2 of 5 files\n4 of 5 files\n', 'Rendered 5 pages to out.\n'])
  })

  it('explains itself', () => {
    const { elko, status, stderr } = prerender({ 'none.mjs': '', 'a.html': '' }, 'missing')
    assert.deepEqual([status, stderr], [1, 'elko: missing: there is no such file or folder\n'])
    assert.match(elko('prerender', '--help').stdout, /--elements <module>/)
    assert.match(elko('--help').stdout, /prerender/)
    assert.deepEqual([elko('prerender', '--nope').status, elko('prerender', 'a.html').status, elko().status], [2, 2, 2])
    assert.match(elko('prerender', 'a.html', '--elements', 'none.mjs', '--out', 'o').stderr, /defined no elements/)
  })
})
