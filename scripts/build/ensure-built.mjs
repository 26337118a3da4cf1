import { statSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from '../files.mjs'
import { root } from '../root.mjs'
import { node } from '../run.mjs'
import { sourceFolders } from './entries.mjs'

const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json']
const OTHER_FOLDERS = ['scripts/build', 'stories/catalog', 'templates']

const modified = file => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0

export function build() {
  if (!node(['scripts/build/steps.mjs'])) throw new Error('The build failed.')
}

/** Builds unless dist is newer than all it is made from, so that nothing tests or measures old code. */
export function ensureBuilt() {
  const inputs = [...sourceFolders, ...OTHER_FOLDERS].flatMap(folder => filesIn(folder, /./))
  // The first build's output dates the sources that were read; the last one's shows that the run finished.
  const built = Math.min(modified('dist/development/src/index.js'), modified('dist/custom-elements.json'))
  if ([...SETTINGS, ...inputs].some(file => modified(file) > built)) build()
}
