import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { deflateSync } from 'node:zlib'
import { examplesOf } from '../docs/examples.mjs'
import { pages } from '../docs/pages.mjs'
import { assertAccessible, BASE, openWebsite, press, sees, text, texts } from './support.mjs'

const packed = (content) => `#code=${deflateSync(content).toString('base64url')}`
const hashOf = (code, html = '', ...others) =>
  packed(JSON.stringify({ files: [{ name: 'main.tsx', code }, ...others], html }))

const hasSettled = (page) => page.waitForFunction(
  () => /^(Running|Not compiled|Stopped)/.test(document.querySelector('.status')?.textContent), { polling: 20 })
const code = (page) => text(page, '.code-pane .cm-content')
const errors = (page) => texts(page, '.console .error')

/** Follows a link in the same page, where the compiler is loaded already. */
async function follow(page, hash) {
  await page.evaluate(async (next) => {
    const editor = document.querySelector('.cm-editor')
    location.hash = next
    while (editor.isConnected) await new Promise((resolve) => setTimeout(resolve, 5))
  }, hash)
  await hasSettled(page)
}

async function typeAtStart(page, words) {
  await page.focus('.code-pane .cm-content')
  await page.keyboard.type(words)
}

describe('the playground', () => {
  let site
  // Here the frame shares the page's thread, as it does in other browsers and on phones.
  before(async () => (site = await openWebsite(['--disable-features=IsolateSandboxedIframes'])))
  after(() => site.close())

  const visit = (hash, use) => site.visit(`playground/${hash}`, async (page) => {
    try {
      await hasSettled(page)
      await use(page)
    } finally {
      await page.evaluate(() => localStorage.clear())
    }
  })
  /** For programs that throw, which the browser counts against the page. */
  const visitToFail = (use) => visit('', (page) => use(page.removeAllListeners('pageerror')))

  it('opens and runs each browser example of the docs', (t) => visitToFail(async (page) => {
    for (const doc of pages.filter(({ path }) => path.endsWith('.md'))) {
      const file = doc.path === 'README.md' ? 'docs/index.html' : doc.path.replace(/md$/, 'html')
      const hashes = readFileSync(join(site.folder, file), 'utf8').match(/#code=[\w-]+/g) ?? []
      const examples = examplesOf(doc).filter(({ inNode }) => !inNode)
      assert.equal(hashes.length, examples.length, doc.path)
      for (const [index, example] of examples.entries()) {
        await t.test(example.title, async () => {
          await follow(page, hashes[index])
          assert.equal(await text(page, '.code-pane .cm-line'), example.code.replace(/^\n+/, '').split('\n')[0])
          assert.deepEqual([await errors(page), await text(page, '.status')], [[], 'Running'])
          if (/^\S.*\/\/ =>/m.test(example.code)) await page.waitForSelector('.console li')
        })
      }
    }
  }))

  it('shows a live result and its console, and is clean under axe', () => visit('', async (page) => {
    const frame = await (await page.$('iframe')).contentFrame()
    await frame.locator('x-greeting >>> input').fill('Grace')
    await sees(page, '.console li', 'name is Grace')
    await assertAccessible(page)
  }))

  it('shows values, and the HTML as it was written', () => visit('', async (page) => {
    const html = '<p><template shadowrootmode="open">a</template></p><script>console.log("<b>", 1n)</script><!--'
    const source = "const p = document.querySelector('p')!;\n[p.shadowRoot!.textContent, { p }] // => …"
    await follow(page, hashOf(source, html))
    assert.deepEqual(await texts(page, '.console li'),
      ['<b> 1nindex.html, line 1', '["a", { p: <p></p> }]main.tsx, line 2'])
  }))

  it('has a console that shows what a browser’s would', () => visit('', async (page) => {
    const lines = [
      ["console.log(new CustomEvent('rated', { detail: 2 }))", 'CustomEvent { type: "rated", detail: 2 }'],
      ["console.log('%c%s is %d%%', 'color: red', 'a%s', 2.5, [1])", 'a%s is 2% [1]'],
      ["console.log('%o and %s', 'a')", '"a" and %s'],
      ["console.log('100%%')", '100%%'],
      ["console.log(new FormData(), new URLSearchParams('a=1'))", 'FormData {} URLSearchParams { "a" => "1" }'],
      ["console.log(new URL('data:,a'), document.querySelector('input')!.classList)", 'data:,a DOMTokenList { "b" }'],
      ["console.group('group')", 'group'],
      ['console.count()', 'default: 1'],
      ['console.count()', 'default: 2'],
      ['console.countReset(); console.count()', 'default: 1'],
      ["console.time('t'); console.timeEnd('t')", 't: some ms'],
      ["console.timeEnd('t')", 'There is no timer “t”.'],
    ]
    const validity = "console.log(document.querySelector('input')!.validity)"
    await follow(page, hashOf([...lines.map(([source]) => source), validity].join('\n'), '<input class="b" required>'))
    const shown = await texts(page, '.console samp')
    assert.match(shown.pop(), /^ValidityState {.* valueMissing: true/)
    assert.deepEqual(shown.map((line) => line.replace(/[\d.]+ ms/, 'some ms')), lines.map(([, expected]) => expected))
  }))

  it('gives each error its line in the source', () => visitToFail(async (page) => {
    const TYPES = 'interface A {\n  a: 1\n}\n\n'
    const element = "import { defineElement } from 'elko'\ndefineElement('x-a', {}, () => {\n  throw Error('in it')\n})"
    for (const [hash, expected] of [
      [hashOf(`${TYPES}const a = <p>{</p>`), /main.tsx, line 5$/],
      [hashOf(`${TYPES}import 'left-pad'`), /cannot import "left-pad".*elko\/lit.*line 5$/],
      [hashOf(`${TYPES}import './gone.js'`), /no file ".\/gone.js".*line 5$/],
      [hashOf(`${TYPES}import { gone } from 'elko'\ngone()`), /'gone'.*line 5$/],
      [hashOf(`${TYPES}throw 'text'`), /^textmain.tsx, line 5$/],
      [hashOf(`${TYPES}await 0\nnull!.a`), /^TypeError.*line 6$/],
      [hashOf(`${TYPES}setTimeout(async () => {\n  JSON.parse('{')\n})`), /rejection: SyntaxError.*line 6$/],
      [hashOf(TYPES + element, '<x-a></x-a>'), /in it.*line 7$/s],
      [hashOf("import './a.js'", '', { name: 'a.ts', code: `${TYPES}gone()` }), /^ReferenceError.*a.ts, line 5$/],
      [hashOf("const name = 'tabs'\nawait import(`elko/elements/${name}`)\ngone()"), /^ReferenceError.*line 3$/],
      [hashOf('', '<p>\n<script>\ngone()</script>'), /^ReferenceError.*index.html, line 3$/],
      [hashOf(`${TYPES}import { render } from 'elko'\nrender(<p>{{}}</p>, document.body)`), /elko.*line 6$/s],
    ]) {
      await follow(page, hash)
      await page.waitForSelector('.console .error')
      const all = await errors(page)
      assert.match(all[0], expected)
      if ((await text(page, '.status')).startsWith('Running')) assert.equal(all.length, 1, all.join('\n'))
    }
    await assertAccessible(page)
    await page.click('.console .place')
    await page.keyboard.type('/*here*/')
    assert.match(await code(page), /here\*\/render/)
  }))

  it('keeps a program from the site, its storage and its address', () => visitToFail(async (page) => {
    const address = new URL(`/${BASE}secret`, page.url()).href
    await follow(page, hashOf(`
      for (const attempt of [() => parent.document, () => localStorage, () => document.cookie,
        () => (top.location = '${address}'), () => fetch('${address}', { mode: 'no-cors' }),
        () => import('${address}' + ''), () => open('${address}').close()]) {
        try { await attempt(); console.log('reached') } catch { console.log('refused') }
      }
      console.log(origin)`, `<img src="${address}"><iframe src="${address}"></iframe>`))
    assert.deepEqual(await texts(page, '.console .log samp'), [...Array(7).fill('refused'), 'null'])
    await follow(page, hashOf(`location.href = '${address}'`))
    await sees(page, '.console .error', 'trying to leave')
    assert.deepEqual(site.requests.filter((url) => url.includes('secret')), [])
  }))

  it('takes the frame’s messages as text, whatever they hold', () => visit('', async (page) => {
    await follow(page, hashOf(`
      const line = { level: 'log', text: '<img src=x>', place: { file: 'main.tsx', line: 1e9, column: 1 } }
      const lines = [null, { level: 'pane', text: '' }, { ...line, text: {} }, { ...line, place: { line: -1 } }, line]
      for (const message of [null, 'a', { lines: 1 }, { lines }]) parent.postMessage(message, '*')`))
    await page.evaluate(() => postMessage({ lines: [{ level: 'log', text: 'from another window' }] }, '*'))
    assert.deepEqual(await texts(page, '.console li'), ['<img src=x>', '<img src=x>'])
    await follow(page, hashOf("for (let n = 0; n < 1000; n++) parent.postMessage(n, '*')"))
    await sees(page, '.console .error', 'too many messages')
  }))

  it('ends an endless loop and a flood', () => visitToFail(async (page) => {
    await follow(page, hashOf("\nwhile (true) try { for (;;) console.log('again') } catch {}"))
    assert.match((await errors(page))[0], /endless loop.*line 2$/)
    assert.ok((await texts(page, '.console li')).length < 300)
    await follow(page, hashOf('', '<script>const again = () => { Promise.resolve().then(again) }; again()</script>'))
    await sees(page, '.console .error', 'endless loop')
    await follow(page, hashOf("document.querySelector('p')!.click()", '<p onclick="while (1 > 0);">'))
    await sees(page, '.console .error', 'endless loop')
  }))

  it('waits to be asked before it runs a program that hung the tab', () => visit('', async (page) => {
    await follow(page, hashOf("console.log('ran')"))
    // What a tab leaves behind that never came back from the program.
    await page.evaluate((program) => localStorage.setItem('elko-playground-unfinished', JSON.stringify(program)),
      { files: [{ name: 'main.tsx', code: "console.log('ran')" }], html: '' })
    await page.reload()
    await sees(page, '.notice', 'did not finish last time')
    assert.equal(await page.$('iframe'), null)
    await press(page, 'Run')
    await sees(page, '.console li', 'ran')
  }))

  it('explains a link that is damaged or too large, and keeps the edits', () => visit('', async (page) => {
    await typeAtStart(page, '/*mine*/')
    const whole = hashOf('console.log(1)')
    for (const [hash, words] of [
      [whole.slice(0, -4), 'damaged'],
      [`#code=${'A'.repeat(100_000)}`, 'This link is too large'],
      [whole.replace(/(?<=^.{20})../, '__'), 'damaged'],
      [packed(Buffer.alloc(60_000_000, ' ')), 'The program in this link is too large'],
      ['#code=%%', 'damaged'],
      [packed('{"files":[{"name":"<b>","code":""}],"html":""}'), 'damaged'],
    ]) {
      await page.evaluate((next) => (location.hash = next), hash)
      await sees(page, '.notice', words)
    }
    await page.reload()
    await sees(page, '.notice', 'damaged')
    assert.match(await code(page), /^\/\*mine/)
  }))

  it('keeps edits through a reload, other links and Back, and in its address', () => visit('', async (page) => {
    await typeAtStart(page, '/*é😀*/')
    await page.reload()
    await sees(page, '.cm-content', '/*é😀*/')
    await press(page, 'Copy link')
    await page.waitForFunction(() => location.hash)
    const link = await page.evaluate(() => location.hash)
    await follow(page, hashOf('void 0'))
    await typeAtStart(page, '/*second*/')
    await page.goBack()
    await sees(page, '.cm-content', '/*é😀*/')
    await press(page, 'Open…')
    await page.locator('.drafts button::-p-text(second)').click()
    await sees(page, '.cm-content', '/*second*/')
    await page.evaluate(() => localStorage.clear())
    await follow(page, link)
    assert.match(await code(page), /^\/\*é😀/)
  }))

  it('runs as one types, and lets Tab through the editors', () => visit(hashOf(''), async (page) => {
    await typeAtStart(page, 'console.log(6 * 7)')
    await sees(page, '.console li', '42')
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.title)
    await page.keyboard.press('Tab')
    assert.equal(await focused(), 'Code of index.html')
    await page.keyboard.press('Tab')
    assert.notEqual(await focused(), 'Code of index.html')
  }))
})
