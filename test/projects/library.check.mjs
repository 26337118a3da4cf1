import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, it } from 'node:test'
import { entries } from '../../scripts/build/entries.mjs'
import { root } from '../../scripts/root.mjs'
import { writeFiles } from '../support/folders.mjs'
import { fencedBlocks } from '../support/markdown.mjs'
import { node, npm } from '../support/processes.mjs'
import { prepareProject } from './prepare.mjs'

let project
const read = (...path) => readFileSync(join(...path), 'utf8')

// The project has the oldest TypeScript that the peer range allows, and does not skip the check of libraries.
before(() => {
  project = prepareProject('library')
  writeFiles(project, { 'src/inferred/all.ts': entries.map(({ name }) => `import '${name}'`).join('\n') })
  npm(['run', 'build'], project)
})

it('names only entry points in its declarations, and loses no type', () => {
  const files = readdirSync(join(project, 'dist'), { recursive: true }).filter(file => file.endsWith('.d.ts'))
  const imported = files.flatMap(file => read(project, 'dist', file).match(/(?<=import\(")[^"]*elko[^"]*/g) ?? [])
  assert.ok(imported.includes('elko'))
  assert.deepEqual(imported.filter(id => !entries.some(({ name }) => name === id)), [])
  for (const file of ['dial', 'controls', 'react']) assert.doesNotMatch(read(project, `dist/${file}.d.ts`), /\bany\b/)
})

it('builds with the newest TypeScript too', () => {
  node([join(root, 'node_modules/typescript/bin/tsc'), '--outDir', 'newest', '--skipLibCheck'], project)
})

it('has a manifest of the built files', () => {
  const paths = JSON.parse(read(project, 'dist/custom-elements.json')).modules.map(({ path }) => path)
  assert.deepEqual(paths, ['dist/controls.js', 'dist/dial.js', 'dist/index.js'])
  for (const path of paths) assert.ok(existsSync(join(project, path)), path)
  assert.match(read(project, 'dist/custom-elements.d.ts'), /import\("\.\/dial\.js"\)\.Mode/)
})

it('types its tags and the ready-made ones, in React and in Vue', () => {
  node(['node_modules/vue-tsc/bin/vue-tsc.js', '--project', 'app'], project)
})

it('is the recipe in the docs', () => {
  const [manifest, config] = fencedBlocks(read(root, 'docs/publishing.md')).filter(({ language }) => language === 'json')
  for (const [file, block] of [['package.json', manifest], ['tsconfig.json', config]]) {
    for (const [key, value] of Object.entries(JSON.parse(block.code))) {
      // The harness installs elko itself.
      if (!key.startsWith('peerDependencies')) assert.deepEqual(JSON.parse(read(project, file))[key], value)
    }
  }
})
