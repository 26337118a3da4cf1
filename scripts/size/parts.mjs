import { SourceMap } from 'node:module'
import { gzippedSize } from './bundle.mjs'

/** What an element's bundle is made of, each part building on those before it. The last pattern that matches wins. */
const PARTS = {
  "the graph, ownership and Knockout's observable": /./,
  'mounting a view': /src.(dom|view)./,
  'attribute rules and listeners': /view.attributes|dom.(props|writers|custom-props|binding|listen|.*rules?)\.js/,
  "the element's life, keep-alive and other windows": /src.element.|counter|todo/,
  styles: /view.styles|element.styles./,
  props: /view.params.|element.(element-prop|reflect|notify)/,
  'commands and events': /element.(command|event|waiting)|reactive.channel/,
  'recovery from replaced text': /text-runs/,
  'server markup and islands': /server-(markup|support)|markup-format/,
  'the checks of a definition': /(element|params).checks/,
  'bind:, selects and defaults': /dom.(two-way|typing|select|state|form-reset)|view.options/,
  'light DOM': /element.(light.|styles.light)/,
}

/** Each character of a minified chunk, with the module that it comes from. */
function charactersOf({ code, map }) {
  const origins = new SourceMap(map)
  return code.split('\n').flatMap((text, line) =>
    text.split('').map((character, column) => [character, origins.findEntry(line, column).originalSource ?? '-']),
  )
}

/** How many characters come from each module, the largest first. */
export function byModule(chunk) {
  const sizes = new Map()
  for (const [, source] of charactersOf(chunk)) sizes.set(source, (sizes.get(source) ?? 0) + 1)
  return [...sizes].sort(([, a], [, b]) => b - a)
}

/** For each part, the gzipped size of it and all the parts before it. */
export function byPart(chunk) {
  const patterns = Object.values(PARTS)
  const ranked = charactersOf(chunk).map(([character, source]) => ({
    character,
    rank: patterns.findLastIndex(pattern => pattern.test(source)),
  }))
  return Object.keys(PARTS).map((name, last) => [
    name,
    gzippedSize(ranked.map(({ character, rank }) => (rank <= last ? character : '')).join('')),
  ])
}
