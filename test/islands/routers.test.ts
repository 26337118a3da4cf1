import { expect } from 'chai'
import { until, wait } from '../support/dom.js'
import { frameAt } from '../support/frame.js'

async function siteWith(router, page = 'home') {
  const frame = await frameAt(`/test/islands/site/${page}.html`)
  await frame.use(router)
  const find = (selector) => frame.document.querySelector(selector)
  const button = (id) => find(id).shadowRoot.querySelector('button')
  const isAsleep = (selector) => find(selector).hasAttribute('elko-ssr')
  const loaded = (go) => new Promise((resolve) => (frame.addEventListener('turbo:load', resolve, { once: true }), go())).then(() => wait(50))
  return { frame, find, button, isAsleep, loaded }
}

async function showsAndWakes({ find, button, isAsleep }, id, count) {
  expect([find(id).offsetWidth > 0, button(id).textContent, isAsleep(id), find('template')]).to.deep.equal([true, `n: ${count} (plain)`, true, null])
  button(id).click()
  await until(() => find(id).count === count + 1)
}

describe('islands that a router brings', () => {
  it('show, and wake by their strategy, with htmx', async () => {
    const site = await siteWith('htmx')
    site.frame.htmx.process(site.frame.document.body)
    site.find('button').click()
    await until(() => site.find('#a'))
    await wait(50)
    expect(site.find('v1-list').shadowRoot.querySelector('v1-count').offsetWidth).to.be.above(0)
    await showsAndWakes(site, '#a', 1)
    await showsAndWakes(site, '#b', 5)
    expect(site.find('v1-card').textContent).to.equal('TitleBody ')
  })

  it('do so with Turbo, and again from its cache', async () => {
    const site = await siteWith('turbo')
    const { frame, find, button, loaded } = site
    await loaded(() => frame.Turbo.visit('islands.html'))
    await showsAndWakes(site, '#a', 1)
    find('v1-list').click()
    await until(() => !site.isAsleep('v1-list'))
    await loaded(() => frame.Turbo.visit('home.html'))
    await loaded(() => frame.Turbo.visit('islands.html', { action: 'restore' }))
    expect([frame.getComputedStyle(button('#a')).top, find('v1-card').innerHTML]).to.deep.equal(['1px', '<section><h2><b slot="title">Title</b></h2>Body </section>'])
    expect(find('v1-list').items).to.deep.equal(['x', 'y'])
    await showsAndWakes(site, '#b', 5)
  })

  it('take the new page from Turbo’s morph, asleep or awake', async () => {
    const site = await siteWith('turbo', 'islands')
    const { frame, find, button } = site
    await showsAndWakes(site, '#a', 1)
    find('v1-list').click()
    await until(() => !site.isAsleep('v1-list'))
    const [kept, markup] = [button('#a'), await (await fetch('/test/islands/site/later.html')).text()]
    frame.Turbo.morphElements(find('main'), new frame.DOMParser().parseFromString(markup, 'text/html').querySelector('main'))
    await wait(50)
    expect([button('#a') === kept, kept.textContent, find('v1-list').items, find('v1-card').textContent]).to.deep.equal([true, 'n: 7 (plain)', ['z'], 'UntitledLater'])
    await showsAndWakes(site, '#b', 8)
  })
})
