// Server-rendered controls in a form that is submitted before their script has come.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { after, before, it } from 'node:test'
import { DEFINITIONS, loaderFor, openControls } from './site.js'

const ENTRIES = '`${new URLSearchParams(new FormData(f))}`'
const ALL = 'a=%3C%22%26&n=1&c=yes&r=m&far=away'

const form = (way, island = '') => `<form id="f" action="0.html"><input id="first">
  <@text id="a" name="a" value="&lt;&quot;&amp;"></@text> <@amount name="n"></@amount> <@text name="off" disabled></@text>
  <fieldset disabled><@text name="off"></@text></fieldset> <@check name="c" value="yes" checked></@check> <@check name="no"></@check>
  <@radio name="r" value="s"></@radio> <@radio name="r" value="m" checked></@radio> <@button name="go" value="1">Go</@button>
  </form><@text name="far" form="f" value="away"></@text>`.replace(/<@(\w+)/g, `<${way}-$1 ${island}`).replace(/<\/@/g, `</${way}-`)

/** Loads the definitions once `arrive()` has been called, or fails to after `fail()`. */
const loader = (way) => `<script type="module">
  import { islands } from '/dist/browser/islands.js'
  const gate = new Promise((resolve, reject) => Object.assign(window, { arrive: resolve, fail: reject }))
  const load = () => gate.then(() => import('/controls.js'))
  islands(Object.fromEntries(['text', 'amount', 'check', 'radio', 'button'].map((kind) => ['${way}-' + kind, load])))
  window.sent = []
  window.faults = 0
  addEventListener('elko-error', (event) => (faults++, event.preventDefault()))
  f.onsubmit = (event) => (sent.push('' + new URLSearchParams(new FormData(f, event.submitter))), false)
</script>`

let site
before(async () => (site = await openControls()))
after(() => site.close())

const pressEnter = async (page) => (await page.focus('#first'), page.keyboard.press('Enter'))
const waitFor = (page, condition) => page.waitForFunction(condition, { timeout: 5000 })

for (const way of ['shadow', 'light', 'deep']) {
  it(`with no script, Enter submits every field and the button (${way})`, () => site.show(form(way), true, async (page) => {
    await Promise.all([page.waitForNavigation(), pressEnter(page)])
    assert.equal(new URL(page.url()).search, `?${ALL.replace('&far', '&go=1&far')}`)
  }))

  it(`each field is submitted once, whenever its definition comes (${way})`, async () => {
    const early = '<script type="module" async src="/controls.js" blocking="render"></script>'
    for (const markup of [form(way) + DEFINITIONS, early + form(way), form(way, 'defer-hydration') + DEFINITIONS]) {
      await site.show(markup, true, async (page) => {
        await waitFor(page, 'a.matches(":defined")')
        assert.deepEqual(await page.evaluate(`[${ENTRIES}, document.querySelectorAll(':is(input,button)[elko-part]').length]`), [ALL, 0])
      })
    }
  })

  it(`a form of untouched islands is sent without waiting for them (${way})`, () => site.show(form(way, 'island="interaction"') + loader(way), true, async (page) => {
    await pressEnter(page)
    assert.deepEqual(await page.evaluate('sent'), [ALL.replace('&far', '&go=1&far')])
  }))

  it(`a form waits for an island that has been typed into (${way})`, () => site.show(form(way, 'island="media:print"') + loader(way), true, async (page) => {
    await page.focus('#first')
    await page.keyboard.press('Tab')
    await page.keyboard.type('typed')
    await pressEnter(page)
    await pressEnter(page)
    assert.deepEqual(await page.evaluate('sent'), [])
    await page.evaluate('arrive()')
    await waitFor(page, 'sent.length')
    assert.deepEqual(await page.evaluate(`[sent, ${ENTRIES}]`), [['a=typed&n=1&c=yes&r=m&go=1&far=away'], 'a=typed&n=1&c=yes&r=m&far=away'])
  }))
}

it('the page hears once of what was typed before the script', async () => {
  for (const way of ['shadow', 'light', 'wrapped']) {
    await site.show(`<form id="f"><${way}-text id="a" name="a"></${way}-text><${way}-text name="b" value="x"></${way}-text></form>`, true, async (page) => {
      await page.keyboard.press('Tab')
      await page.keyboard.type('early')
      await page.evaluate('heard = []; f.oninput = f.onchange = ({ type, target }) => heard.push(type + target.name + target.value); import("/controls.js")')
      assert.deepEqual(await page.evaluate('heard'), ['inputaearly', 'changeaearly'])
    })
  }
})

