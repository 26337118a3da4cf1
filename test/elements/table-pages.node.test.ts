// The table under real keys and a real wheel, and as the accessibility tree has it.
import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { root } from '../../scripts/root.mjs'
import { typescriptPlugin } from '../../scripts/serve/typescript.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'

const PAGE = htmlPage(`<button id="before">Before</button><elko-table></elko-table><button id="after">After</button>
<script type="module" src="/elements/table/index.ts"></script>
<script>
  const table = document.querySelector('elko-table')
  const log = []
  table.addEventListener('row-activated', ({ detail }) => log.push(detail.key))
  const nodesOf = (markup) => document.createRange().createContextualFragment(markup)
  const many = (length) => Array.from({ length }, (_, id) => ({ id }))
  const part = (selector) => table.shadowRoot.querySelector(selector)
  function place() {
    let node = document.activeElement
    while (node.shadowRoot?.activeElement) node = node.shadowRoot.activeElement
    return node.id || (node.role ?? node.localName) + ' ' + node.textContent.slice(0, 20)
  }
  function topRow() {
    const [row, header] = [part('.body > :not(.apart)'), part('[part=header]').getBoundingClientRect()]
    return Math.round(row.ariaRowIndex - 2 + (header.bottom - row.getBoundingClientRect().top) / header.height)
  }
  customElements.define('x-late', class extends HTMLElement {
    connectedCallback() {
      setTimeout(() => (this.attachShadow({ mode: 'open' }).innerHTML = '<button>Late</button>'))
    }
  })
</script>`)
const LINKS = `
  table.columns = ['id', { key: 'id', render: (id) => nodesOf('<a href="#' + id + '">Open</a><x-late></x-late>') }]
  table.rows = many(300)`
let site

before(async () => {
  const serve = ({ path }) => path === '/table.html' ? PAGE : undefined
  const plugins = [{ name: 'page', serve }, typescriptPlugin()]
  const nodeResolve = { browser: true, exportConditions: ['elko-source'] }
  // Unlike an emulated scale, this one lowers the height that the browser can lay out.
  site = await openSite({ rootDir: root, nodeResolve, plugins }, ['--force-device-scale-factor=5'])
})
after(() => site.close())

const visit = (script, use) => site.visit('table.html', async page => {
  await page.evaluate(script)
  await use(page)
})

/** Where the focus is after each key. */
async function walk(page, ...keys) {
  const places = []
  for (const key of keys) {
    const [name, modifier] = key.split('+').reverse()
    if (modifier) await page.keyboard.down(modifier)
    await page.keyboard.press(name)
    if (modifier) await page.keyboard.up(modifier)
    places.push(await page.evaluate('place()'))
  }
  return places
}

it('single-tab-stop makes a table of links one stop, with a way into each cell', () =>
  visit(`table.singleTabStop = true; ${LINKS}`, async page => {
    await page.waitForSelector('elko-table >>> x-late >>> button')
    assert.deepEqual(await walk(page, 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'ArrowDown', 'Enter', 'ArrowRight'),
      ['before', 'columnheader id', 'after', 'columnheader id', 'gridcell 0', 'gridcell 0', 'gridcell Open'])
    assert.deepEqual(await walk(page, 'Enter', 'Tab', 'Escape', 'F2', 'F2', 'F2'),
      ['a Open', 'button Late', 'gridcell Open', 'a Open', 'gridcell Open', 'a Open'])
    assert.deepEqual(await walk(page, 'Tab', 'Tab', 'Shift+Tab'), ['button Late', 'after', 'gridcell Open'])
    await walk(page, 'ArrowDown', 'Enter', 'Enter')
    assert.deepEqual(await page.evaluate('[location.hash, log]'), ['#1', [0]])
    await page.evaluate('table.singleTabStop = false')
    assert.deepEqual(await walk(page, 'Tab', 'Tab'), ['button Late', 'a Open'])
  }))

it('without it, links are tab stops and Enter activates their row', () => visit(LINKS, async page => {
  await walk(page, 'Tab', 'Tab', 'ArrowDown', 'ArrowRight')
  assert.deepEqual(await walk(page, 'Enter', 'Tab'), ['gridcell Open', 'a Open'])
  assert.deepEqual(await page.evaluate('log'), [0])
}))

