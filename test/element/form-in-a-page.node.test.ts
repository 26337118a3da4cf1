// What only real keystrokes and a real history can show.
import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'

const PAGES = {
  '/away.html': '<p>Away</p>',
  '/form.html': `<form><x-field name="a"></x-field><x-tags name="b"></x-tags><button>Send</button></form>
    <script type="module">
      import { defineElement, formControl, h, prop } from '/dist/browser/elko.js'
      defineElement('x-field', { params: { value: prop.string('') }, form: formControl('value') },
        ({ value }) => h('input', { 'bind:value': value }))
      defineElement('x-tags', { params: { value: prop.value([]) }, form: formControl('value') }, () => null)
      window.heard = []
      for (const type of ['input', 'change']) document.addEventListener(type, event => heard.push(type + event.target.value))
    </script>`,
}

let site
before(async () => {
  ensureBuilt()
  const serve = ({ path }) => PAGES[path] && htmlPage(PAGES[path])
  // Without this the page itself would be kept, and nothing restored.
  site = await openSite({ rootDir: root, plugins: [{ name: 'pages', serve }] }, ['--disable-back-forward-cache'])
})
after(() => site.close())

it('typing fires input for each key and change when the user leaves, as a built-in input does', () =>
  site.visit('form.html', async page => {
    await page.type('x-field >>> input', 'ab')
    await page.keyboard.press('Tab')
    assert.deepEqual(await page.evaluate('heard'), ['inputa', 'inputab', 'changeab'])
  }))

it('Enter in a text field submits the form', () =>
  site.visit('form.html', async page => {
    await page.evaluate('document.forms[0].onsubmit = event => (heard.push(event.submitter.textContent), false)')
    await page.type('x-field >>> input', 'a\n')
    assert.deepEqual(await page.evaluate('heard'), ['inputa', 'changea', 'Send'])
  }))

it('a form control is restored on the way back', () =>
  site.visit('form.html', async page => {
    await page.type('x-field >>> input', 'kept')
    await page.evaluate('document.querySelector("x-tags").value = [1, 2]; window.isFirstLoad = true')
    await page.goto(page.url().replace('form', 'away'))
    await page.goBack()
    await page.waitForFunction('document.querySelector("x-field").value', { timeout: 5000 })
    const state = await page.evaluate('[!!window.isFirstLoad, [...new FormData(document.forms[0])].join(" ")]')
    assert.deepEqual(state, [false, 'a,kept b,1 b,2'])
  }))
