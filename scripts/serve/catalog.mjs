import { CONTENTS, contentsModule, currentManifest } from '../catalog/contents.mjs'

const ISLANDS = '/stories/islands'

/** Serves the catalog's contents, which no file holds. */
export function catalogPlugin() {
  return {
    name: 'catalog',
    // Begun now, so that the first visit waits less.
    serverStart: () => void currentManifest(),
    resolveImport: ({ source, context }) =>
      source.startsWith('.') && new URL(source, context.URL).pathname === `/${CONTENTS}` ? source : undefined,
    serve: async ({ path }) => path === `/${CONTENTS}` ? { body: await contentsModule(), type: 'js' } : undefined,
  }
}

/** Mounts the page of islands. It writes its own response, which the dev server would hold back and rewrite. */
export async function islandsMiddleware(context, next) {
  if (!context.path.startsWith(`${ISLANDS}/`)) return next()
  const { respond } = await import('../../stories/islands/page.mjs')
  context.respond = false
  return respond(context.path.slice(ISLANDS.length), context.res)
}
