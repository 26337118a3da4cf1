import { statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { root } from '../root.mjs'
import { assets } from '../website/assets.mjs'
import { buildPages, siteSources } from '../website/pages.mjs'

/** The catalog asks for hundreds of the repository's files, which need not wait for the site. */
const SITE_PATH = /^\/($|index\.html$|llms\.txt$|(assets|docs|playground|plugins|source)(\/|$))/

const made = new Map()
let madeFrom

/** Calls `make` again only after a source has changed. */
function fresh(make) {
  const stamp = siteSources().map(file => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs).join()
  if (stamp !== madeFrom) made.clear()
  madeFrom = stamp
  if (!made.has(make)) made.set(make, make())
  return made.get(make)
}

async function contentOf(file) {
  return assets.has(file) ? fresh(assets.get(file)) : (await fresh(buildPages)).get(file)
}

/** Serves the site just as the build writes it, ahead of the dev server, which would rewrite it. */
export async function websiteMiddleware(context, next) {
  if (!SITE_PATH.test(context.path)) return next()
  const file = context.path.slice(1).replace(/(?<=^|\/)$/, 'index.html')
  try {
    const content = await contentOf(decodeURIComponent(file))
    if (content === undefined) return await contentOf(`${file}/index.html`) ? context.redirect(`/${file}/`) : next()
    context.type = extname(file)
    context.body = content
  } catch (error) {
    context.status = error instanceof URIError ? 400 : 500
    context.type = 'text'
    context.body = error.message
  }
  context.set('cache-control', 'no-cache')
}
