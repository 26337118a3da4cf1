import ts from 'typescript'
import { THROW } from '../protocol.js'
import { around, type Edit } from './edits.js'

/** What is not an `Error` has no stack, so the frame is told where it is thrown. */
export function noteThrow(node: ts.Node): Edit | undefined {
  const isThrown = node.parent && ts.isThrowStatement(node.parent)
  return isThrown ? around(node, ` (globalThis.${THROW} ?? ((value) => value))((`, '))') : undefined
}
