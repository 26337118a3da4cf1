import 'elko/hydrate'
import './all.js'
import { expect } from 'chai'
import { h, unsafeHTML } from 'elko'
import { renderToString } from 'elko/server'
import { container, recordWarnings, typeInto, wait } from '../support/dom.js'
import { allNodes, connected, parsed } from '../support/markup.js'
import { samples, variants } from './samples.js'
import { one, texts } from './support.js'

/** The server's rendering of the element in `markup`, in the page but not yet started. */
function sleeping(markup) {
  const model = parsed(markup).querySelector(':not(label)')
  const read = ({ name, value }) => [name, value.startsWith('[') ? JSON.parse(value) : value]
  const attributes = Object.fromEntries([...model.attributes].map(read))
  if (attributes.srcdoc) attributes.srcdoc = unsafeHTML(attributes.srcdoc)
  const view = h(model.localName, { ...attributes, 'defer-hydration': true }, unsafeHTML(model.innerHTML))
  const element = connected(parsed(renderToString(view))).firstChild
  return { element, wake: () => element.removeAttribute('defer-hydration') }
}

describe('hydrating the ready-made elements', () => {
  for (const { markup } of Object.values(samples)) {
    it(`keeps every node of ${markup.slice(0, 40)}`, async () => {
      const warnings = recordWarnings()
      const { element, wake } = sleeping(markup)
      const served = allNodes(element).filter((node) => node.nodeType === 1 && node.localName !== 'style')
      wake()
      await wait()
      expect(served).to.not.eql([])
      expect([served.filter((node) => !node.isConnected).length, warnings]).to.eql([0, []])
    })
  }

  for (const markup of variants) {
    it(`ends as a fresh ${markup.slice(0, 60)} does, with no mismatch`, async () => {
      const warnings = recordWarnings()
      const { element, wake } = sleeping(markup)
      wake()
      const fresh = container(markup).querySelector(':not(label)')
      await wait()
      const outline = (host) => [...host.shadowRoot.querySelectorAll(':not(style)')].map((node) => node.localName)
      expect([outline(element), warnings]).to.eql([outline(fresh), []])
    })
  }

  it('filters by what was typed into a combobox before it woke', () => {
    const { element, wake } = sleeping(samples.combobox.markup)
    one(element, 'input').focus()
    typeInto(one(element, 'input'), 'fi')
    wake()
    expect([texts(element, '[role=option]'), one(element, ':popover-open')?.part.value]).to.eql([['Fig'], 'popup'])
  })
})
