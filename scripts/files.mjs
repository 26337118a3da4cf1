import { existsSync, readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { root } from './root.mjs'

/** The paths under one of the repository's folders that match `pattern`, from the repository's root, with slashes. */
export function filesIn(folder, pattern) {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder), { recursive: true })
    .map(file => `${folder}/${file.replaceAll(sep, '/')}`)
    .filter(file => pattern.test(file) && !file.includes('/node_modules/'))
    .sort()
}
