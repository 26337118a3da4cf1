import { CARRIED } from '../../view/markup-format.js'
import { COMMENT_NODE } from '../node-types.js'

/** Takes the comment with a view's carried values out of its `nodes`, and out of the page. */
export function takeEntries(nodes: ChildNode[]): unknown[] {
  const last = nodes.at(-1)
  if (last?.nodeType !== COMMENT_NODE || !last.nodeValue!.startsWith(`${CARRIED}[`)) return []
  nodes.pop()!.remove()
  return JSON.parse(last.nodeValue!.slice(CARRIED.length)) as unknown[]
}
