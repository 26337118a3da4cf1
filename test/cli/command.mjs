import { spawn, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { root } from '../../scripts/root.mjs'
import { childEnv } from '../support/processes.mjs'

/** The command of the copy of elko in `folder`. */
export const commandIn = folder => join(folder, 'dist/production/adapters/cli/index.js')

/** Runs the command to its end, and gives its `status`, `stdout` and `stderr`. */
export function elko(args, cwd, command = commandIn(root)) {
  return spawnSync(process.execPath, [command, ...args], { cwd, env: childEnv, encoding: 'utf8', timeout: 120_000 })
}

/** Starts a server in Node for the length of the test `t`, and gives the address that it prints. */
export function startServer(t, args, cwd) {
  const server = spawn(process.execPath, args, { cwd, env: childEnv })
  t.after(() => server.kill())
  let printed = ''
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`The server ended:\n${printed}`)))
    server.stderr.on('data', text => (printed += text))
    server.stdout.on('data', text => {
      printed += text
      const address = /http:\/\/[^/]+\//.exec(stripVTControlCharacters(printed))?.[0]
      if (address) resolve(address)
    })
  })
}
