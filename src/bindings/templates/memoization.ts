// A memo is a comment that stands for work to be done once the markup around it has become nodes.
import { unmasked } from '../../lifecycle/unmasked.js'

type Memo = (...values: never[]) => unknown

const memos = new Map<string, Memo>()
let lastId = 0

export function hasMemos(): boolean {
  return memos.size > 0
}

function commentsIn(node: Node): Node[] {
  return node.nodeType === Node.COMMENT_NODE ? [node] : [...unmasked(node).childNodes].flatMap(commentsIn)
}

export const memoization = {
  memoize(callback: Memo): string {
    if (typeof callback !== 'function') throw Error('You can only pass a function to ko.memoization.memoize()')
    // The random part keeps a comment in someone's data from passing for a memo.
    const id = Math.random().toString(16).slice(2) + ++lastId
    memos.set(id, callback)
    return `<!--[ko_memo:${id}]-->`
  },

  unmemoize(id: string, values?: readonly unknown[]): boolean {
    const callback = memos.get(id)
    if (!callback) throw Error(`Couldn't find any memo with ID ${id}. Perhaps it's already been unmemoized.`)
    memos.delete(id)
    Reflect.apply(callback, null, values ?? [])
    return true
  },

  unmemoizeDomNodeAndDescendants(root: Node, values?: readonly unknown[]): void {
    for (const comment of root ? commentsIn(root) : []) {
      const id = memoization.parseMemoText(comment.nodeValue!)
      if (!id) continue
      memoization.unmemoize(id, [comment, ...(values ?? [])])
      comment.nodeValue = ''
      unmasked(comment.parentNode)?.removeChild(comment)
    }
  },

  parseMemoText: (text: string): string | null => /^\[ko_memo:(.*?)\]$/.exec(text)?.[1] ?? null,
}
