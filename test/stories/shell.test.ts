import { expect } from 'chai'
import { itCollects, survivors, typeInto, until, wait } from '../support/dom.js'
import { frameAt } from '../support/frame.js'

describe('the micro-frontend shell', () => {
  let frame, shell
  const control = (name) => shell.querySelector(`[name=${name}]`)
  const fetched = () => frame.performance.getEntriesByType('resource').map((entry) => /(\w+)\.bundle/.exec(entry.name)?.[1]).filter(Boolean)
  const open = (tag) => (control(tag).click(), until(() => shell.querySelector(tag)?.shadowRoot))

  beforeEach(async () => {
    frame = await frameAt('/stories/shell/index.html')
    shell = await until(() => frame.document.querySelector('app-shell').shadowRoot)
  })

  it('loads an app when it is opened, drives it by command and shares context with it', async () => {
    expect(fetched()).to.deep.equal([])
    const inbox = await open('app-inbox')
    typeInto(control('user'), 'Grace')
    typeInto(control('search'), 'lunch')
    expect([inbox.textContent, fetched()]).to.deep.equal(['Inbox of GraceLunch on Friday', ['inbox']])
    expect((await open('app-clock')).textContent).to.contain('Clock of Grace')
    expect(inbox.childNodes).to.have.length(0)
  })

  itCollects('leaves nothing of a closed app behind', async () => {
    const references = []
    for (const tag of ['app-inbox', 'app-clock']) await open(tag).then((root) => references.push(new WeakRef(root.host)))
    control('close').click()
    await wait()
    expect(await survivors(references)).to.equal(0)
  })

  for (const [tag, message] of [['app-missing', 'could not be loaded'], ['app-faulty', 'throws on purpose']]) {
    it(`keeps running after ${tag}`, async () => {
      control(tag).click()
      expect((await until(() => shell.querySelector('[role=alert]'))).textContent).to.contain(message)
      expect((await open('app-inbox')).textContent).to.contain('Inbox of Ada')
    })
  }
})
