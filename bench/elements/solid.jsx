import { customElement } from 'solid-element'
import { offer, STYLES } from './work.mjs'

const sheet = new CSSStyleSheet()
sheet.replaceSync(STYLES)

customElement('bench-badge', { label: '', count: 0, active: false }, (props, { element }) => {
  element.renderRoot.adoptedStyleSheets = [sheet]
  return <span class={props.active ? 'on' : ''}>{props.label}: {props.count}</span>
})
offer()
