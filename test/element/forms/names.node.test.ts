// A control's name and description, as Chromium's accessibility tree has them. A built-in input's are right.
import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { WAYS } from './controls.js'
import { DEFINITIONS, openControls } from './site.js'

const PAGE = `
  <label for="a" id="la">By <b>for</b></label> <@text id="a" required></@text>
  <label>Around <@text id="b" value="x"></@text></label>
  <label for="c">Loses</label> <@text id="c" aria-label="By attribute" aria-describedby="hint later"></@text>
  <@email id="d" aria-labelledby="one two"></@email> <i id="one">One</i> <i id="two" hidden>Two</i> <p id="hint">A hint</p>
  <label><@check id="e"></@check> Agree</label>
  <label><@radio id="f" name="r" checked></@radio> Small</label> <@radio id="g" name="r" aria-label="Large"></@radio>
  <@button id="h" aria-describedby="hint">Send</@button> <@button id="i" aria-label="Close">×</@button>`
const BUILT_IN = { text: 'input', email: 'input', check: 'input type="checkbox"', radio: 'input type="radio"', button: 'button' }
const CHANGES = [
  '',
  'la.lastChild.textContent = "text"; hint.append(" more"); c.ariaLabel = "Changed"',
  'document.body.insertAdjacentHTML("beforeend", "<p id=later>An error</p><label for=d id=ld>Late</label>")',
  'd.removeAttribute("aria-labelledby"); c.removeAttribute("aria-label"); hint.remove(); la.htmlFor = "none"; a.required = false',
]

let site
before(async () => (site = await openControls()))
after(() => site.close())

async function controlsAfterEachChange(markup, isServed) {
  const found = []
  await site.show(markup, isServed, async (page) => {
    const session = await page.createCDPSession()
    for (const change of CHANGES) {
      await page.evaluate(`{ ${change} }`)
      const { nodes } = await session.send('Accessibility.getFullAXTree')
      const flag = (node, name) => node.properties.find((each) => each.name === name)?.value.value
      found.push(nodes
        .filter((node) => /^(textbox|checkbox|radio|button)$/.test(node.role?.value) && node.name.value !== '?')
        .map((node) => [node.role.value, node.name.value.trim(), node.description?.value, flag(node, 'required'), flag(node, 'checked')].join('|'))
        .sort())
    }
  })
  return found
}

it('a page names and describes the control in a view as it does a built-in one', async () => {
  const expected = await controlsAfterEachChange(PAGE.replace(/<@(\w+)/g, (_, kind) => `<${BUILT_IN[kind]}`).replace(/<\/@(button)?\w*>/g, (_, tag) => (tag ? '</button>' : '')))
  assert.ok(expected[2].includes('textbox|Changed|A hint more An error|false|'))
  for (const way of Object.keys(WAYS)) {
    const found = await controlsAfterEachChange(PAGE.replace(/<(\/?)@/g, `<$1${way}-`) + DEFINITIONS, way === 'light' || way === 'deep')
    assert.deepEqual({ [way]: found }, { [way]: expected })
  }
})
