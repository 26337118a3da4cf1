import { defineElement, prop } from 'elko'
import { STYLES } from './styles.mjs'

export const defineBadge = () => defineElement('bench-badge', {
  params: { label: prop.string(''), count: prop.number(0, { reflect: true }), active: prop.boolean(false) },
  styles: STYLES,
}, ({ label, count, active }) => <span class={{ on: active }}>{label}: {count}</span>)
