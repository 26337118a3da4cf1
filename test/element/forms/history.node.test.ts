// What only a real history can show.
import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { DEFINITIONS, loaderFor, openControls } from './site.js'

const ENTRIES = '`${new URLSearchParams(new FormData(document.forms[0]))}`'
let site
before(async () => (site = await openControls()))
after(() => site.close())

async function goAwayAndBack(page) {
  await page.evaluate('window.isFirstLoad = true')
  await page.goto(new URL('0.html', page.url()).href)
  await page.goBack()
  assert.equal(await page.evaluate('window.isFirstLoad'), undefined)
}

it('a control is restored on the way back, even with a value that is not text', () => site.show(
  `<form id="f"><shadow-text id="a" name="a"></shadow-text><x-tags id="b" name="b"></x-tags></form>${DEFINITIONS}
  <script type="module">
    import { defineElement, formControl, prop } from '/dist/browser/elko.js'
    defineElement('x-tags', { params: { value: prop.value([]) }, form: formControl('value') }, () => null)
  </script>`, false, async (page) => {
    await page.type('#a', 'kept')
    await page.evaluate('b.value = [1, 2]')
    await goAwayAndBack(page)
    await page.waitForFunction('a.value && b.value.length', { timeout: 5000 })
    assert.equal(await page.evaluate(ENTRIES), 'a=kept&b=1&b=2')
  }))

for (const way of ['shadow', 'light', 'deep']) {
  for (const isServed of [false, true]) {
    it(`after Back, a control that starts late resets to its attribute (${way}${isServed ? ', served' : ''})`, () => site.show(
      `<form id="f"><${way}-text id="a" name="a" value="start" defer-hydration></${way}-text></form>${DEFINITIONS}`, isServed, async (page) => {
        await page.evaluate('a.removeAttribute("defer-hydration")')
        await page.keyboard.press('Tab')
        await page.keyboard.type('kept')
        await goAwayAndBack(page)
        await page.waitForFunction('a.value === "kept"', { timeout: 5000 })
        await page.evaluate('a.removeAttribute("defer-hydration")')
        assert.equal(await page.evaluate(ENTRIES), 'a=kept')
        await page.evaluate('f.reset()')
        assert.equal(await page.evaluate(ENTRIES), 'a=start')
      }))
  }
}

const LATE = '<script>onload = () => setTimeout(() => import("/controls.js"), 50)</script>'
const SCRIPTS = { 'definitions': ['', DEFINITIONS], 'islands': ['', loaderFor('shadow', 'light')], 'late definitions': ['id="f"', LATE] }

for (const [title, [id, script]] of Object.entries(SCRIPTS)) {
  it(`a server-rendered form is restored whole, with ${title}`, () => site.show(
    `<form ${id}><shadow-text id="a" name="a" island="interaction"></shadow-text><input id="b" name="b">
      <light-text id="c" name="c" island="interaction"></light-text><shadow-check name="d" checked island="interaction"></shadow-check></form>${script}`, true, async (page) => {
      const type = async (field) => {
        await page.keyboard.press('Tab')
        await page.waitForFunction(`!${field}.hasAttribute('elko-ssr')`, { timeout: 5000 })
        await page.keyboard.type(field)
      }
      for (const field of ['a', 'b', 'c']) await type(field)
      await goAwayAndBack(page)
      await page.keyboard.press('Tab')
      await page.waitForFunction(`${ENTRIES} === 'a=a&b=b&c=c&d=on' && a.shadowRoot.querySelector('input').value === 'a'`, { timeout: 5000 })
    }))
}
