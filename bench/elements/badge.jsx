import { defineElement, prop } from 'elko'
import { STYLES } from './work.mjs'

export const defineBadge = () => defineElement('bench-badge', {
  params: { label: prop.string(''), count: prop.number(0), active: prop.boolean(false) },
  styles: STYLES,
}, ({ label, count, active }) => <span class={{ on: active }}>{label}: {count}</span>)
