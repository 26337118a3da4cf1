import { defineBadge } from './badge.jsx'
import { offer } from './work.mjs'

defineBadge()
offer()