it('typing goes on in a cell whose every key sets the rows', () => visit(`
  const render = (note, { id }) => Object.assign(document.createElement('input'), {
    value: note ?? '',
    oninput: ({ target }) => (table.rows = table.rows.map((row) => row.id === id ? { id, note: target.value } : row)),
  })
  Object.assign(table, { columns: [{ key: 'note', render }], rows: many(3), singleTabStop: true })`, async page => {
  await walk(page, 'Tab', 'Tab', 'ArrowDown', 'Enter', 'a', 'c', 'ArrowLeft', 'b', 'Space')
  assert.deepEqual(await page.evaluate('[table.rows[0].note, table.selected]'), ['ab c', []])
}))

it('a double click ignores a row that came between its clicks', () => visit('table.rows = many(5)', async page => {
  await page.click('elko-table >>> [aria-rowindex="3"]', { count: 2 })
  await page.evaluate(`
    table.addEventListener('click', () => (table.rows = [{ id: 'new' }, ...table.rows]), { once: true })`)
  await page.click('elko-table >>> [aria-rowindex="5"]', { count: 2 })
  assert.deepEqual(await page.evaluate('log'), [1])
}))

it('the wheel skips none of a million rows, and all are in reach', () => visit('table.rows = many(1e6)', async page => {
  await page.evaluate('table.scrollToRow(900_000)')
  await page.hover('elko-table')
  const before = await page.evaluate('part("[role=grid]").scrollTop')
  await page.evaluate(`
    part('[role=grid]').addEventListener('scrollend', ({ target }) => log.push([target.scrollTop, topRow()]))`)
  await page.mouse.wheel({ deltaY: 200 })
  const [scrollTop, row] = await (await page.waitForFunction(`log.find(([top]) => top > ${before})`)).jsonValue()
  assert.equal(row, 900_000 + Math.round((scrollTop - before) / 40))
  await page.evaluate('part("[role=grid]").scrollTop = 1e9')
  await page.waitForFunction(`part('[aria-rowindex="1000001"]')`)
  const gap = await page.evaluate(`
    part('[role=grid]').getBoundingClientRect().bottom -
    part('[aria-rowindex="1000001"]').getBoundingClientRect().bottom`)
  assert.ok(Math.abs(gap) < 3, `${gap}`)
}))

it('the last of a million checkboxes is drawn as the first is', () =>
  visit('table.selectionMode = "multiple"; table.rows = many(1e6)', async page => {
    /** The share of the box's picture that is dark. A fraction of a pixel's shift hardly changes that. */
    async function inkAt(row) {
      await page.evaluate(`table.scrollToRow(${row})`)
      const box = await page.waitForSelector(`elko-table >>> [aria-rowindex="${row + 2}"] input`)
      const clip = await box.boundingBox()
      const picture = await page.screenshot({ clip: { ...clip, scale: 5 }, encoding: 'base64' })
      return page.evaluate(`(async () => {
        const image = await createImageBitmap(await (await fetch('data:image/png;base64,${picture}')).blob())
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
        context.drawImage(image, 0, 0)
        const { data } = context.getImageData(0, 0, image.width, image.height)
        return data.filter((value) => value < 200).length / data.length
      })()`)
    }
    const [first, last] = [await inkAt(0), await inkAt(999_999)]
    assert.ok(first > 0 && Math.abs(last / first - 1) < 0.25, `${first} and ${last}`)
  }))

it('long work is in the accessibility tree', () => visit('table.rows = many(100_001)', async page => {
  const session = await page.createCDPSession()
  async function tree() {
    const { nodes } = await session.send('Accessibility.getFullAXTree')
    const find = role => nodes.find(node => !node.ignored && node.role.value === role)
    const spoken = nodes.find(({ parentId }) => parentId === find('status').nodeId)
    const isBusy = find('grid').properties.some(({ name, value }) => name === 'busy' && value.value)
    return [isBusy, find('progressbar')?.name.value, spoken.name.value]
  }
  // The sort's slices wait on timers, which are held until the tree has been read.
  await page.evaluate(`
    const [held, { setTimeout: later }] = [[], window]
    window.setTimeout = (callback) => held.push(callback)
    window.release = () => held.forEach((callback) => (window.setTimeout = later)(callback))
    table.sortBy = 'id'`)
  assert.deepEqual(await tree(), [true, 'Working…', 'Working…'])
  await page.evaluate('release()')
  await page.waitForFunction('!part("[aria-busy]")')
  assert.deepEqual(await tree(), [false, undefined, 'Rows: 100001'])
}))
