// A translator moves words from one run of text to another, past the elements between them. See text-runs.ts.
import { unmasked } from '../lifecycle/unmasked.js'
import { COMMENT_NODE } from './node-types.js'
import { siblingsUpTo } from './siblings.js'
import { isInRun, noteOnce, restoreRuns, type Sentences, setSentences, sharedParents } from './text-runs.js'

/** A parent with more children than this is not one sentence. */
const MAX_SENTENCE = 24

/** By parent, all its children. */
const sentences = /* @__PURE__ */ new WeakMap<Node, Node[]>()

function forget(parent: Node): void {
  sentences.delete(parent)
}

function note(parent: Node, done: Set<Node>): void {
  const { childNodes, firstChild } = unmasked(parent)
  const children = sharedParents?.has(parent) || childNodes[MAX_SENTENCE] ? [] : siblingsUpTo(firstChild)
  // Other people's comments mark other people's text.
  const hasOthersText = children.some((child) => child.nodeType === COMMENT_NODE && !isInRun(child))
  if (!children.length || hasOthersText) return forget(parent)
  sentences.set(parent, children)
  for (const child of children) noteOnce(child, done)
}

function translationsIn(parent: Node, sentence: Node[]): ChildNode[] {
  const children = siblingsUpTo(unmasked(parent).firstChild)
  return children.filter((child) => child.nodeName === 'FONT' && !sentence.includes(child))
}

function mend(parent: Node): void {
  const sentence = sentences.get(parent)
  if (!sentence || !translationsIn(parent, sentence).length) return
  restoreRuns(sentence)
  for (const translation of translationsIn(parent, sentence)) translation.remove()
}

const SENTENCES: Sentences = { _forget: forget, _note: note, _mend: mend }

/** Call it before building anything in which a live part may stand beside an element. */
export function useSentences(): void {
  setSentences(SENTENCES)
}
