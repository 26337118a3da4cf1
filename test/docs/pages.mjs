import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from '../../scripts/files.mjs'
import { root } from '../../scripts/root.mjs'

export const pages = ['README.md', 'llms.txt', ...filesIn('docs', /\.md$/)]
  .map(path => ({ path, text: readFileSync(join(root, path), 'utf8') }))
