import MagicString from 'magic-string'
import { walk } from './walk.mjs'

const NODE_TYPES = new Map(Object.entries({
  ELEMENT_NODE: 1, TEXT_NODE: 3, COMMENT_NODE: 8, DOCUMENT_NODE: 9, DOCUMENT_FRAGMENT_NODE: 11,
}))

/** A Rollup plugin that writes `Node.TEXT_NODE` and its kin as numbers, which no minifier dares to do. */
export function inlineNodeTypes() {
  return {
    name: 'inline-node-types',
    transform(code) {
      if (!code.includes('_NODE')) return
      const output = new MagicString(code)
      for (const { type, object, property, start, end } of walk(this.parse(code))) {
        const value = type === 'MemberExpression' && object.name === 'Node' && NODE_TYPES.get(property.name)
        if (value) output.update(start, end, `${value}`)
      }
      return output.toString()
    },
  }
}
