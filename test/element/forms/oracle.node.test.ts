// One table of actions, with real keys, clicks and IME, on built-in controls and on ours. The built-in ones are right.
import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { WAYS } from './controls.js'
import { DEFINITIONS, openControls } from './site.js'

const RECORDER = '<script type="module" src="/test/element/forms/recorder.js"></script>'
const SERVED = ['shadow', 'light', 'lit', 'deep']
const UPPER_CASING = `const { selectionStart: at } = this; this.value = this.value.toUpperCase(); this.setSelectionRange(at, at)`
const BUILT_IN = {
  text: 'input',
  upper: `input oninput="if (!event.isComposing) { ${UPPER_CASING} }"`,
  amount: 'input',
  count: 'input type="number" min="-9"',
  email: 'input type="email" pattern=".*org"',
  check: 'input type="checkbox"',
  radio: 'input type="radio"',
  button: 'button',
}

/** `<@kind …>` and `</@kind>` stand for a control. */
function build(markup, way) {
  if (way) return markup.replace(/<(\/?)@/g, `<$1${way}-`)
  return markup.replace(/<@(\w+)/g, (_, kind) => `<${BUILT_IN[kind]}`).replace(/<\/@(\w+)>/g, (_, kind) => (kind === 'button' ? '</button>' : ''))
}

const keys = (...names) => async (page) => {
  for (const [key, modifier] of names.map((name) => name.split('+').reverse())) {
    if (modifier) await page.keyboard.down(modifier)
    await page.keyboard.press(key)
    if (modifier) await page.keyboard.up(modifier)
  }
}
const type = (text) => (page) => page.keyboard.type(text)
const click = (selector) => (page) => page.click(selector)
const run = (script) => (page) => page.evaluate(`{ ${script} }`)
const compose = (text, ...drafts) => async (page) => {
  const session = await page.createCDPSession()
  for (const draft of drafts) await session.send('Input.imeSetComposition', { text: draft, selectionStart: draft.length, selectionEnd: draft.length })
  await session.send('Input.insertText', { text })
}
/** A number prop has nothing to announce for a key that leaves the number as it is. */
const withoutEvents = (action) => async (page) => (await action(page), page.evaluate('void snapshot()'))

const FIELD = '<label id="l" for="a">Name</label><@text id="a" name="a" value="x" required></@text>'
const SEND = '<@button id="b" name="go" value="1">Send</@button>'
const RESET = '<@button id="br" type="reset">Reset</@button>'
const RADIOS = ['s', 'm', 'l', 'xl'].map((size) =>
  `<label><@radio id="${size}" name="size" value="${size}" ${{ s: 'required', l: 'disabled' }[size] ?? ''}></@radio><i id="l${size}">${size}</i></label>`).join('')

