import { expect } from 'chai'
import { typeInto, until } from '../support/dom.js'
import { frameAt } from '../support/frame.js'

describe('the Knockout example', () => {
  it('runs one component in a Knockout page and as an element', async () => {
    const { document } = await frameAt('/stories/knockout/index.html')
    await until(() => document.querySelector('star-rating button'))
    typeInto(document.querySelector('input'), 'Sunrise')
    document.querySelector('form button').click()
    ;(await until(() => document.querySelector('li + li [aria-label="3 of 5"]'))).click()
    expect(document.querySelector('output').textContent).to.equal('7 stars in all')
    const element = document.querySelector('x-rating')
    element.shadowRoot.querySelector('[aria-label="5 of 5"]').click()
    expect(element.getAttribute('value')).to.equal('5')
  })
})
