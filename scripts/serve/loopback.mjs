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

/**
 * The `preferred` port if it is free, or else one that the system picks. The servers' own search listens on every
 * interface, and gives the same answer to runs that start together.
 */
export async function freePort(preferred = 0) {
  const probe = createServer().listen(preferred, LOOPBACK)
  try {
    await once(probe, 'listening')
  } catch (error) {
    if (preferred) return freePort()
    throw error
  }
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}
