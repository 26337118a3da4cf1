import { join, sep } from 'node:path'
import { root } from '../root.mjs'
import { compilerPlugin } from '../serve/compiler.mjs'

const FOLDER = join(root, 'elements') + sep
const NOTHING = /$^/

let compiler

/** A Rollup plugin that puts the ready-made elements through elko/compiler, so that each brings only what it uses. */
export function compileElements() {
  return {
    name: 'compile-elements',
    async transform(code, id) {
      if (!id.startsWith(FOLDER)) return
      // By default it leaves out node_modules, where this repository may be while it is installed.
      compiler ??= compilerPlugin({ slim: true, include: /\.tsx$/, exclude: NOTHING })
      return (await compiler).transform(code, id)?.code
    },
  }
}
