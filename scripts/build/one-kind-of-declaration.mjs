import MagicString from 'magic-string'
import { walk } from './walk.mjs'

const needsOwnScope = node => node.type === 'ThisExpression' || node.name === 'arguments'

/**
 * A Rollup plugin for an IIFE. It declares constants and plain functions with `let`, since the minifier then joins more
 * declarations and the result compresses better. A function that is used above its declaration stays hoisted.
 */
export const oneKindOfDeclaration = {
  name: 'one-kind-of-declaration',
  renderChunk(code) {
    const output = new MagicString(code)
    const nodes = walk(this.parse(code))
    const constructors = new Set(nodes.filter(node => node.property?.name === 'prototype').map(node => node.object.name))
    for (const { type, kind, start } of nodes) {
      if (type === 'VariableDeclaration' && kind === 'const') output.update(start, start + kind.length, 'let')
    }
    const mentioned = new Set()
    for (const statement of nodes.find(node => node.type === 'BlockStatement').body) {
      const { type, id, body, start, end, generator, async } = statement
      const inside = walk(statement)
      const isPlain = type === 'FunctionDeclaration' && !generator && !async && !inside.some(needsOwnScope)
      if (isPlain && !constructors.has(id.name) && !mentioned.has(id.name)) {
        output.update(start, id.end, `let ${id.name} = `).appendLeft(body.start, '=> ').appendLeft(end, ';')
      }
      for (const node of inside) mentioned.add(node.name)
    }
    return output.toString()
  },
}
