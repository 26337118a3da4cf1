import { ElkoPrintFrame } from 'elko/elements/print-frame'
import { meta } from 'elko/storybook'

export default { title: 'Elements/Print frame', ...meta(ElkoPrintFrame) }

const srcdoc = `<!doctype html>
<html lang="en">
<title>Invoice 1042</title>
<style>
  body { margin: 2em; font: 15px/1.5 system-ui, sans-serif }
  table { width: 100%; border-collapse: collapse }
  th, td { padding: 0.5em 0; border-bottom: 1px solid #ccc; text-align: start }
  tr > :last-child { text-align: end }
</style>
<h1>Invoice 1042</h1>
<table>
  <tr><th>Item<th>Amount
  <tr><td>Team plan, 4 seats<td>€96.00
  <tr><td>Extra storage<td>€12.00
  <tr><th>Total<th>€108.00
</table>`

export const Basic = { args: { label: 'Invoice 1042', srcdoc } }

export const Empty = { args: { emptyLabel: 'Choose an invoice' } }
