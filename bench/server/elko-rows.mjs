import { renderToString } from 'elko/server'
import { tableOf } from './rows.jsx'
import { offerRows } from './work.mjs'

export const bench = offerRows(indexes => renderToString(tableOf(indexes)))
