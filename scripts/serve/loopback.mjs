import { once } from 'node:events'
import { createServer } from 'node:net'
import { DevServer } from '@web/dev-server-core'

export const LOOPBACK = '127.0.0.1'

// Given `localhost` or `127.0.0.1`, the dev server listens on every interface, and no hook runs before it does.
const { start } = DevServer.prototype
DevServer.prototype.start = function () {
  const { server } = this
  const listen = server.listen.bind(server)
  server.listen = (options, done) => listen({ ...options, host: LOOPBACK }, done)
  return start.call(this)
}

/** A port chosen by the system, because runs that start together would all pick the first one free after 8000. */
export async function freePort() {
  const probe = createServer().listen(0, LOOPBACK)
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}
