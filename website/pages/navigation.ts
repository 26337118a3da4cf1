// The README's tables of pages are the site's navigation.
import type { Token } from 'markdown-it'
import { isExternal, targetOf } from './addresses.js'
import { type Doc, plainText } from './doc.js'
import { README } from './sources.js'

export interface Entry {
  path: string
  title: string
}

export interface Group {
  title: string
  entries: Entry[]
}

/** The link in the first cell of each row. */
function entriesIn(tokens: Token[]): Entry[] {
  return tokens.flatMap(({ type }, index) => {
    // A row opens, then its cell, and then comes the cell's content.
    const cell = type === 'tr_open' ? tokens[index + 2] : undefined
    const href = cell?.children?.find((child) => child.type === 'link_open')?.attrGet('href')
    if (typeof href !== 'string' || isExternal(href)) return []
    return { path: targetOf(href, README).path, title: plainText([cell!]) }
  })
}

/** The pages as the navigation lists them, after the README. */
export function inReadingOrder(docs: Doc[], navigation: Group[]): Doc[] {
  const paths = navigation.flatMap(({ entries }) => entries.map(({ path }) => path))
  return [...docs].sort((a, b) => paths.indexOf(a.path) - paths.indexOf(b.path))
}

export function navigationOf([readme, ...docs]: Doc[]): Group[] {
  const groups = readme.sections.map(({ heading, tokens }) => ({ title: heading, entries: entriesIn(tokens) }))
  const listed = new Set(groups.flatMap(({ entries }) => entries.map(({ path }) => path)))
  const unlisted = docs.filter(({ path }) => !listed.has(path))
  return [...groups, { title: 'More', entries: unlisted }].filter(({ entries }) => entries.length)
}
