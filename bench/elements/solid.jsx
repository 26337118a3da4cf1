import { customElement } from 'solid-element'
import { STYLES } from './styles.mjs'
import { offer } from './work.mjs'

const sheet = new CSSStyleSheet()
sheet.replaceSync(STYLES)

const count = { value: 0, attribute: 'count', parse: true, reflect: true }

customElement('bench-badge', { label: '', count, active: false }, (props, { element }) => {
  element.renderRoot.adoptedStyleSheets = [sheet]
  return <span class={props.active ? 'on' : ''}>{props.label}: {props.count}</span>
})
offer()
