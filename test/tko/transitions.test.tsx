import { expect } from 'chai'
import { each, observable, observableArray } from 'elko'
import ko from 'elko/ko'
import { mounted, wait } from '../support/dom.js'
import { bound, replace } from './support.js'

/** Long enough that only `finish` ends it. */
const slow = { duration: 1e6 }
const animationsIn = (root) => root.getAnimations({ subtree: true })

async function finish(root) {
  await wait()
  while (animationsIn(root).length) {
    for (const animation of animationsIn(root)) animation.finish()
    await wait()
  }
}

describe('transitions', () => {
  it('animate a change of value, and end on the latest', async () => {
    const text = observable('a')
    const root = bound('<p data-bind="text: text, transition: slow"></p>', { text, slow })
    expect([root.textContent, animationsIn(root).length]).to.deep.equal(['a', 0])
    text('b')
    text('c')
    expect([root.textContent, animationsIn(root).length]).to.deep.equal(['a', 1])
    await finish(root)
    expect(root.textContent).to.equal('c')
  })

  it('hide after leaving, and turn round when interrupted', async () => {
    const on = observable(true)
    const root = mounted(<p ko-visible={on} ko-transition={slow}>a</p>)
    const { style } = root.firstChild
    on(false)
    animationsIn(root)[0].currentTime = slow.duration / 4
    on(true)
    expect(animationsIn(root).map(({ currentTime }) => Math.round(currentTime / 1e4))).to.deep.equal([75])
    await finish(root)
    on(false)
    expect(style.display).to.equal('')
    await finish(root)
    expect(style.display).to.equal('none')
  })

  it('keep the content of an if while it leaves, unbound', async () => {
    const user = observable({ name: 'a' })
    const markup = '<!-- ko if: user, transition: slow --><b data-bind="text: user().name"></b><!-- /ko -->.'
    const root = bound(markup, { user, slow })
    user(null)
    expect([root.textContent, root.$('b').inert, animationsIn(root).length]).to.deep.equal(['a.', true, 1])
    user({ name: 'b' })
    expect(root.textContent).to.equal('b.')
    user(null)
    await finish(root)
    expect(root.textContent).to.equal('.')
  })

  for (const [kind, view] of Object.entries({
    foreach: (list) => <ul ko-foreach={list} ko-transition={slow}><li ko-text="$data" /></ul>,
    each: (list) => <ul ko-transition={slow}>{each(list, (item) => <li>{item}</li>)}</ul>,
  })) {
    it(`animate the rows of ${kind}`, async () => {
      const list = observableArray(['a', 'b', 'c'])
      const root = mounted(view(list))
      list.remove('b')
      list.push('d')
      await wait()
      expect([root.textContent, animationsIn(root).length]).to.deep.equal(['abcd', 2])
      list(['d', 'b', 'a'])
      await finish(root)
      expect(root.textContent).to.equal('dba')
    })
  }

  it('are skipped for those who prefer reduced motion', () => {
    replace(window, 'matchMedia', (query) => ({ matches: query.includes('prefers-reduced-motion') }))
    const list = observableArray([1, 2])
    const root = bound(
      '<p data-bind="text: list().length, transition"></p><p data-bind="foreach: list, transition"><i>x</i></p>',
      { list },
    )
    list.pop()
    expect([root.textContent, animationsIn(root)]).to.deep.equal(['1x', []])
  })

  it('stop on disposal', async () => {
    const list = observableArray([1, 2])
    const root = bound(
      '<p data-bind="text: list().length, transition: slow"></p>' +
        '<p data-bind="foreach: list, transition: slow"><i>x</i></p>',
      { list, slow },
    )
    list.pop()
    ko.cleanNode(root)
    await wait()
    expect([root.textContent, animationsIn(root)]).to.deep.equal(['2x', []])
  })

  it('name an unknown effect', () => {
    expect(() => bound(`<p data-bind="transition: 'spin'"></p>`)).to.throw(/no transition named "spin"/)
  })
})

describe("a transition's options", () => {
  for (const options of [{ easing: 'wobbly' }, { enter: [{ offset: 3 }] }, { leave: [{ offset: -1 }] }])
    it(`are refused when bound, not at a later write: ${JSON.stringify(options)}`, () => {
      expect(() => bound('<p data-bind="text: 1, transition: options"></p>', { options })).to.throw('"transition')
    })
})
