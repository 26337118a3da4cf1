// Renders the site's pages, in Node.
import type { View } from 'elko'
import { renderToString } from 'elko/server'
import { fileAt, listingAddress } from './addresses.js'
import { passagesOf, readDoc } from './doc.js'
import { DocPage, ListingPage } from './doc-page.js'
import { HomePage } from './home-page.js'
import { inReadingOrder, navigationOf } from './navigation.js'
import { PlaygroundPage } from './playground-page.js'
import { readPluginList } from './plugin-list.js'
import { PluginsPage } from './plugins-page.js'
import type { Site } from './site.js'
import type { Sources } from './sources.js'

export interface Rendered {
  /** Texts, by their path on the site. */
  files: Map<string, string>
  /** The repository's files that the site must have at the same paths. */
  copies: string[]
}

export async function renderPages({ docs: docSources, pluginList, read }: Sources): Promise<Rendered> {
  const docs = await Promise.all(docSources.map(readDoc))
  const site: Site = { docs, navigation: navigationOf(docs), linked: { copies: new Set(), listings: new Set() } }
  const passages = inReadingOrder(docs, site.navigation).flatMap(passagesOf)
  const files = new Map([['assets/search.json', JSON.stringify(passages)]])
  const add = (address: string, page: View): unknown => files.set(fileAt(address), renderToString(page))

  add('', <HomePage site={site} />)
  add('playground/', <PlaygroundPage />)
  add('plugins/', <PluginsPage site={site} plugins={readPluginList(pluginList)} />)
  for (const doc of docs) add(doc.address, <DocPage site={site} doc={doc} />)
  for (const path of site.linked.listings) {
    const content = read(path)
    if (content !== undefined) add(listingAddress(path), <ListingPage site={site} path={path} content={content} />)
  }
  return { files, copies: [...site.linked.copies] }
}
