import { spawnSync } from 'node:child_process'
import { root } from './root.mjs'

/** Runs Node in the repository, sharing this terminal, and says whether it succeeded. */
export function node(args, env = {}, stdio = 'inherit') {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio, env: { ...process.env, ...env } })
  return status === 0
}

/** The program and arguments that run npm. On Windows `npm` is a batch file, which Node starts only in a shell. */
export function npmCommand(args) {
  const cli = process.env.npm_execpath
  if (cli?.endsWith('npm-cli.js')) return [process.execPath, [cli, ...args]]
  return process.platform === 'win32' ? ['cmd.exe', ['/c', 'npm', ...args]] : ['npm', args]
}
