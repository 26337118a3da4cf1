import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort, LOOPBACK } from '../serve/loopback.mjs'
import { findProgram } from './find.mjs'

/** A test-runner launcher that drives one WebKitGTK window through WebDriver. */
export function webkitLauncher() {
  const program = findProgram({ variable: 'WEBKIT_DRIVER_PATH', names: ['WebKitWebDriver'] })
  if (!program) throw new Error('Found no WebKitWebDriver. Install webkit2gtk-driver, or set WEBKIT_DRIVER_PATH.')
  if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error('WebKit needs a display. Put `xvfb-run -a` before the command.')
  }
  let driver, origin, session, activeId

  async function send(method, path, body) {
    const response = await fetch(origin + path, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error}. ${value.message}`)
    return value
  }

  async function start() {
    const port = await freePort()
    origin = `http://${LOOPBACK}:${port}`
    driver = spawn(program, [`--host=${LOOPBACK}`, `--port=${port}`], { stdio: 'ignore' })
    process.once('exit', () => driver.kill())
    for (let tries = 0; !await send('GET', '/status').catch(() => false); tries++) {
      if (tries === 200) throw new Error(`${program} did not answer within 20 seconds.`)
      await sleep(100)
    }
    const { sessionId } = await send('POST', '/session', { capabilities: {} })
    return `/session/${sessionId}`
  }

  const visit = async url => send('POST', `${await (session ??= start())}/url`, { url })

  return {
    name: 'WebKit',
    type: 'webkitgtk',
    concurrency: 1,
    async startSession(id, url) {
      activeId = id
      await visit(url)
    },
    async stopSession() {
      activeId = undefined
      await visit('about:blank')
      return {}
    },
    isActive: id => id === activeId,
    getBrowserUrl: async () => send('GET', `${await session}/url`),
    startDebugSession() {
      throw new Error('The WebKit launcher cannot debug. Run with --manual and open the address it prints.')
    },
    async stop() {
      try {
        if (session) await send('DELETE', await session)
      } finally {
        session = undefined
        driver?.kill()
      }
    },
  }
}
