import { renderToString } from 'elko/server'
import { defineBadge } from '../elements/badge.jsx'
import { offer } from './work.mjs'

defineBadge()
export const bench = offer(indexes => renderToString(indexes.map(index => <bench-badge label="item" count={index} />)))
