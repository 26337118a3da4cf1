// A streamed page of islands, and the files that it loads. Its addresses are relative, so it can be served anywhere.
import { readFile } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { h, unsafeHTML } from 'elko'
import { renderToStream } from 'elko/server'
import './public/comments.js'
import './public/likes.js'

const TYPES = { js: 'text/javascript', css: 'text/css' }
export const FOLDERS = {
  public: new URL('public/', import.meta.url),
  elko: new URL('../../dist/browser/', import.meta.url),
}
// The browser gets the same element modules as the server, with no build.
const IMPORT_MAP = {
  imports: { elko: './elko/elko.js', 'elko/hydrate': './elko/hydrate.js', 'elko/islands': './elko/islands.js' },
}

export const Page = () => [
  unsafeHTML('<!doctype html>'),
  h('html', { lang: 'en' },
    h('head', null,
      h('meta', { charset: 'utf-8' }),
      h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      h('title', null, 'A page of islands'),
      h('link', { rel: 'icon', href: 'data:,' }),
      h('link', { rel: 'stylesheet', href: './public/page.css' }),
      h('script', { type: 'importmap' }, JSON.stringify(IMPORT_MAP)),
      h('script', { type: 'module', async: true, src: './public/main.js' }),
    ),
    h('body', null,
      h('h1', null, 'A page of islands'),
      h('p', null, 'This button loads its code when you first use it: ',
        h('x-likes', { count: 41, island: 'interaction' })),
      h('p', { class: 'long' }, 'The comments, far below, load theirs when you reach them.'),
      h('x-comments', { post: 1, island: 'visible' }),
    ),
  ),
]

async function send(path, response) {
  if (path === '/') {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
    return pipeline(Readable.fromWeb(renderToStream(Page)), response)
  }
  const [, folder, name, type] = /^\/(public|elko)\/([\w-]+\.(js|css))$/.exec(path) ?? []
  const body = folder && await readFile(new URL(name, FOLDERS[folder])).catch(() => undefined)
  if (body) response.writeHead(200, { 'content-type': TYPES[type] }).end(body)
  else response.writeHead(404).end('Not found')
}

/** A visitor who leaves ends the pipeline with an error, which has cancelled the render. */
export const respond = (path, response) => send(path, response).catch(() => response.destroy())
