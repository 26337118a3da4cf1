import { unsafeHTML, type View } from 'elko'
import { relative } from './addresses.js'

const SECTIONS = [
  { section: 'docs', name: 'Docs', address: 'docs/' },
  { section: 'playground', name: 'Playground', address: 'playground/' },
  { section: 'catalog', name: 'Catalog', address: 'stories/' },
  { section: 'plugins', name: 'Plugins', address: 'plugins/' },
]

export interface LayoutParams {
  at: string
  section: 'home' | 'docs' | 'playground' | 'plugins'
  title: string
  description: string
  head?: View
  /** Holds a `<main id="Main">`. No heading's anchor has a capital, so none can take that id. */
  children?: View
}

function Masthead({ at, section }: LayoutParams): View {
  return (
    <header class="masthead">
      <a class="button skip" href="#Main">Skip to the content</a>
      <a class="brand" href={relative(at, '')}><img src={relative(at, 'assets/logo.svg')} alt="" />elko</a>
      <nav aria-label="Site">
        {SECTIONS.map((each) =>
          <a href={relative(at, each.address)} aria-current={each.section === section || null}>{each.name}</a>)}
      </nav>
      <button class="search-button" aria-haspopup="dialog" aria-keyshortcuts="/ Control+K Meta+K">
        <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="9" cy="9" r="5.5" /><path d="M13 13l4 4" /></svg>
        Search<kbd aria-hidden="true">/</kbd>
      </button>
      <button class="theme-button" aria-label="Dark theme" title="Dark theme">
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <circle cx="10" cy="10" r="7" />
          <path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor" />
        </svg>
      </button>
    </header>
  )
}

export function Layout(params: LayoutParams): View {
  const { at, section, title, description, head, children } = params
  return [
    unsafeHTML('<!doctype html>'),
    <html lang="en" data-section={section}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>{title}</title>
        <meta name="description" content={description} />
        <link rel="icon" href={relative(at, 'assets/logo.svg')} />
        <link rel="stylesheet" href={relative(at, 'assets/site.css')} />
        <script src={relative(at, 'assets/early.js')} />
        <script type="module" src={relative(at, 'assets/site.js')} />
        {head}
      </head>
      <body><Masthead {...params} />{children}</body>
    </html>,
  ]
}
