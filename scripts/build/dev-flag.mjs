import { join } from 'node:path'
import { root } from '../root.mjs'

const FLAG_FILE = join(root, 'src/reactive/dev.ts')

/** A Rollup plugin that makes `DEV` false, so that tree-shaking drops what it guards. */
export function clearDevFlag() {
  return {
    name: 'clear-dev-flag',
    transform(code, id) {
      if (id !== FLAG_FILE) return
      if (!code.includes('DEV = true')) this.error('Expected `DEV = true`, for the production build to replace.')
      return code.replace('DEV = true', 'DEV = false')
    },
  }
}
