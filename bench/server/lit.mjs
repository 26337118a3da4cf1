import { render } from '@lit-labs/ssr'
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js'
import { html } from 'lit'
import '../elements/lit-badge.mjs'
import { offer } from './work.mjs'

export const bench = offer(indexes =>
  collectResultSync(
    render(html`${indexes.map(index => html`<bench-badge label="item" count=${index}></bench-badge>`)}`),
  ),
)
