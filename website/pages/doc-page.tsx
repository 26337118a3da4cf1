import type { View } from 'elko'
import { addressOf, listingAddress, relative } from './addresses.js'
import { Code } from './code.js'
import { type Doc, summaryOf } from './doc.js'
import { Layout } from './layout.js'
import { Markdown } from './markdown.js'
import type { Entry } from './navigation.js'
import type { Site } from './site.js'

function Contents({ site, at }: { site: Site; at: string }): View {
  function item({ path, title }: Entry): View {
    const address = addressOf(path, site.linked)
    return <li><a href={relative(at, address)} aria-current={address === at ? 'page' : null}>{title}</a></li>
  }
  return (
    <details class="contents" open>
      <summary>All pages</summary>
      <nav aria-label="Docs">
        <ul>{item(site.docs[0])}</ul>
        {site.navigation.map(({ title, entries }) => [<h2>{title}</h2>, <ul>{entries.map(item)}</ul>])}
      </nav>
    </details>
  )
}

function Outline({ doc }: { doc: Doc }): View {
  const sections = doc.sections.filter(({ level }) => level === 2 || level === 3)
  return sections.length > 1 && (
    <nav class="outline" aria-label="On this page">
      <h2>On this page</h2>
      <ul>
        {sections.map(({ level, id, heading }) => <li class={`level-${level}`}><a href={`#${id}`}>{heading}</a></li>)}
      </ul>
    </nav>
  )
}

function Neighbours({ site, doc }: { site: Site; doc: Doc }): View {
  const listed = site.navigation.flatMap(({ entries }) => entries)
  const order = [site.docs[0], ...listed.flatMap(({ path }) => site.docs.find((each) => each.path === path) ?? [])]
  const position = order.indexOf(doc)
  const link = (to: Doc | undefined, rel: string, label: string): View =>
    to && <a rel={rel} href={relative(doc.address, to.address)}><small>{label}</small> {to.title}</a>
  return (
    <nav class="neighbours" aria-label="Previous and next">
      {link(order[position - 1], 'prev', 'Previous')}
      {link(order[position + 1], 'next', 'Next')}
    </nav>
  )
}

export function DocPage({ site, doc }: { site: Site; doc: Doc }): View {
  return (
    <Layout at={doc.address} section="docs" title={`${doc.title} · elko`} description={summaryOf(doc)}>
      <div class="docs">
        <Contents site={site} at={doc.address} />
        <main id="Main" tabindex="-1">
          <article class="prose"><Markdown doc={doc} linked={site.linked} /></article>
          <Neighbours site={site} doc={doc} />
        </main>
        <Outline doc={doc} />
      </div>
    </Layout>
  )
}

/** A file or a folder of the repository that the docs link to. */
export function ListingPage({ site, path, content }: { site: Site; path: string; content: string | string[] }): View {
  const at = listingAddress(path)
  return (
    <Layout at={at} section="docs" title={`${path} · elko`} description={`${path}, in elko's repository.`}>
      <div class="docs">
        <Contents site={site} at={at} />
        <main id="Main" tabindex="-1" class="prose">
          <h1>{path}</h1>
          {typeof content === 'string'
            ? <Code code={content} language={path.split('.').at(-1)!} />
            : <ul>{content.map((name) => <li><code>{name}</code></li>)}</ul>}
        </main>
      </div>
    </Layout>
  )
}
