import assert from 'node:assert/strict'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { itHasACatalog } from './catalog-checks.mjs'
import { commandIn, elko, startServer } from './command.mjs'

const STORY = "export default { title: 'Plain' }\nexport const First = () => '<p>first</p>'"

/** It has a copy of elko, and links to the other `packages`. */
function projectWith(files, packages = ['esbuild']) {
  const folder = writeFiles(tempFolder(), { 'package.json': { name: 'acme-ui', type: 'module' }, ...files })
  for (const path of ['package.json', 'dist']) {
    cpSync(join(root, path), join(folder, 'node_modules/elko', path), { recursive: true })
  }
  for (const name of ['lit-html', ...packages]) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction')
  }
  return folder
}

const ownCommand = (folder) => commandIn(join(folder, 'node_modules/elko'))
const catalog = (folder, ...args) => elko(['catalog', ...args], folder, ownCommand(folder))

async function ask(address, path, headers = {}) {
  const [response] = await once(get(address, { path, headers }), 'response')
  return { status: response.statusCode, body: (await response.toArray()).join('') }
}

before(ensureBuilt)

describe('elko catalog, with esbuild', () => {
  let folder
  before(() => (folder = projectWith({}, ['esbuild', 'typescript'])))
  itHasACatalog(() => folder, 'acme-ui', ['--compiler'])
})

describe('elko catalog', () => {
  it('serves only its own files, and only under a local name', async (t) => {
    const outside = writeFiles(tempFolder(), { 'note.txt': 'private' })
    const folder = projectWith({ '.env': 'private', 'public/.env': 'private', 'public/a b.txt': 'public' })
    symlinkSync(outside, join(folder, 'public/linked'), 'junction')
    symlinkSync(join(outside, 'note.txt'), join(folder, 'public/note.txt'))
    const address = await startServer(t, [ownCommand(folder), 'catalog', '--port', '0'], folder)
    assert.match(address, /^http:\/\/127\.0\.0\.1:/)
    assert.match((await ask(address, '/')).body, /No stories were found/)
    assert.deepEqual(await ask(address, '/a%20b.txt'), { status: 200, body: 'public' })
    for (const path of ['/.env', '/../.env', '/%2e%2e/.env', '/package.json', '/linked/note.txt', '/note.txt']) {
      assert.equal((await ask(address, path)).status, 404, path)
    }
    assert.equal((await ask(address, '/%')).status, 400)
    assert.equal((await ask(address, '/', { host: 'example.test' })).status, 403)
    assert.match(catalog(folder, '--port', new URL(address).port).stderr, /is in use/)
  })

  it('replaces and removes only the files that it wrote', () => {
    const folder = projectWith({ 'a.stories.js': STORY, 'b.stories.js': STORY, 'docs/index.html': 'mine' })
    for (const out of ['docs', '.']) assert.match(catalog(folder, '--out', out).stderr, /files that this command did not/)
    assert.match(catalog(folder, '--out', 'package.json').stderr, /is not a folder/)
    assert.deepEqual(readdirSync(join(folder, 'docs')), ['index.html'])

    const stories = () => readdirSync(join(folder, 'site')).flatMap((name) => /^\w(?=\.stories)/.exec(name) ?? [])
    assert.equal(catalog(folder, '--out', 'site').status, 0)
    assert.deepEqual(stories(), ['a', 'b'])
    writeFiles(folder, { 'site/CNAME': 'mine' })
    assert.equal(catalog(folder, '!b.*', '--out', 'site').status, 0)
    assert.deepEqual(stories(), ['a'])
    writeFiles(folder, { 'public/CNAME': 'another' })
    assert.match(catalog(folder, '--out', 'site').stderr, /has CNAME, which this command did not write/)
    assert.equal(readFileSync(join(folder, 'site/CNAME'), 'utf8'), 'mine')
  })

  it('says what it lacks', () => {
    const folder = projectWith({})
    assert.match(catalog(folder, '--out', 'site').stderr, /No stories were found[^]*nothing was written/)
    assert.equal(existsSync(join(folder, 'site')), false)
    mkdirSync(join(folder, 'src'))
    writeFiles(folder, { 'src/a.stories.js': STORY })
    assert.match(catalog(folder, '--out', 'site').stderr, /controls .* are missing: .*needs TypeScript/)
    assert.match(catalog(folder, 'nowhere').stderr, /nowhere: there is no such file or folder/)
    assert.match(catalog(projectWith({}, [])).stderr, /needs Vite or esbuild.* npm install -D vite/)
    assert.match(elko(['catalog'], tempFolder()).stderr, /elko is not installed in/)
  })

  it('refuses a wrong command line', () => {
    for (const args of [['--port', 'x'], ['--port', '70000'], ['--out', ''], ['--out', 'a', '--port', '1'], ['--host']]) {
      assert.equal(elko(['catalog', ...args], tempFolder()).status, 2, args.join(' '))
    }
  })
})
