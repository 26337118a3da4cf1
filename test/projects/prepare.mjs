// Each folder here is a small project as a user would have it. A check runs a copy of it against the packed library.
import { createHash } from 'node:crypto'
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { isInstalled } from '../../scripts/install.mjs'
import { root } from '../../scripts/root.mjs'
import { npm } from '../support/processes.mjs'

/** Outside the repository, so that nothing resolves to its packages. It is kept, so that a second run installs little. */
const HOME = join(tmpdir(), `elko-projects-${createHash('sha1').update(root).digest('hex').slice(0, 8)}`)
export const QUIETLY = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund']

export const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' }

/** Packs the library into `folder`, and returns the file's path. */
export function packInto(folder) {
  ensureBuilt()
  npm(['pack', '--ignore-scripts', '--pack-destination', folder], root)
  return join(folder, readdirSync(folder).find(file => file.endsWith('.tgz')))
}

/** Returns a fresh copy of the project `name`, with its locked dependencies and the packed library installed. */
export function prepareProject(name) {
  const folder = join(HOME, name)
  mkdirSync(folder, { recursive: true })
  for (const entry of readdirSync(folder)) if (entry !== 'node_modules') rmSync(join(folder, entry), { recursive: true })
  cpSync(join(root, 'test/projects', name), folder, { recursive: true })
  if (!isInstalled(folder)) npm(['ci', '--include=dev', ...QUIETLY], folder)
  const tarball = packInto(folder)
  // With the old copy, and what bundlers have made of it, npm and they would take the same version for the same code.
  for (const stale of ['elko', '.vite', '.cache']) rmSync(join(folder, 'node_modules', stale), { recursive: true, force: true })
  npm(['install', '--no-save', '--include=dev', ...QUIETLY, tarball], folder)
  return folder
}
