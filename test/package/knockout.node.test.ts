// The folder `knockout`, installed under that name as docs/replacing-knockout.md says.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { fencedBlocks } from '../support/markdown.mjs'
import { node, npm } from '../support/processes.mjs'

const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund']
const read = (...path) => readFileSync(join(...path), 'utf8')

const USE = `const ko = require('knockout')
  const mapping = require('knockout-mapping')
  require('knockout.validation')
  const name = mapping.fromJS({ name: '' }).name.extend({ required: true })
  const others = [
    require('elko/ko'), require('elko/knockout'), require('needs-knockout'), require('peer-of-knockout'),
    require('knockout/build/output/knockout-latest'), require('knockout/build/output/knockout-latest.js'),
    require('knockout/build/output/knockout-latest.debug.js'),
  ]
  console.log(name.error(), others.every(other => other === ko), require('knockout/package.json').version)`
const EXPECTED = 'This field is required. true 3.5.3\n'

describe('elko, installed in the place of the package knockout', () => {
  let project

  function packPlugin(name, field) {
    const files = {
      'package.json': { name, version: '1.0.0', [field]: { knockout: '^3.5.0' } },
      'index.js': "module.exports = require('knockout')",
    }
    npm(['pack', '--pack-destination', project], writeFiles(tempFolder(), files))
    return { [name]: `file:${name}-1.0.0.tgz` }
  }

  before(() => {
    ensureBuilt()
    project = tempFolder()
    npm(['pack', '--ignore-scripts', '--pack-destination', project], root)
    const blocks = fencedBlocks(read(root, 'docs/replacing-knockout.md'))
    const recipe = JSON.parse(blocks.find(({ code }) => code.includes('"overrides"')).code)
    Object.assign(recipe.dependencies, {
      'knockout-mapping': '2.6.0', 'knockout.validation': '2.0.4', '@types/knockout.mapping': '2.0.42',
      ...packPlugin('needs-knockout', 'dependencies'), ...packPlugin('peer-of-knockout', 'peerDependencies'),
    })
    writeFiles(project, { 'package.json': recipe, 'use.cjs': USE })
    npm(['install', ...QUIETLY], project)
  })

  it('gives the application and its plugins one ko, after a first install', () => {
    assert.equal(node(['use.cjs'], project), EXPECTED)
    npm(['ls', '--all'], project)
  })

  it('does so after npm ci in a fresh clone', () => {
    const clone = tempFolder()
    cpSync(project, clone, { recursive: true, filter: path => !path.endsWith('node_modules') })
    npm(['ci', ...QUIETLY], clone)
    assert.equal(node(['use.cjs'], clone), EXPECTED)
    rmSync(clone, { recursive: true })
  })

  it('does so in a bundle, with no alias', () => {
    buildSync({ entryPoints: [join(project, 'use.cjs')], outfile: join(project, 'bundle.cjs'), bundle: true })
    assert.equal(node(['bundle.cjs'], project), EXPECTED)
  })

  it('tells a page that loads it by the path of the script where that is', () => {
    const script = read(project, 'node_modules/knockout/build/output/knockout-latest.js')
    assert.throws(() => runInNewContext(script), /use elko\/dist\/ko\.js/)
  })

  it("has its types, with a plugin's, and lets a library emit its own", () => {
    writeFiles(project, {
      'model.ts': `import { observable, mapping } from 'knockout'
        export const name = observable(mapping.toJSON({}))
        // @ts-expect-error
        name(1)`,
      'tsconfig.json': {
        compilerOptions: { module: 'node16', strict: true, declaration: true, types: ['knockout.mapping'] },
        files: ['model.ts'],
      },
    })
    node([join(root, 'node_modules/typescript/bin/tsc')], project)
    assert.match(read(project, 'model.d.ts'), /import\("knockout"\)\.Observable<string>/)
  })
})
