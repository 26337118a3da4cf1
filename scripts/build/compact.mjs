import { minify } from 'terser'
import { holdsOnlyTools } from './tools.mjs'

const BLOCK = 4096

/**
 * A Rollup plugin that takes the spaces and the long local names out of each file that needs more than one block of a
 * user's disk. The code, the names of functions and classes, and the annotations for bundlers stay as they are.
 */
export function compactLargeFiles() {
  return {
    name: 'compact-large-files',
    async renderChunk(code, chunk) {
      if (code.length <= BLOCK || holdsOnlyTools(chunk)) return
      const result = await minify(code, {
        ecma: 2020,
        compress: false,
        mangle: { keep_classnames: true, keep_fnames: true },
        format: { preserve_annotations: true, max_line_len: 200 },
      })
      return result.code
    },
  }
}
