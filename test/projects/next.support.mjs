import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as wait } from 'node:timers/promises'
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs'
import { NO_TELEMETRY } from './prepare.mjs'

function next(folder, args) {
  const env = { ...process.env, ...NO_TELEMETRY }
  const child = spawn(process.execPath, ['node_modules/next/dist/bin/next', ...args], { cwd: folder, env })
  const run = { child, output: '', closed: once(child, 'close') }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', text => (run.output += text))
  return run
}

/** Returns what the build printed. */
export async function buildNext(folder) {
  const run = next(folder, ['build'])
  const [status] = await run.closed
  if (status !== 0) throw new Error(`next build failed:\n${run.output}`)
  return run.output
}

/** `command` is `start` or `dev`. */
export async function serveNext(folder, command) {
  const port = await freePort()
  const run = next(folder, [command, '-H', LOOPBACK, '-p', `${port}`])
  while (!run.output.includes('Ready in')) {
    if (run.child.exitCode !== null) throw new Error(`next ${command} failed:\n${run.output}`)
    await wait(50)
  }
  return { url: `http://${LOOPBACK}:${port}`, output: () => run.output, stop: () => (run.child.kill(), run.closed) }
}

/** A new page, and the list of the errors and warnings that it will have. */
export async function watchedPage(browser) {
  const [page, problems] = [await browser.newPage(), []]
  page.on('console', message => /error|warn/.test(message.type()) && problems.push(message.text()))
  page.on('pageerror', error => problems.push(error.message))
  return { page, problems }
}

/** Waits until React has hydrated the elements that are in the page. */
export const hydrated = page => page.waitForFunction(() => !document.querySelector('[defer-hydration]'))
