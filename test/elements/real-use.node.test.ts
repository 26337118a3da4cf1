// What only a whole browser shows: its accessibility tree, real keys and clicks, and a server's odd answers.
import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { root } from '../../scripts/root.mjs'
import { bundleAlone } from '../../scripts/serve/bundles.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'

const pages = []
let site
let releaseSlow

const ANSWERS = {
  '/empty': (context) => (context.status = 204),
  '/attached': (context) => (context.body = 'x', context.attachment('a.txt')),
  '/archive': (context) => (context.body = 'x', context.type = 'application/zip'),
  '/no-head': (context) => (context.status = context.method === 'HEAD' ? 405 : 204),
  '/silent': () => new Promise(() => {}),
  // The document comes only after the element has asked about it.
  async '/slow'(context) {
    if (context.method === 'HEAD') setTimeout(releaseSlow, 50)
    else await new Promise((resolve) => (releaseSlow = resolve))
    Object.assign(context, { body: '<p>Slow</p>', type: 'html' })
  },
}

before(async () => {
  const script = await bundleAlone(`${root}/test/elements/all.ts`, 'elko-source')
  const serve = ({ path }) => (path === '/all.js' ? script : /^\/\d+\.html$/.test(path) ? htmlPage(pages[parseInt(path.slice(1))]) : undefined)
  const answer = (context, next) => (ANSWERS[context.path] ?? next)(context)
  site = await openSite({ rootDir: root, middleware: [answer], plugins: [{ name: 'pages', serve }] })
})
after(() => site.close())

const show = (markup, use, hash = '') =>
  site.visit(`${pages.push(`${markup}<script type="module" src="/all.js"></script>`) - 1}.html${hash}`, use)

async function spoken(page, role) {
  const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree')
  return nodes.filter((node) => !node.ignored && node.role?.value === role)
}
const names = async (page, role) => (await spoken(page, role)).map(({ name }) => name.value.replace(/\s+/g, ' ').trim())

it('a label names the combobox as it names a built-in input', () => {
  const WORDS = [
    'Town <span class="gone">hidden</span>', 'Town <span style="visibility: hidden">hidden</span>',
    'Town <span aria-hidden="true">*</span><span hidden>hidden</span>', '<div>Home</div><div>town</div>',
    'Home<br>town', '<span class="starred">Town</span>', '<span class="icon"></span>Town', '<img alt="Home">town',
    'Town <span class="error">is missing</span>',
  ]
  const fields = (tag) => WORDS.map((words, index) =>
    `<label>${words} <${tag}></${tag}></label><label for="${tag}${index}">${words}</label><${tag} id="${tag}${index}"></${tag}>`).join('')
  const style = `<style>.gone, body:not(.failed) .error { display: none }
    .starred::after { content: " \\"*\\"" } .icon::before { content: "x" / "" }</style>`
  return show(style + fields('input') + fields('elko-combobox'), async (page) => {
    assert.equal((await names(page, 'textbox'))[0], 'Town')
    assert.deepEqual(await names(page, 'combobox'), await names(page, 'textbox'))
    await page.evaluate(() => {
      document.body.className = 'failed'
      for (const span of document.querySelectorAll('.gone')) span.className = ''
      for (const field of document.querySelectorAll('label:has(.error) elko-combobox')) field.focus()
    })
    assert.deepEqual(await names(page, 'combobox'), await names(page, 'textbox'))
  })
})

it('a blocked submit marks each empty combobox, and half a word is undone on leaving', () => {
  const field = `<elko-combobox required options='[{ "value": "se", "label": "Sweden" }]'></elko-combobox>`
  return show(`<form>${field}${field}<button id="send">Send</button></form>`, async (page) => {
    const invalid = async () => (await spoken(page, 'combobox'))
      .map(({ properties }) => properties.find(({ name }) => name === 'invalid').value.value)
    assert.deepEqual(await invalid(), ['false', 'false'])
    await page.click('#send')
    assert.deepEqual(await invalid(), ['true', 'true'])
    for (const text of ['sweden', 'se']) {
      await page.keyboard.type(text)
      await page.keyboard.press('Tab')
    }
    assert.deepEqual(await page.$$eval('elko-combobox', (all) => all.map(({ value }) => value)), ['se', ''])
    assert.deepEqual(await invalid(), ['false', 'true'])
  })
})

