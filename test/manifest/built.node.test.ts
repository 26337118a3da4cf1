import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { project, runManifest } from './project.mjs'

const element = (tag: string) => `import { defineElement } from 'elko'\nexport const ${tag.at(-1)!.toUpperCase()} = defineElement('${tag}', {}, () => '')`
const FILES = {
  'src/index.ts': `export * from './ui/a.js'`,
  'src/ui/a.tsx': element('x-a'),
  'src/b.mts': element('x-b'),
  'src-more/c.ts': element('x-c'),
  'dist/index.js': '',
}
const pathsOf = ({ manifest }) => manifest.modules.map(({ path }) => path)

describe('elko manifest --built', () => {
  it('takes the longest match, and warns of a missing file and of a source that is left', () => {
    const result = runManifest(project(FILES), '--built', 'src=dist', '--built', './src/ui/=lib')
    assert.deepEqual(pathsOf(result), ['dist/b.mjs', 'dist/index.js', 'lib/a.js', 'src-more/c.ts'])
    assert.equal(result.manifest.modules[1].exports[0].declaration.module, 'lib/a.js')
    assert.match(result.stderr, /a\.tsx:1: warning: its built file, lib\/a\.js, does not exist/)
    assert.match(result.stderr, /c\.ts:1: warning: no --built covers/)
    assert.doesNotMatch(result.stderr, /dist\/index\.js/)
    assert.equal(result.status, 0)
  })

  it('makes one module of a bundle, with each export once', () => {
    const result = runManifest(project(FILES), 'src', '--built', 'src=dist/index.js')
    assert.deepEqual(pathsOf(result), ['dist/index.js'])
    assert.deepEqual(result.manifest.modules[0].exports.map(({ name }) => name).sort(), ['A', 'B', 'x-a', 'x-b'])
    assert.equal(result.stderr, '')
  })

  it('refuses a value that is not two paths, or whose source does not exist', () => {
    for (const value of ['dist', 'src=', '=dist', 'a=b=c', 'scr=dist']) {
      const { status, stderr } = runManifest(project(FILES), '--built', value)
      assert.deepEqual([status, /--built/.test(stderr)], [2, true], value)
    }
  })
})
