// `elko create`, from the packed library, as a newcomer runs it.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { freePort } from '../../scripts/serve/loopback.mjs'
import { itHasACatalog } from '../cli/catalog-checks.mjs'
import { startServer } from '../cli/command.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { node, npm } from '../support/processes.mjs'
import { packInto, QUIETLY } from './prepare.mjs'

const home = tempFolder()
const [element, plugin] = [join(home, 'Star Rating'), join(home, 'money')]
const read = (...path) => readFileSync(join(...path), 'utf8')
const filesOf = folder => readdirSync(folder, { recursive: true }).sort()
const says = (page, words) => page.waitForFunction(
  wanted => document.querySelector('star-rating').shadowRoot?.querySelector('button').textContent === wanted, { polling: 50 }, words)

function installTestAndBuild(project) {
  for (const args of [['install', '--include=dev', ...QUIETLY], ['test'], ['run', 'typecheck'], ['run', 'build']]) npm(args, project)
}

/** A project that has installed what `project` would publish, and elko. */
function userOf(project) {
  const user = writeFiles(tempFolder(), { 'package.json': { private: true, type: 'module' } })
  const packed = npm(['pack', '--pack-destination', user], project).trim()
  npm(['install', ...QUIETLY, `./${packed}`], user)
  assert.equal(existsSync(join(user, 'node_modules/elko')), false, "The registry's elko is not ours.")
  npm(['install', ...QUIETLY, join(project, 'vendor', readdirSync(join(project, 'vendor'))[0])], user)
  return user
}

describe('the element starter', () => {
  before(() => {
    const runner = writeFiles(tempFolder(), { 'package.json': { private: true } })
    npm(['install', ...QUIETLY, packInto(runner)], runner)
    npm(['exec', '--no', '--offline', '--', 'elko', 'create', element], runner)
    const original = filesOf(join(runner, 'node_modules/elko'))
    // As the cache of npx may be.
    rmSync(runner, { recursive: true })
    installTestAndBuild(element)
    assert.deepEqual(filesOf(join(element, 'node_modules/elko')), original)
  })

  it('builds a script that works alone, and adds no global', async t => {
    assert.equal(read(element, 'dist/embed.js')[0], '\uFEFF', 'A page in another encoding needs the mark.')
    const rootDir = writeFiles(tempFolder(), {
      'embed.js': read(element, 'dist/embed.js'),
      'index.html': htmlPage('<star-rating count="2"></star-rating><script src="embed.js"></script>'),
    })
    const site = await openSite({ rootDir })
    t.after(site.close)
    await site.visit('', async page => {
      await page.click('star-rating >>> button')
      await says(page, 'Clicks: 3')
      assert.equal(await page.evaluate('typeof StarRating'), 'undefined')
    })
  })

  it('builds a library with types and a manifest', () => {
    const user = writeFiles(userOf(element), {
      'use.ts': `import { renderElements } from 'elko/server'
        import { StarRating } from 'star-rating'
        import type {} from 'star-rating/custom-elements'
        // @ts-expect-error: it is a number
        export const later = (): string => document.querySelector('star-rating')!.count ?? new StarRating().count
        console.log(await renderElements('<star-rating count="7"></star-rating>'))`,
    })
    node([join(element, 'node_modules/typescript/bin/tsc'), 'use.ts', '--strict', '--module', 'nodenext'], user)
    assert.match(node(['use.js'], user).replace(/<!--.*?-->/g, ''), /Clicks: 7/)
    const installed = join(user, 'node_modules/star-rating')
    const { modules } = JSON.parse(read(installed, JSON.parse(read(installed, 'package.json')).customElements))
    assert.deepEqual(modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName)), ['star-rating'])
    for (const { path } of modules) assert.ok(existsSync(join(installed, path)), path)
    assert.match(read(element, '.gitignore'), /node_modules/)
  })

  it('serves on loopback, and replaces the element without a reload', async t => {
    const address = await startServer(t, ['node_modules/vite/bin/vite.js', '--port', `${await freePort()}`], element)
    assert.match(address, /^http:\/\/127\.0\.0\.1:/)
    const browser = await puppeteer.launch(chromiumOptions())
    t.after(() => browser.close())
    const page = await browser.newPage()
    await page.goto(address)
    await says(page, 'Clicks: 0')
    await page.click('star-rating >>> button')
    const source = join(element, 'src/star-rating.tsx')
    writeFileSync(source, read(source).replace('{label}: ', '{label} so far: '))
    await says(page, 'Clicks so far: 1')
  })

  it('builds its own catalog', () => {
    npm(['run', 'build:catalog'], element)
    assert.match(read(element, 'site/index.html'), /"tagName":"star-rating"/)
  })

  itHasACatalog(() => element, 'star-rating')
})

it('the plugin starter installs, passes its test and builds a package', () => {
  npm(['exec', '--no', '--offline', '--', 'elko', 'create', plugin, '--plugin'], element)
  installTestAndBuild(plugin)
  const script = "import plugin from 'elko-plugin-money'; console.log(plugin.name)"
  assert.equal(node(['--input-type=module', '--eval', script], plugin).trim(), 'money')
  assert.deepEqual(filesOf(join(plugin, 'dist')), ['index.d.ts', 'index.js'])
})