for (const isOpenFirst of [true, false]) {
  it(`an error is heard and can be closed over a modal dialog that opens ${isOpenFirst ? 'before' : 'after'} it`, () =>
    show('<elko-toasts id="toasts"></elko-toasts><dialog style="scale: 1; overflow: hidden"><input></dialog>', async (page) => {
      const steps = ['document.querySelector("dialog").showModal()', 'toasts.show({ message: "Failed", type: "error" })']
      for (const step of isOpenFirst ? steps : steps.reverse()) await page.evaluate(step)
      assert.deepEqual([await names(page, 'StaticText'), (await spoken(page, 'alert')).length], [['Failed'], 1])
      const boxes = await page.$$eval(':is(elko-toasts, [elko-toasts]) >>> section', (all) =>
        all.map((section) => ['right', 'bottom', 'width'].map((side) => section.getBoundingClientRect()[side])))
      assert.deepEqual(boxes[1], boxes[0])
      await page.click('[elko-toasts] >>> button')
      assert.deepEqual(await page.$eval('dialog', ({ open, innerHTML }) => [open, innerHTML, document.activeElement.localName]), [true, '<input>', 'input'])
    }))
}

it('a link selects its tab and scrolls to its target, at load, when it is clicked again, and on Back', () => show(
  `<a id="link" href="#deep">Go</a> <a id="other" href="#a">A</a><elko-tabs><p id="a">A</p>
    <div id="b"><p style="height: 3000px"></p><h2 id="deep">Deep</h2><input id="next"></div></elko-tabs>`,
  async (page) => {
    const arrived = () => page.waitForFunction(() => document.querySelector('elko-tabs').selected === 'b' && scrollY > 2000)
    await arrived()
    await page.click('elko-tabs >>> [role=tab]')
    await page.click('#link')
    await arrived()
    await page.keyboard.press('Tab')
    assert.equal(await page.evaluate('document.activeElement.id'), 'next')
    await page.click('#other')
    assert.equal(await page.$eval('elko-tabs', ({ selected }) => selected), 'a')
    await page.evaluate('history.back()')
    await page.waitForFunction(() => document.querySelector('elko-tabs').selected === 'b')
  },
  '#deep',
))

it('a print of what never loads fails, one of a slow document waits, and neither prints the next', () => show('', async (page) => {
  await (await page.browser().target().createCDPSession()).send('Browser.setDownloadBehavior', { behavior: 'deny' })
  const outcomes = await page.evaluate((paths) => Promise.all(paths.map(async (src) => {
    const frame = document.body.appendChild(Object.assign(document.createElement('elko-print-frame'), { src }))
    const heard = []
    frame.addEventListener('printed', () => heard.push('printed'))
    frame.addEventListener('print-failed', (event) => (event.preventDefault(), heard.push(event.detail.message.split(`${src} `)[1])))
    if (src === '/silent') frame.timeout = 100
    frame.print()
    await new Promise((resolve) => ['printed', 'print-failed'].forEach((type) => frame.addEventListener(type, resolve)))
    frame.srcdoc = 'Next'
    await new Promise((resolve) => frame.addEventListener('loaded', resolve))
    return heard.join()
  })), Object.keys(ANSWERS))
  assert.deepEqual(outcomes, [
    'answered with status 204', 'is a download', 'is a download', 'answered with status 204', 'did not load within 100 ms', 'printed',
  ])
}))

it('a print that is overtaken in a later task fails, and the next document is not printed unasked', () => show('', async (page) => {
  const heard = await page.evaluate(async () => {
    const frame = document.body.appendChild(Object.assign(document.createElement('elko-print-frame'), { src: '/silent' }))
    const heard = []
    frame.addEventListener('printed', () => heard.push('printed'))
    frame.addEventListener('print-failed', (event) => (event.preventDefault(), heard.push(event.detail.message)))
    frame.print()
    await new Promise((resolve) => setTimeout(resolve))
    frame.srcdoc = 'Next'
    await new Promise((resolve) => frame.addEventListener('loaded', resolve))
    return heard
  })
  assert.deepEqual(heard, ['elko: <elko-print-frame> cannot print: its document was replaced before it had loaded'])
}))
