// Whole pages, rendered in Node and woken by the files in dist/browser, under real keys and a real pointer.
import './all.js'
import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { renderElements } from 'elko/server'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { samples } from './samples.js'

const script = path => `<script type="module" src="/dist/browser/${path}.js"></script>`
const pages = {}
let site

before(async () => {
  ensureBuilt()
  for (const [name, { markup }] of Object.entries(samples)) {
    const body = `<button>Before</button>${markup}<button id="after">After</button>`
    pages[`/${name}.html`] = body + script(`elements/${name}`)
    pages[`/served-${name}.html`] = await renderElements(body) +
      `<script>
        window.served = [...document.querySelector('elko-${name}').shadowRoot.querySelectorAll(':not(style)')]
      </script>` + script('hydrate') + script(`elements/${name}`)
  }
  const serve = ({ path }) => pages[path] && htmlPage(pages[path])
  site = await openSite({ rootDir: root, plugins: [{ name: 'pages', serve }] })
})
after(() => site.close())

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

for (const [name, { text }] of Object.entries(samples)) {
  it(`elko-${name} loads alone, on the core in elko.js`, () => site.visit(`${name}.html`, async page => {
    const found = await page.$eval(`elko-${name}`, async element => {
      const { observable } = await import('/dist/browser/elko.js')
      const tags = ['table', 'combobox', 'tabs', 'toasts', 'print-frame']
        .filter(tag => customElements.get(`elko-${tag}`))
      return [tags, Object.getPrototypeOf(element.observables.label) === Object.getPrototypeOf(observable())]
    })
    assert.deepEqual(found, [[name], true])
  }))

  it(`elko-${name} renders in Node, and the browser adopts it`, () => site.visit(`served-${name}.html`, async page => {
    assert.ok(pages[`/served-${name}.html`].split('<template')[1].includes(text))
    const state =
      await page.evaluate('[served.every(node => node.isConnected), !!document.querySelector("[elko-ssr]")]')
    assert.deepEqual(state, [true, false])
  }))
}

it('the table is one tab stop after its filter', () => site.visit('table.html', async page => {
  await press(page, 'Tab', 'Tab', '5', 'Tab', 'ArrowDown', 'Space', 'Tab')
  const state = await page.$eval('elko-table', table => [table.selected, document.activeElement.id])
  assert.deepEqual(state, [[1, 5], 'after'])
}))

it('the combobox chooses on Tab, and on a click', () => site.visit('combobox.html', async page => {
  const state = () => page.$eval('elko-combobox', box => [box.value, document.activeElement.localName])
  await press(page, 'Tab', 'Tab', 'f', 'ArrowDown', 'Tab')
  assert.deepEqual(await state(), ['Fig', 'button'])
  await page.click('elko-combobox >>> button')
  await page.click('elko-combobox >>> [role=option]')
  assert.deepEqual(await state(), ['p', 'elko-combobox'])
}))

it('Space selects a tab, and Tab goes on to its panel', () => site.visit('tabs.html', async page => {
  await page.$eval('elko-tabs', tabs => (tabs.activation = 'manual'))
  await press(page, 'Tab', 'Tab', 'ArrowLeft', 'Space', 'Tab')
  const state = await page.$eval('elko-tabs', tabs => [tabs.selected, tabs.shadowRoot.activeElement.role])
  assert.deepEqual(state, ['a', 'tabpanel'])
}))

it('toasts run out after one is closed with the pointer', () => site.visit('toasts.html', async page => {
  await page.$eval('elko-toasts', toasts => toasts.show({ message: 'Stays', duration: 0 }))
  await page.hover('elko-toasts >>> button')
  await page.$eval('elko-toasts', toasts => toasts.show({ message: 'Brief', duration: 1 }))
  await page.click('elko-toasts >>> button')
  await page.mouse.move(0, 0)
  await page.waitForSelector('elko-toasts >>> button', { hidden: true, timeout: 10_000 })
}))

it('the print frame prints, but not an error page', () => site.visit('served-print-frame.html', async page => {
  const heard = await page.$eval('elko-print-frame', async frame => {
    const types = []
    const { contentWindow } = frame.shadowRoot.querySelector('iframe')
    contentWindow.addEventListener('beforeprint', ({ type }) => types.push(type))
    frame.print()
    frame.src = '/missing.html'
    frame.print()
    const { detail } = await new Promise(resolve => frame.addEventListener('print-failed', resolve))
    return [...types, detail.message.split(' ').at(-1)]
  })
  assert.deepEqual(heard, ['beforeprint', '404'])
}))
