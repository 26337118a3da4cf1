// Where a file of the repository is on the site. An address here is from the site's root, with no leading slash.
import { README } from './sources.js'

const DOC = /^docs\/.*\.md$/
const SERVED_AS_IT_IS = /^llms\.txt$|\.(png|jpe?g|gif|svg|webp|avif)$/i

/** The files that the docs link to, besides each other. */
export interface Linked {
  copies: Set<string>
  listings: Set<string>
}

export function docAddress(path: string): string {
  return path === README ? 'docs/' : path.replace(/\.md$/, '.html')
}

export function listingAddress(path: string): string {
  return `source/${path}.html`
}

export function fileAt(address: string): string {
  return address.replace(/(?<=^|\/)$/, 'index.html')
}

/** The way to `address` from the page at `from`, which holds wherever the site is hosted. */
export function relative(from: string, address: string): string {
  return ('../'.repeat(from.split('/').length - 1) || './') + address
}

export function isExternal(href: string): boolean {
  return /^([a-z][\w+.-]*:|\/\/)/i.test(href)
}

/** What a relative link in the file `from` names. */
export function targetOf(href: string, from: string): { path: string; hash: string } {
  const { pathname, hash } = new URL(href, `file:///${from}`)
  return { path: decodeURIComponent(pathname).replace(/^\/|\/$/g, ''), hash }
}

/** The address of the file at `path`. It is added to `linked` if the site must be given it. */
export function addressOf(path: string, linked: Linked): string {
  if (path === README || DOC.test(path)) return docAddress(path)
  if (path === '' || path === 'docs') return docAddress(README)
  if (path === 'stories') return 'stories/'
  const isCopied = SERVED_AS_IT_IS.test(path)
  linked[isCopied ? 'copies' : 'listings'].add(path)
  return encodeURI(isCopied ? path : listingAddress(path))
}
