// The HTML of a project's catalog.
import { readOwnFile } from '../cli/own-package.js'
import type { Bundle } from './bundler.js'

/** The id of the script that holds what the page knows of the project, as JSON. */
export const DATA_ID = 'elko-catalog-data'

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function page(title: string, head: string[], body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escape(title)}</title>
<link rel="icon" href="data:,">
${head.join('\n')}
</head>
<body>${body}</body>
</html>
`
}

export function catalogPage(name: string, { script, styles }: Bundle, data: object): string {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c')
  const head = [
    `<style>${readOwnFile('dist/catalog.css')}</style>`,
    ...styles.map((file) => `<link rel="stylesheet" href="./${escape(file)}">`),
    `<script type="application/json" id="${DATA_ID}">${json}</script>`,
    `<script type="module" src="./${escape(script)}"></script>`,
  ]
  return page(`${name} catalog`, head, '<noscript>The catalog needs JavaScript.</noscript>')
}

export function failurePage(message: string): string {
  const title = 'The catalog could not be built'
  return page(title, [], `<main><h1>${title}</h1><pre role="alert">${escape(message)}</pre></main>`)
}
