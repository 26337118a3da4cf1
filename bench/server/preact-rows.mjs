import { renderToString } from 'preact-render-to-string'
import { tableOf } from './rows.jsx'
import { offerRows } from './work.mjs'

export const bench = offerRows(indexes => renderToString(tableOf(indexes)))
