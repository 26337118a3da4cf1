import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './root.mjs'
import { npmCommand } from './run.mjs'

const packagesIn = file => JSON.parse(readFileSync(file, 'utf8')).packages

/** Whether node_modules holds what the lock file asks for. File times would say no after every change of branch. */
export function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json')
  if (!existsSync(record)) return false
  const installed = packagesIn(record)
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(([path, wanted]) =>
    path in installed ? installed[path].version === wanted.version : !path || wanted.optional)
}

/** Installs the dependencies if need be. This runs on a fresh clone, so it imports none of them. */
export function ensureInstalled(folder = '.') {
  const cwd = join(root, folder)
  if (isInstalled(cwd)) return
  console.log(`Installing dependencies in ${cwd}…`)
  const command = npmCommand(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])
  const { status, error } = spawnSync(...command, { cwd, stdio: 'inherit' })
  if (error) throw error
  if (status !== 0) process.exit(1)
}
