import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { it } from 'node:test'
import { globSync } from 'tinyglobby'
import ts from 'typescript'
import { root } from '../../scripts/root.mjs'

const importsOf = (file) => ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles
  .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))

/** A circle among the files of `folder`, if there is one. Imports of types count. */
function circleIn(folder) {
  const unvisited = new Set(globSync(`${folder}/**/*.ts`, { cwd: root }).map((file) => join(root, file)))
  assert.ok(unvisited.size, `${folder} has files`)
  function visit(file, path) {
    if (path.includes(file)) return path.slice(path.indexOf(file)).map((each) => relative(root, each))
    if (unvisited.delete(file)) return importsOf(file).map((next) => visit(next, [...path, file])).find(Boolean)
  }
  return [...unvisited].map((file) => visit(file, [])).find(Boolean)
}

for (const folder of ['src/bindings', 'src/tko', 'src/ko']) {
  it(`${folder} has no circle of imports`, () => assert.equal(circleIn(folder), undefined))
}
