import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, it } from 'node:test'
import { root } from '../../scripts/root.mjs'
import { childEnv } from '../support/processes.mjs'

const REPORT = new URL('report-addresses.mjs', import.meta.url)

/** Starts a server, and returns the address that it prints and every address that it has bound. */
async function start(t, ...args) {
  const env = { ...childEnv, ELKO_BROWSERS: 'chromium', ELKO_BUILD: 'source' }
  const child = spawn(process.execPath, [`--import=${REPORT}`, ...args], { cwd: root, env })
  const closed = once(child, 'close')
  t.after(() => {
    child.kill()
    return closed
  })
  let output = ''
  child.stderr.on('data', data => { output += data })
  const printed = new Promise(resolve => child.stdout.on('data', data => {
    output += data
    const url = /http:\/\/[\w.:/]+(?=\s)/.exec(output)
    if (url) resolve(url[0])
  }))
  const url = await Promise.race([printed, closed.then(() => assert.fail(`The server stopped:\n${output}`))])
  return { url, bound: new Set([...output.matchAll(/^bound (\S+)/gm)].map(match => match[1])) }
}

describe('the servers', { timeout: 60_000 }, () => {
  it('npm start serves the stories on loopback only', async t => {
    const { url, bound } = await start(t, 'scripts/start.mjs')
    assert.deepEqual([...bound], ['127.0.0.1'])
    const response = await fetch(url)
    assert.equal(response.status, 200)
    assert.match(await response.text(), /<script/)
  })

  it('test runners that start together listen on loopback only, each on its own port', async t => {
    const runner = () => start(t, 'node_modules/@web/test-runner/dist/bin.js', '--manual')
    const [one, other] = await Promise.all([runner(), runner()])
    assert.deepEqual([...one.bound, ...other.bound], ['127.0.0.1', '127.0.0.1'])
    assert.notEqual(one.url, other.url)
  })
})
