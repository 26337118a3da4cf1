import assert from 'node:assert/strict'
import { it } from 'node:test'
import { PassThrough } from 'node:stream'
import { defineElement, h, prop } from 'elko'
import { renderToString } from 'elko/server'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { openSite } from '../support/browser.mjs'

const DEFINITION = `defineElement('x-slow', { params: { n: prop.number(0) } },
  ({ n }) => h('p', null, h('b', null, 'first'), h('button', { onClick: () => n(n() + 1) }, n)))`
defineElement('x-slow', { params: { n: prop.number(0) } }, ({ n }) => h('p', null, h('b', null, 'first'), h('button', null, n)))

it('a definition that loads while the response is held back waits for its markup, and adopts it', async (t) => {
  ensureBuilt()
  const markup = renderToString(h('x-slow', { n: 1 }))
  const body = new PassThrough()
  body.write(`<!doctype html><script type="module" async>
    import '/dist/browser/hydrate.js'
    import { defineElement, h, prop } from '/dist/browser/elko.js'
    while (!(window.early = document.querySelector('x-slow')?.shadowRoot?.querySelector('b'))) await new Promise(requestAnimationFrame)
    ${DEFINITION}
    fetch('/rest')
  </script>${markup.slice(0, markup.indexOf('<button'))}`)
  // The rest is sent only once the element is defined.
  const serve = (context, next) =>
    context.path === '/slow' ? (context.respond = false, context.res.writeHead(200, { 'content-type': 'text/html' }), void body.pipe(context.res))
    : context.path === '/rest' ? void (context.body = body.end(markup.slice(markup.indexOf('<button'))) && '')
    : next()
  const site = await openSite({ rootDir: root, middleware: [serve] })
  t.after(site.close)
  await site.visit('slow', async (page) => {
    await page.click('x-slow >>> button')
    assert.deepEqual(await page.evaluate('[early.isConnected, early.getRootNode().textContent]'), [true, 'first2'])
  })
})
