// Serves the files of a catalog, and nothing else: no address is ever turned into a path on the disk.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { LiveSite } from './live-site.js'
import { mediaTypeOf } from './media-types.js'
import type { Project } from './project.js'

const LOOPBACK = '127.0.0.1'
const DEFAULT_PORT = 6007
/** Any site can point a name of its own at this machine, and could then read what is served under it. */
const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i
const VERSIONS = 'elko-catalog-versions'

function withReloading(page: string, version: string): string {
  const script = `new EventSource('./${VERSIONS}').onmessage = ({ data }) => data === '${version}' || location.reload()`
  return page.replace('</head>', `<script>${script}</script>\n</head>`)
}

function sendVersions(site: LiveSite, response: ServerResponse): void {
  const send = (): unknown => response.write(`data: ${site.version}\n\n`)
  response.writeHead(200, { 'content-type': 'text/event-stream' })
  site.on('version', send)
  response.on('close', () => site.off('version', send))
  send()
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(reason)
}

async function respond(site: LiveSite, { headers, url }: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!LOCAL_HOST.test(headers.host ?? '')) return refuse(response, 403, `Open it at ${LOOPBACK} or localhost.`)
  const path = decodeURIComponent(url!.replace(/^\/|\?.*/g, '')) || 'index.html'
  await site.ready
  if (path === VERSIONS) return sendVersions(site, response)
  const content = site.files.get(path)
  if (content === undefined) return refuse(response, 404, 'The catalog has no such file.')
  const body = typeof content === 'object' && 'copyOf' in content ? await readFile(content.copyOf) : content
  response.writeHead(200, { 'content-type': mediaTypeOf(path), 'cache-control': 'no-store' })
  response.end(path === 'index.html' ? withReloading(String(body), site.version) : body)
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), 'listening')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    if (port !== undefined) throw Error(`port ${port} is in use. Name another, or leave out --port`, { cause: error })
    await listen(server, 0)
  }
}

/** It goes on until the process is ended. */
export async function serve(project: Project, port: number | undefined): Promise<void> {
  // Each open page listens.
  const site = new LiveSite(project).setMaxListeners(0)
  const server = createServer((request, response) => {
    respond(site, request, response).catch((error: unknown) =>
      refuse(response, error instanceof URIError ? 400 : 500, 'The file could not be read.'))
  })
  await listen(server, port)
  await site.ready
  console.log(`The catalog is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`)
  await once(server, 'close')
}
