import { css, defineElement, h, html, render, unsafeHTML } from '../../../dist/browser/elko.js'

const violations = []
document.addEventListener('securitypolicyviolation', (event) => violations.push(`${event.violatedDirective} ${event.sample}`))
const trusted = window.trustedTypes.createPolicy('page', { createHTML: (markup) => markup }).createHTML('<u>trusted</u>')

defineElement('x-strict', { styles: css`b { top: 1px }` }, () => [
  h('b', null, unsafeHTML(trusted)),
  h('i', { style: 'top: 2px' }),
  h('i', { style: { top: '3px' } }),
  html`<i style=${'top: 4px'}></i><i style="top: ${5}px"></i>`,
])

const showString = () => render(unsafeHTML('<b></b>'), document.body)
window.results = { violations, root: document.querySelector('x-strict').shadowRoot, showString }
