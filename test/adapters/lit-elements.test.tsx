import { expect } from 'chai'
import { h, observable } from 'elko'
import { mounted, newTag } from '../support/dom.js'
import { html, LitElement } from '../hosts/lit-context.bundle.ts'

const defineForeign = (tag) => customElements.define(tag, class extends LitElement {
  static properties = { list: {}, config: {}, camelCase: {}, plain: {}, format: { attribute: false } }
  render() { return html`${JSON.stringify([this.list, this.config, this.camelCase, this.plain, this.format()])}` }
})

for (const isLate of [false, true]) {
  it(`JSX hosts a Lit element that is defined ${isLate ? 'later' : 'first'}`, async () => {
    const [tag, live, heard] = [newTag(), observable('a'), []]
    const types = ['lowercase', 'kebab-case', 'camelCase', 'CAPS', 'PascalCase']
    const listeners = Object.fromEntries(types.map((type) => [`on:${type}`, (event) => heard.push(event.type)]))
    if (!isLate) defineForeign(tag)
    const element = mounted(h(tag, { list: [1], config: { a: 1 }, camelCase: live, plain: live, format: () => 'f', ...listeners })).firstChild
    if (isLate) defineForeign(tag)
    await element.updateComplete
    live('b')
    await element.updateComplete
    for (const type of types) element.dispatchEvent(new Event(type))
    expect([JSON.parse(element.shadowRoot.textContent), heard]).to.deep.equal([[[1], { a: 1 }, 'b', 'b', 'f'], types])
  })
}