const TABLE = {
  'typing and leaving': [
    `${FIELD}<input id="z" name="z">`,
    click('#l'), keys('End'), type('yz'), keys('Tab'), keys('Shift+Tab', 'End'), type('q'), keys('Backspace', 'Tab'),
  ],
  'Enter, and a required field': [
    FIELD + SEND,
    keys('Tab', 'End'), type('y'), keys('Enter'), keys('Control+a', 'Delete'), keys('Enter'), type('z'), keys('Enter'),
  ],
  'Enter with no button': [FIELD, keys('Tab'), keys('Enter'), run(`f.append(Object.assign(document.createElement('input'), { id: 'z', name: 'z' }))`), keys('Enter')],
  'Enter that is stopped or prevented': [
    FIELD + SEND,
    keys('Tab'), run('f.onkeydown = f.onkeypress = (event) => event.stopPropagation()'), keys('Enter'),
    run('f.onkeypress = () => false'), keys('Enter'), run('f.onkeypress = null; f.onkeydown = () => false'), keys('Enter'),
  ],
  'a field and a button that name their form': [
    `</form><form id="other"><@text id="a" name="a" form="f" value="x"></@text><button id="wrong"></button><@button id="b" name="go" form="f" formaction="/there">Go</@button>`,
    keys('Tab'), keys('Enter'), click('#b'),
  ],
  'focus by script, disabling and a custom message': [
    `<fieldset id="set">${FIELD}</fieldset><input id="z" name="z">`,
    click('#z'), run('a.focus()'), run('a.blur()'), run('a.click()'), run('a.setCustomValidity("Taken"); f.reportValidity()'), run('a.setCustomValidity(""); a.blur()'),
    run('a.disabled = true'), run('a.focus()'), click('#l'), type('q'), run('a.disabled = false; set.disabled = true'), run('z.focus()'), keys('Shift+Tab'), type('q'),
    run('set.disabled = false; a.focus()'),
  ],
  'reset': [
    `${FIELD}<@check id="c" name="c" checked></@check>${RESET}`,
    run('f.reset()'), keys('Tab', 'End'), type('y'), keys('Tab', 'Space'), click('#br'), click('#br'), run('a.focus()'), keys('End'), type('z'),
    run('f.reset()'), keys('Tab'), run('a.setAttribute("value", "new"); f.reset(); a.focus()'), keys('End'), type('!'),
  ],
  'a number typed into a text input': [
    '<@amount id="a" name="a" value="3"></@amount><input id="z" name="z">',
    keys('Tab'), withoutEvents(type('-0.04')), keys('Tab'), keys('Shift+Tab'), withoutEvents(type('-1e-7')), keys('Tab'),
  ],
  'a number typed over a default': [
    '<@count id="a" name="a" value="3"></@count><input id="z" name="z">',
    keys('Tab'), withoutEvents(type('-5')), keys('Tab'), withoutEvents(keys('Shift+Tab', 'End', 'Backspace', 'Backspace', '-', '1', '0')), keys('Tab'), run('f.reportValidity()'),
    withoutEvents(async (page) => (await keys('Control+a', '-')(page), run('f.reset(); a.blur()')(page))),
  ],
  'upper-casing, in the middle and through an IME': [
    '<@upper id="a" name="a" value="AD"></@upper>',
    keys('Tab', 'Home', 'ArrowRight'), withoutEvents(type('bc')), withoutEvents(compose('你好', 'n', 'ni', 'nih')), withoutEvents(type('e')),
  ],
  'an IME': [FIELD + SEND, keys('Tab', 'End'), compose('你好', 'n', 'ni', 'nih'), keys('Enter')],
  'the validity of an inner input': [
    `<@email id="a" name="a"></@email>${SEND}`,
    keys('Tab'), type('a'), type('@b'), withoutEvents(keys('Enter')), type('.org'), keys('Enter'), run('a.value = "no"'), run('a.blur()'), run('f.reportValidity()'), run('f.reset()'),
  ],
  'a checkbox': [
    `<label id="l" for="a">Agree</label><@check id="a" name="a" value="yes" required></@check>${SEND}`,
    keys('Tab'), keys('Space'), keys('Enter'), keys('Space'), withoutEvents(click('#l')), run('a.blur()'), withoutEvents(run('a.click()')), run('a.disabled = true'), click('#l'),
  ],
  'radios': [
    `${RADIOS}<@radio id="o" name="other"></@radio><input id="z" name="z">`,
    keys('Tab'), keys('Space'), keys('ArrowDown'), keys('ArrowRight'), keys('ArrowDown'), keys('ArrowUp'), keys('Tab'), keys('Shift+Tab'),
    withoutEvents(click('#lm')), withoutEvents(click('#ll')), run('s.checked = true'), run('z.focus()'), keys('Shift+Tab', 'Shift+Tab'), run('f.dir = "rtl"'), keys('ArrowLeft'),
    run('f.reset()'), run('z.focus()'), run('s.required = false'), run('o.checked = m.checked = true; o.name = "size"'),
  ],
  'radios that start checked, and Enter': [
    `<@radio id="s" name="size" value="s" checked></@radio><@radio id="m" name="size" value="m" checked></@radio>${SEND}`,
    keys('Tab'), keys('ArrowUp'), keys('Enter'), run('f.reset()'), run('f.onclick = () => false'), withoutEvents(click('#s')),
  ],
  'buttons': [
    `<input id="a" name="a" required><@button id="bn" type="button">No</@button>${SEND}<@button id="bd" name="go" value="draft" formnovalidate>Draft</@button>`,
    click('#bd'), withoutEvents(click('#b')), type('x'), keys('Enter'), click('#bn'), keys('Tab'), keys('Space'), keys('Enter'), run('bd.click()'),
    run('b.onclick = (event) => event.stopPropagation()'), click('#b'), run('b.onclick = () => false'), click('#b'), run('b.onclick = null; a.focus(); b.disabled = true'),
    keys('Enter'), run('b.click(); b.type = "button"'), keys('Enter'),
  ],
}

let site
before(async () => (site = await openControls()))
after(() => site.close())

for (const [title, [markup, ...actions]] of Object.entries(TABLE)) {
  it(title, () => site.show('', false, async (page) => {
    const warnings = []
    page.on('console', (message) => message.text().startsWith('elko') && warnings.push(message.text()))
    const play = async (way, isServed) => {
      const address = await site.address(`<form id="f">${build(markup, way)}</form>${way ? DEFINITIONS : ''}${RECORDER}`, isServed)
      await page.goto(new URL(address, page.url()).href)
      const states = [await page.evaluate('snapshot()')]
      for (const action of actions) {
        await action(page)
        states.push(await page.evaluate('snapshot()'))
      }
      return states
    }
    const expected = await play()
    for (const way of Object.keys(WAYS)) {
      for (const isServed of SERVED.includes(way) ? [false, true] : [false]) {
        const label = `${way}${isServed ? ', served' : ''}`
        const found = await play(way, isServed)
        expected.forEach((state, step) => assert.deepEqual(found[step], state, `${label}, step ${step}: ${JSON.stringify(found[step])}, not ${JSON.stringify(state)}`))
      }
    }
    assert.deepEqual(warnings, [])
  }))
}
