import { cpSync } from 'node:fs'
import { relative } from 'node:path'
import { root } from '../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { npm } from '../support/processes.mjs'

const NOT_IN_A_CLONE = /(^|[\\/])(node_modules|\.git)$|^(dist|site|coverage|\.tmp)$/

/** A copy of the work tree as a fresh clone would have it: nothing installed, nothing built. */
export function freshCopy() {
  const folder = tempFolder()
  cpSync(root, folder, { recursive: true, filter: path => !NOT_IN_A_CLONE.test(relative(root, path)) })
  return folder
}

/** An otherwise empty project, outside the repository, that has installed `source`. */
export function projectWith(source) {
  const folder = writeFiles(tempFolder(), { 'package.json': { private: true, type: 'module' } })
  npm(['install', '--prefer-offline', '--no-audit', '--no-fund', source], folder)
  return folder
}
