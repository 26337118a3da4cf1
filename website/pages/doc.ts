// Reads a page of the docs: its title, its headings with their anchors, and its text for the search.
import GithubSlugger from 'github-slugger'
import MarkdownIt, { type Token } from 'markdown-it'
import type { Passage } from '../browser/search-index.js'
import { docAddress } from './addresses.js'
import { playgroundAddresses } from './examples.js'
import { type DocSource, README } from './sources.js'

export interface Section {
  level: number
  heading: string
  id: string
  /** What lies between the heading and the next. */
  tokens: Token[]
}

export interface Doc extends DocSource {
  address: string
  title: string
  tokens: Token[]
  sections: Section[]
  playgroundAddresses: Map<string, string>
}

const parser = new MarkdownIt()

const LEADING_NAME = /^[\w.:-]+/
const NAME_WITH_PARAMETERS = /^[\w.]+(?=\(\w[\w?, ]*\)$)/

export function plainText(tokens: Token[]): string {
  return tokens.map(({ type, content, children }) => {
    if (type === 'inline') return `${plainText(children ?? [])} `
    return type.endsWith('break') ? ' ' : content
  }).join('').replace(/\s+/g, ' ').trim()
}

function sectionsOf(tokens: Token[]): Section[] {
  const slugger = new GithubSlugger()
  const starts = tokens.flatMap(({ type }, index) => (type === 'heading_open' ? index : []))
  return starts.map((start, index) => {
    const heading = plainText([tokens[start + 1]])
    const id = slugger.slug(heading)
    tokens[start].attrSet('id', id)
    const level = Number(tokens[start].tag.slice(1))
    // A heading is three tokens.
    return { level, heading, id, tokens: tokens.slice(start + 3, starts[index + 1]) }
  })
}

export async function readDoc(source: DocSource): Promise<Doc> {
  const tokens = parser.parse(source.text, {})
  const sections = sectionsOf(tokens)
  return {
    ...source,
    address: docAddress(source.path),
    title: source.path === README ? 'Overview' : sections[0]?.heading ?? source.path,
    tokens,
    sections,
    playgroundAddresses: await playgroundAddresses(source),
  }
}

/** The first paragraph. */
export function summaryOf({ tokens }: Doc): string {
  const start = tokens.findIndex(({ type }) => type === 'paragraph_open')
  return start < 0 ? '' : plainText([tokens[start + 1]])
}

/** The docs introduce a name in bold, at the start of a table's row, or as a call with its parameters. */
function introducedIn(tokens: Token[]): string[] {
  return tokens.flatMap(({ children }, index) => (children ?? []).flatMap(({ type, content }, position, siblings) => {
    if (siblings[position - 1]?.type === 'strong_open') return content
    if (type !== 'code_inline') return []
    // A row opens, then its cell, and then comes the cell's content.
    const startsRow = tokens[index - 2]?.type === 'tr_open'
    return content.match(startsRow ? LEADING_NAME : NAME_WITH_PARAMETERS) ?? []
  }))
}

export function passagesOf({ address, title, sections }: Doc): Passage[] {
  return sections.map(({ level, heading, id, tokens }) => ({
    address: level === 1 ? address : `${address}#${id}`,
    page: title,
    heading: level === 1 ? '' : heading,
    text: plainText(tokens),
    introduces: introducedIn(tokens).join(' '),
  }))
}
