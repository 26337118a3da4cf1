import { readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'

const MARK = '?for='

/** A Rollup plugin that gives each element in `folder` its own copy of `shared`, so that it is one file. */
export function copySharedHelpers(folder) {
  return {
    name: 'copy-shared-helpers',
    resolveId(id, importer) {
      if (!importer?.startsWith(folder) || !id.startsWith('.')) return
      const [file, element = relative(folder, file).split(sep)[0]] = importer.split(MARK)
      const target = resolve(dirname(file), id)
      return dirname(target) === join(folder, 'shared') ? target + MARK + element : undefined
    },
    load: id => id.includes(MARK) ? readFileSync(id.split(MARK)[0], 'utf8') : undefined,
  }
}