const single = (attributes) => `<form id="f"><input id="first"><shadow-text id="a" name="a" island="media:print" ${attributes}></shadow-text></form>${loader('shadow')}`

it('a required island that is empty is woken, and stops the form', () => site.show(single('required'), true, async (page) => {
  await pressEnter(page)
  await page.evaluate('arrive()')
  await waitFor(page, 'document.activeElement === a')
  assert.deepEqual(await page.evaluate('sent'), [])
}))

const VERSION_1 = single('value="old" elko-ssr="1"').replace('></shadow-text>', '><template shadowrootmode="open"><p><input value="old"></p></template><!--/elko--></shadow-text>')

for (const [title, markup] of [['in markup of format 1', VERSION_1], ['that no server has rendered', single('value="old"')]]) {
  it(`a form waits for an island ${title}`, () => site.show(markup, false, async (page) => {
    await pressEnter(page)
    await page.evaluate('arrive()')
    await waitFor(page, 'sent.length')
    assert.deepEqual(await page.evaluate('sent'), ['a=old'])
  }))
}

it('a form that would lose a field is not sent if the island fails to load', () => site.show(VERSION_1, false, async (page) => {
  await pressEnter(page)
  await page.evaluate('fail(Error("offline"))')
  await waitFor(page, 'faults')
  assert.deepEqual(await page.evaluate('new Promise((resolve) => setTimeout(resolve, 50, sent))'), [])
}))

it('a form in markup of format 2 has the same fields before and after its script', async () => {
  // What a released server wrote. Never regenerate it.
  const markup = readFileSync(new URL('../../server/format-v2-form.html', import.meta.url), 'utf8')
  for (const script of ['', DEFINITIONS]) {
    await site.show(markup + script, false, async (page) => {
      assert.deepEqual(await page.evaluate(`[${ENTRIES}, a.matches(':defined')]`), ['a=x&c=on&e=', !!script])
    })
  }
})

for (const way of ['shadow', 'light', 'mixed', 'flat']) {
  const asleep = (markup, use) => site.show(
    `<form id="f" onsubmit="window.submits = (window.submits ?? 0) + 1; return false">${markup}</form>${loaderFor(way)}`
      .replace(/<@(\w+)/g, `<${way}-$1 island="interaction" style="display: inline-block"`).replace(/<\/@/g, `</${way}-`), true, use)
  const settled = (page, expression) => page.evaluate(`new Promise((resolve) => setTimeout(resolve, 100)).then(() => ${expression})`)

  it(`the first click counts, on a sleeping checkbox or on its label (${way})`, () => asleep(
    '<label id="l" for="a">A</label><@check id="a" name="a"></@check><@check id="b" name="b"></@check><label><i id="m">C</i><@check name="c"></@check></label>', async (page) => {
      for (const [target, entries] of [['#l', 'a=on'], ['#b', 'a=on&b=on'], ['#m', 'a=on&b=on&c=on']]) {
        await page.click(target)
        await waitFor(page, `${ENTRIES} === '${entries}'`)
        assert.equal(await settled(page, ENTRIES), entries)
      }
    }))

  it(`a sleeping radio wakes to lose its tick (${way})`, () => asleep('<@radio id="a" name="r" value="a" checked></@radio><@radio id="b" name="r" value="b"></@radio>', async (page) => {
    await page.click('#b')
    await waitFor(page, '!a.hasAttribute("elko-ssr")')
    assert.equal(await settled(page, ENTRIES), 'r=b')
  }))

  it(`Enter presses a sleeping button once, and the focus stays (${way})`, () => asleep('<@text id="a" name="a"></@text><@button name="go">Go</@button>', async (page) => {
    await page.click('#a')
    await waitFor(page, '!a.hasAttribute("elko-ssr")')
    await page.keyboard.press('Enter')
    assert.deepEqual(await settled(page, '[submits, a.contains(document.activeElement)]'), [1, true])
  }))

  it(`Enter counts a sleeping field, and a fieldset frees a sleeping button (${way})`, () => asleep(
    '<@text id="a" name="a"></@text><@text name="b"></@text></form><form onsubmit="window.submits = 1; return false"><fieldset id="set" disabled><@button id="go">Go</@button></fieldset>', async (page) => {
      await page.click('#a')
      await waitFor(page, '!a.hasAttribute("elko-ssr")')
      await page.keyboard.press('Enter')
      assert.equal(await settled(page, 'window.submits'), undefined)
      await page.evaluate('set.disabled = false')
      await waitFor(page, '!go.hasAttribute("elko-ssr")')
      await page.click('#go')
      await waitFor(page, 'window.submits')
    }))
}
