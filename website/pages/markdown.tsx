import { unsafeHTML, type View } from 'elko'
import { renderToString } from 'elko/server'
import MarkdownIt, { type Token } from 'markdown-it'
import { addressOf, isExternal, type Linked, relative, targetOf } from './addresses.js'
import { Code } from './code.js'
import type { Doc } from './doc.js'

export interface MarkdownParams {
  doc: Doc
  /** A part of the page, in place of all of it. */
  tokens?: Token[]
  /** The address of the page that shows it. */
  at?: string
  linked: Linked
}

/** The docs fence code as text when their tests cannot run it, such as a peer's. */
const CODE_IN_TEXT = /^(import |export |@\w+\(|'use client'|\/\*\* @jsx)/

const hasLink = (inline: Token): boolean => !!inline.children?.some(({ type }) => type === 'link_open')

function codeBlock({ info, content, map }: Token, doc: Doc, at: string): string {
  const [written, ...words] = info.trim().split(/\s+/)
  const language = written === 'text' && CODE_IN_TEXT.test(content) ? 'tsx' : written
  const name = words.find((word) => word.startsWith('file='))?.slice('file='.length) ?? language
  const address = doc.playgroundAddresses.get(`${doc.path}:${map![0] + 1}`)
  const label = words.includes('node') ? `${name}, in Node` : name
  return renderToString(
    <Code code={content} language={language} label={label} playgroundLink={address && relative(at, address)} />,
  )
}

/** HTML in the Markdown is shown as text. */
export function Markdown({ doc, tokens = doc.tokens, at = doc.address, linked }: MarkdownParams): View {
  const { renderer, options, utils: { escapeHtml } } = new MarkdownIt()
  const { rules } = renderer

  function addressFor(token: Token, attribute: string): string {
    const href = String(token.attrGet(attribute))
    if (isExternal(href) || (href.startsWith('#') && at === doc.address)) return escapeHtml(href)
    const { path, hash } = targetOf(href, doc.path)
    return escapeHtml(relative(at, addressOf(path, linked)) + hash)
  }

  rules.fence = (all, index) => codeBlock(all[index], doc, at)
  rules.code_block = rules.fence
  rules.link_open = (all, index) => `<a href="${addressFor(all[index], 'href')}">`
  rules.image = (all, index) => `<img src="${addressFor(all[index], 'src')}" alt="${escapeHtml(all[index].content)}">`
  rules.heading_open = (all, index) => {
    const id = escapeHtml(String(all[index].attrGet('id')))
    return `<${all[index].tag} id="${id}">${hasLink(all[index + 1]) ? '' : `<a class="anchor" href="#${id}">`}`
  }
  rules.heading_close = (all, index) => `${hasLink(all[index - 1]) ? '' : '</a>'}</${all[index].tag}>\n`
  // A wide table scrolls, so the keyboard must reach it.
  rules.table_open = () => '<div class="table" tabindex="0"><table>'
  rules.table_close = () => '</table></div>\n'
  // An empty corner heads nothing.
  rules.th_open = (all, index) => (all[index + 1].content ? renderer.renderToken(all, index, options) : '<td>')
  rules.th_close = (all, index) => (all[index - 1].content ? '</th>' : '</td>')

  return unsafeHTML(renderer.render(tokens, options, {}))
}
