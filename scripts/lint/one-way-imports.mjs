import { dirname, relative, resolve, sep } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'

const VIEW = ['reactive', 'lifecycle', 'view']

/** For each folder of src, the others it may import. The entry files beside them may import any. */
const LAYERS = new Map(Object.entries({
  reactive: [],
  lifecycle: ['reactive'],
  view: ['reactive', 'lifecycle'],
  dom: VIEW,
  server: VIEW,
  element: [...VIEW, 'dom'],
  bindings: [...VIEW, 'dom'],
  tko: [...VIEW, 'dom', 'bindings'],
  decorators: [...VIEW, 'dom', 'bindings'],
  ko: [...VIEW, 'dom', 'bindings', 'tko'],
  islands: [],
}))

const segments = path => relative(root, path).split(sep)
const layerOf = path => path[0] === 'src' && path.length > 2 ? path[1] : undefined

/** What is wrong with `file` importing `source`, if anything is. */
function objection(file, source) {
  const from = segments(file)
  const to = source.startsWith('.') ? segments(resolve(dirname(file), source)) : undefined
  if (from[0] === 'elements') {
    const allowed = to ? to[0] === 'elements' : entries.some(({ name }) => name === source)
    return allowed ? undefined : 'elements/ may import only the public entry points of elko'
  }
  const layer = layerOf(from)
  if (!layer) return to && to[0] !== 'src' ? 'src/ may not import from outside itself' : undefined
  const below = LAYERS.get(layer)
  if (!below) return `src/${layer} is not a known layer: add it to scripts/lint/one-way-imports.mjs`
  const isOtherPackage = !to && !/^elko(\/|$)/.test(source)
  if (to ? [layer, ...below].includes(layerOf(to)) : isOtherPackage && layer !== 'islands') return
  return `src/${layer} may import only from ${[layer, ...below].map(name => `src/${name}`).join(', ')}`
}

/** An ESLint rule that keeps imports pointing one way, type imports included. */
export const oneWayImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check({ source }) {
      const problem = typeof source?.value === 'string' && objection(context.filename, source.value)
      if (problem) context.report({ node: source, message: `Cannot import '${source.value}': ${problem}.` })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    }
  },
}
