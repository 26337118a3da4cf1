import assert from 'node:assert/strict'
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { before, describe, it } from 'node:test'
import { entries } from '../../scripts/build/entries.mjs'
import { VENDORED } from '../../scripts/build/vendor.mjs'
import { root } from '../../scripts/root.mjs'
import { bundle } from '../../scripts/size/bundle.mjs'
import { assertValid } from '../manifest/project.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { fencedBlocks, prose } from '../support/markdown.mjs'
import { node, npm } from '../support/processes.mjs'
import { freshCopy, projectWith } from './projects.mjs'

const read = (...path) => readFileSync(join(...path), 'utf8')
const tool = path => join(root, 'node_modules', path)
const readmeBlock = language => fencedBlocks(read(root, 'README.md')).find(block => block.language === language).code

describe('the packed package', () => {
  let tarball, project, installed, stats

  const evaluate = (script, ...flags) => node([...flags, '--input-type=module', '--eval', script], project).trim()
  const builtFiles = build => readdirSync(join(installed, 'dist', build), { recursive: true })
    .filter(file => file.endsWith('.js'))
    .map(file => join(installed, 'dist', build, file))
  const bundleOf = (code, condition) => bundle(join(writeFiles(project, { 'entry.tsx': code }), 'entry.tsx'), condition)

  before(() => {
    const copy = freshCopy()
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction')
    const destination = tempFolder()
    npm(['pack', '--ignore-scripts=false', '--pack-destination', destination], copy)
    tarball = join(destination, readdirSync(destination)[0])
    project = projectWith(tarball)
    installed = join(project, 'node_modules/elko')
    const modules = join(project, 'node_modules')
    stats = ['.', ...readdirSync(modules, { recursive: true })].map(path => lstatSync(join(modules, path)))
    // The optional peers, which a user of those entry points has.
    mkdirSync(join(project, 'node_modules/@types'), { recursive: true })
    symlinkSync(join(root, 'test/hosts/node_modules/react'), join(project, 'node_modules/react'), 'junction')
    symlinkSync(tool('@types/react'), join(project, 'node_modules/@types/react'), 'junction')
  })

  it('installs in under 8 MB, with its dependencies', t => {
    // What `du` says where a block is 4 KB, as on most disks. The sum of the sizes is less.
    const onDisk = stats.reduce((sum, { size }) => sum + Math.ceil(size / 4096) * 4096, 0)
    const summed = stats.reduce((sum, stat) => sum + (stat.isFile() ? stat.size : 0), 0)
    t.diagnostic(`${onDisk} bytes on disk, ${summed} in files`)
    assert.ok(onDisk < 8e6, `${onDisk} bytes`)
  })

  it('ships its docs, and whatever they link', () => {
    const pages = ['README.md', ...readdirSync(join(root, 'docs')).filter(file => file.endsWith('.md')).map(file => `docs/${file}`)]
    const linked = pages.flatMap(page =>
      (prose(read(installed, page)).match(/(?<=\]\()(?!\w+:)[^)#\s]+/g) ?? []).map(link => join(dirname(page), link)))
    assert.ok(linked.length > pages.length)
    assert.deepEqual(linked.filter(path => !existsSync(join(installed, path))), [], 'Add these to `files` in package.json.')
  })

  it('renders a page and compiles JSX with the packages that it carries, and has their licences', () => {
    const script = `import { defineElement, h } from 'elko'
      import { renderElements } from 'elko/server'
      import compiler from 'elko/compiler'
      defineElement('x-a', {}, () => h('b', 'inside'))
      console.log(await renderElements('<x-a title="&eacute;"></x-a>'), compiler().transform('<p>{a() + 1}</p>', 'a.jsx').code)`
    for (const flags of [[], ['--conditions=development']]) assert.match(evaluate(script, ...flags), /<b>inside<\/b>[^]*elko\/compiler-runtime/)
    for (const name of [...VENDORED, 'entities', 'picomatch']) assert.match(read(installed, 'dist/vendor/LICENSES.txt'), RegExp(`^${name} \\d`, 'm'))
  })

  it('satisfies publint', () => {
    node([tool('publint/src/cli.js'), 'run', tarball, '--strict'], project)
  })

  it('satisfies are-the-types-wrong', () => {
    node([tool('@arethetypeswrong/cli/dist/index.js'), tarball, '--profile', 'esm-only'], project)
  })

  for (const [module, moduleResolution] of [['esnext', 'bundler'], ['nodenext', 'nodenext']]) {
    it(`type-checks the README's example and its own declarations, with ${moduleResolution} resolution`, () => {
      writeFiles(project, {
        'counter.tsx': readmeBlock('tsx'),
        'entries.ts': entries.map(({ name }) => `import '${name}'`).join('\n'),
        'tsconfig.json': {
          compilerOptions: {
            module, moduleResolution, target: 'es2022', strict: true, jsx: 'react-jsx', jsxImportSource: 'elko',
            // Emitting declarations shows that a user can name every type that the example exports.
            declaration: true, outDir: 'out', skipLibCheck: false,
          },
          files: ['counter.tsx', 'entries.ts'],
        },
      })
      node([tool('typescript/bin/tsc')], project)
    })
  }

  for (const condition of ['production', 'development']) {
    it(`runs the README's example in a browser, bundled for ${condition}`, async t => {
      writeFiles(project, {
        'site/bundle.js': (await bundleOf(readmeBlock('tsx'), condition)).code,
        'site/index.html': htmlPage(`${readmeBlock('html')}<script type="module" src="bundle.js"></script>`),
      })
      const site = await openSite({ rootDir: join(project, 'site') })
      t.after(site.close)
      await site.visit('index.html', async page => {
        const button = await page.waitForSelector('x-counter >>> button', { timeout: 5000 })
        const state = () => button.evaluate(node => [node.textContent, node.getRootNode().host.getAttribute('count')])
        assert.deepEqual(await state(), ['Clicked 3 times', '3'])
        await button.click()
        assert.deepEqual(await state(), ['Clicked 4 times', '4'])
        await page.click('button[commandfor]')
        assert.deepEqual(await state(), ['Clicked 0 times', '0'])
      })
    })

    for (const { name } of entries) {
      it(`loads ${name} in Node, from the ${condition} build`, () => {
        const flags = condition === 'development' ? ['--conditions=development'] : []
        const url = evaluate(`await import('${name}'); console.log(import.meta.resolve('${name}'))`, ...flags)
        assert.ok(url.includes(`/node_modules/elko/dist/${condition}/`), url)
      })
    }
  }

  it('names its own manifest, which has every ready-made element', () => {
    const manifest = JSON.parse(read(installed, JSON.parse(read(installed, 'package.json')).customElements))
    assertValid(manifest)
    const tags = manifest.modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName))
    const names = entries.map(({ name }) => name).filter(name => name.startsWith('elko/elements/'))
    assert.deepEqual(tags, names.map(name => name.replace('/elements/', '-')))
    for (const { path } of manifest.modules) assert.ok(path.endsWith('.js') && existsSync(join(installed, path)), path)
  })

  it('says what `elko manifest` needs, and runs once that is installed', t => {
    writeFiles(project, { 'counter.tsx': readmeBlock('tsx') })
    const command = join(installed, 'dist/production/adapters/cli/index.js')
    const run = () => node([command, 'manifest', 'counter.tsx', '--out', 'api'], project)
    const typescript = join(project, 'node_modules/typescript')
    t.after(() => rmSync(typescript, { recursive: true }))
    assert.throws(run, /needs TypeScript, which is not installed/)
    writeFiles(typescript, { 'package.json': { version: '7.0.0' } })
    assert.throws(run, /found 7\.0\.0\. Run: npm install -D @typescript\/typescript6/)
    rmSync(typescript, { recursive: true })
    symlinkSync(tool('typescript'), typescript, 'junction')
    run()
    assert.match(read(project, 'api/custom-elements.json'), /CustomEvent<number>/)
  })

  it('warns only under the development condition', () => {
    const script = 'import { onDispose } from "elko"; console.warn = console.log; onDispose(() => {})'
    assert.match(evaluate(script, '--conditions=development'), /onDispose/)
    assert.equal(evaluate(script), '')
  })

  it('has short internal names and no DEV branches in the production build', () => {
    const matching = (build, pattern) => builtFiles(build).filter(file => pattern.test(read(file)))
    const internalName = /\bthis\._(?!destroy)[a-z]/
    assert.notDeepEqual(matching('development', internalName), [])
    assert.deepEqual(matching('production', internalName), [])
    assert.deepEqual(matching('production', /\bif \(!?DEV\b/), [])
  })

  for (const [what, usage, pattern] of [
    ['list', 'export { each } from "elko"', /[\\/](each|list|rows)\.js$/],
    ['extender', 'import "elko/extenders"; export { observable } from "elko"', /[\\/]extenders\b/],
    ['context', 'export { consume, provide } from "elko"', /[\\/]context/],
    ['form', 'export { formControl } from "elko"', /[\\/]form[\\/]/],
    ['lit', 'export { html } from "elko/lit"', /[\\/]lit[\\/]/],
  ]) {
    it(`leaves ${what} code out of the counter`, async () => {
      const matching = async code => Object.entries((await bundleOf(code)).modules)
        .filter(([id, { renderedLength }]) => renderedLength && pattern.test(id.slice(installed.length)))
        .map(([id]) => id)
      assert.notDeepEqual(await matching(usage), [])
      assert.deepEqual(await matching(readmeBlock('tsx')), [])
    })
  }
})
