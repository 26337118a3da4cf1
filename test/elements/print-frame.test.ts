import 'elko/elements/print-frame'
import { expect } from 'chai'
import { batch, h, unsafeHTML } from 'elko'
import { container, mounted, recordEvents, recordWarnings, until, wait } from '../support/dom.js'
import { create, details, one, texts } from './support.js'

const src = new URL('receipt.html', import.meta.url).href

/** Notes the text of each document that is printed, in place of opening a dialog. */
function printFrame(props) {
  const element = create('elko-print-frame', props)
  const printed = []
  element.addEventListener('loaded', () => {
    const view = one(element, 'iframe').contentWindow
    if (one(element, 'iframe').contentDocument) view.print = () => printed.push(view.document.body.textContent.trim())
  })
  element.addEventListener('print-failed', (event) => event.preventDefault())
  return { element, printed, failures: recordEvents(element, 'print-failed') }
}

describe('elko-print-frame', () => {
  it('prints once when the document has loaded, and at once after that', async () => {
    const { element, printed } = printFrame({ src, label: 'Beleg' })
    const heard = recordEvents(element, 'printed')
    element.print()
    element.print()
    await until(() => printed.length)
    element.print()
    expect([printed, heard.length, one(element, 'iframe').title]).to.eql([['Receipt', 'Receipt'], 2, 'Beleg'])
  })

  it('prints the new document after a change, and waits again after a move', async () => {
    const { element, printed } = printFrame({ src })
    element.print()
    element.srcdoc = '<p>New</p>'
    await until(() => printed.length)
    container().append(element)
    element.print()
    await until(() => printed.length > 1)
    expect(printed).to.eql(['New', 'New'])
  })

  it('runs no script from srcdoc', async () => {
    const { element } = printFrame({ srcdoc: '<p>Safe</p><script>document.body.remove()</script>' })
    const heard = recordEvents(element, 'loaded')
    await until(() => heard.length)
    expect(one(element, 'iframe').contentDocument.querySelector('p').textContent).to.equal('Safe')
  })

  it('takes srcdoc from a view that vouches for it', () => {
    const element = mounted(h('elko-print-frame', { 'attr:srcdoc': unsafeHTML('<p>Hi</p>') })).firstChild
    expect(one(element, 'iframe').srcdoc).to.equal('<p>Hi</p>')
  })

  for (const [address, problem] of [
    ['', 'has no document'], ['javascript:parent.hit=1', 'javascript: URL'], ['data:text/html,Away', 'another origin'],
  ]) {
    it(`says why it cannot print "${address}"`, async () => {
      recordWarnings()
      const { element, failures, printed } = printFrame({ src: address })
      element.print()
      await until(() => failures.length)
      expect(details(failures)[0].message).to.include(problem)
      expect([printed, window.hit]).to.eql([[], undefined])
    })
  }

  it('gives up a waiting command when its document is taken away', () => {
    const { element, failures } = printFrame({ src, emptyLabel: 'Leer' })
    element.print()
    element.src = ''
    expect([failures.length, texts(element, '[part=empty]')]).to.eql([1, ['Leer']])
  })

  it('does not print the document before, when the change and the command are in one batch', async () => {
    const { element, printed, failures } = printFrame({ src })
    element.print()
    await until(() => printed.length)
    batch(() => (element.srcdoc = '<p>Next</p>', element.print()))
    await until(() => printed.length > 1)
    expect([printed, failures]).to.eql([['Receipt', 'Next'], []])
  })

  it('fails a waiting print when it is removed', async () => {
    const { element, failures } = printFrame({ src })
    element.print()
    element.remove()
    await wait()
    expect(details(failures)[0].message).to.include('removed')
  })
})
