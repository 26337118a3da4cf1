import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { className, elementNames, pluginNames } from '../../adapters/create/names.js'
import { writeNewFiles } from '../../adapters/create/write.js'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { elko } from './command.mjs'

const listing = (folder) => readdirSync(folder, { recursive: true }).sort()

describe('the names that `elko create` takes from a folder', () => {
  for (const [folder, packageName, tag, exported] of [
    ['Über-Größe', 'uber-grosse', 'uber-grosse', 'UberGrosse'],
    ['BlåØl', 'bla-ol', 'bla-ol', 'BlaOl'],
    ['star-rating', 'star-rating', 'star-rating', 'StarRating'],
    ['rating', 'rating', 'rating-element', 'RatingElement'],
    ['some/My Big_Widget!/', 'my-big-widget', 'my-big-widget', 'MyBigWidget'],
    ['StarRating', 'star-rating', 'star-rating', 'StarRating'],
    ['3d', '3d', 'x-3d', 'X3d'],
    ['.Crème--brûlée', 'creme-brulee', 'creme-brulee', 'CremeBrulee'],
    ['星', 'my-element', 'my-element', 'MyElement'],
    ['@Acme/dial', '@acme/dial', 'acme-dial', 'AcmeDial'],
    ['font-face', 'font-face', 'font-face-element', 'FontFaceElement'],
    ['elko', 'my-elko', 'elko-element', 'ElkoElement'],
    ['http', 'my-http', 'http-element', 'HttpElement'],
  ]) {
    it(`${folder} is <${tag}>`, () => {
      assert.deepEqual([elementNames(folder), className(tag)], [{ packageName, name: tag }, exported])
    })
  }

  it('gives a plugin its prefix once', () => {
    for (const folder of ['Money', 'elko-plugin-money']) {
      assert.deepEqual(pluginNames(folder), { packageName: 'elko-plugin-money', name: 'money' })
    }
  })
})

describe('elko create', () => {
  before(ensureBuilt)

  it('writes into the current folder, beside what is there', () => {
    const folder = writeFiles(join(tempFolder(), 'My Dial'), { 'notes.txt': 'mine', 'src/other.ts': 'mine' })
    const { status, stdout } = elko(['create', '.'], folder)
    assert.equal(status, 0)
    assert.doesNotMatch(stdout, /\bcd /)
    assert.match(readFileSync(join(folder, 'src/my-dial.tsx'), 'utf8'), /const MyDial = defineElement\('my-dial'/)
    assert.equal(readFileSync(join(folder, 'src/other.ts'), 'utf8'), 'mine')
  })

  it('names every file that is in the way, and writes nothing', () => {
    const folder = writeFiles(tempFolder(), { 'README.md': 'mine', 'src/index.ts/inside': '', vendor: 'a file' })
    const earlier = listing(folder)
    for (const flags of [[], ['--plugin']]) {
      const { status, stderr } = elko(['create', folder, ...flags])
      assert.equal(status, 1)
      assert.match(stderr, /already has README.md, src\/index.ts, vendor, so nothing was written/)
    }
    assert.deepEqual([listing(folder), readFileSync(join(folder, 'README.md'), 'utf8')], [earlier, 'mine'])
  })

  it('writes through no link but the one that it is given', () => {
    const [folder, elsewhere] = [tempFolder(), tempFolder()]
    mkdirSync(join(folder, 'a'))
    symlinkSync(elsewhere, join(folder, 'a/src'))
    symlinkSync(join(elsewhere, 'missing'), join(folder, 'a/package.json'))
    symlinkSync(join(elsewhere, 'missing'), join(folder, 'dangling'))
    symlinkSync(elsewhere, join(folder, 'linked'))
    assert.match(elko(['create', 'a'], folder).stderr, /already has package.json, src,/)
    assert.match(elko(['create', 'dangling/b'], folder).stderr, /dangling is not a folder/)
    assert.deepEqual(listing(elsewhere), [])
    assert.equal(elko(['create', 'linked'], folder).status, 0)
    assert.ok(existsSync(join(elsewhere, 'package.json')))
  })

  it('takes back what it wrote if a later file fails', () => {
    const folder = writeFiles(tempFolder(), { 'src/mine': '' })
    const files = new Map([['src/a', ''], ['new/b', ''], ['src/a/under-a-file', '']])
    assert.throws(() => writeNewFiles(folder, files), /nothing was written/)
    assert.deepEqual(listing(folder), ['src', join('src', 'mine')])
  })

  it('refuses a wrong command line', () => {
    const folder = tempFolder()
    for (const args of [[], [''], ['--plugin'], ['a', 'b'], ['a', '--plugins']]) {
      const { status, stderr } = elko(['create', ...args], folder)
      assert.equal(status, 2)
      assert.match(stderr, /elko create --help/)
    }
    assert.deepEqual(listing(folder), [])
  })
})
