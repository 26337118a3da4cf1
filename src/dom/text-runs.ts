/*
 * Regions and lists keep their place with text nodes, which other code takes away: `normalize()` drops the empty ones
 * and joins the rest, and a page translator swaps them for <font> elements. So each such node remembers its run: the
 * text nodes and markers side by side with it, and what stands around those.
 *
 *   <b>…</b> "Total: " "12" "" <i>…</i>
 *   before   └── nodes ─────┘  after
 *
 * Whoever changes what stands beside one calls `mend` first, which puts the run back if it has been touched, and
 * `noteRun` afterwards. Fixed text that has been translated stays so until then.
 */
import { mounting, waitingForMount } from '../lifecycle/mounting.js'
import { unmasked } from '../lifecycle/unmasked.js'
import { onViewNode } from '../view/hooks.js'
import { COMMENT_NODE, TEXT_NODE } from './node-types.js'

const RUN = Symbol()
/** On a node that we rely on: the text that we last had it show. */
const WRITTEN = Symbol()
/** On any other: its text when the run was noted. */
const FOUND = Symbol()

type Run = [parent: Node, before: Node | null, after: Node | null, ...nodes: Noted[]]

interface Noted extends CharacterData {
  /** An only child, as most are, needs just its parent. */
  [RUN]?: Run | Node | undefined
  [WRITTEN]?: string
  [FOUND]?: string
}

export interface Sentences {
  _forget(parent: Node): void
  _note(parent: Node, done: Set<Node>): void
  _mend(parent: Node): void
}

/** What translators and highlighters put in the place of text, or around it. */
const REPLACES_TEXT = /^(#text|font|span|mark)$/i
/** The parents given to `render`. The text around a view there is the page's, which may change it. */
export let sharedParents: WeakSet<Node> | undefined
/** Set once a run may have an element beside it. See sentences.ts. */
let sentences: Sentences | undefined
/** Their neighbours are read once the build is complete. */
const unnoted: (Node | null)[] = []

export function shareParent(parent: Node): void {
  sharedParents ??= new WeakSet()
  sharedParents.add(parent)
}

export function setSentences(given: Sentences): void {
  sentences = given
}

export function isText(node: Node | null | undefined): node is CharacterData {
  return node?.nodeType === TEXT_NODE
}

export function isInRun(node: Node | null): node is Noted {
  return isText(node) || (!!node && WRITTEN in node)
}

function note(node: Node | null, done: Set<Node>): void {
  if (!isInRun(node) || done.has(node)) return
  const parent = node.parentNode
  let { previousSibling: before, nextSibling: after } = node
  if (!parent) return
  // The elements that it names may have been removed, and must not be kept.
  if (sentences && node[RUN] && !done.has(parent)) sentences._forget(parent)
  if (!before && !after) {
    node[RUN] = parent
    return
  }
  const nodes = [node]
  for (; isInRun(before); before = before.previousSibling) nodes.push(before)
  for (nodes.reverse(); isInRun(after); after = after.nextSibling) nodes.push(after)
  const run = [parent, before, after].concat(nodes) as Run
  for (const each of nodes) {
    done.add(each)
    each[RUN] = run
    if (each[WRITTEN] === undefined) each[FOUND] = each.data
  }
  if (sentences && (before || after) && !done.has(parent)) sentences._note(parent, done.add(parent))
}

/** A run that has been noted before may have been touched since, and would forget what it was. */
export function noteOnce(node: Node, done: Set<Node>): void {
  if (!(RUN in node)) note(node, done)
}

export function noteRun(node: Node | null): void {
  unnoted.push(node)
}

/** For a live text that has just been put in place, or a marker, which shows none. */
export function relyOn<N extends CharacterData>(node: N, text = ''): N {
  ;(node as Noted)[WRITTEN] = text
  onViewNode?.(node)
  noteRun(node)
  return node
}

/** For a node that we have removed, and that must not come back. */
export function forgetRun(node: Node): void {
  ;(node as Noted)[RUN] &&= undefined
}

function buildApart<A>(work: (argument: A) => void, argument: A): void {
  mounting(() => {
    const from = unnoted.length
    try {
      work(argument)
    } finally {
      if (unnoted.length > from) {
        const done = new Set<Node>()
        for (const node of unnoted.splice(from)) note(node, done)
      }
    }
  })
}

/** Calls `work` as part of the build of nodes that is going on, or as one of its own. */
export function building<A>(work: (argument: A) => void, argument?: A, isApart?: boolean): void {
  if (waitingForMount && !isApart) work(argument as A)
  else buildApart(work, argument as A)
}

function textOf(node: Noted): string {
  return node[WRITTEN] ?? node[FOUND]!
}

function isTouched(node: Noted): boolean {
  return !node.parentNode || (isText(node) && node.length !== textOf(node).length)
}

export function writeText(node: Noted, text: string): void {
  // As `isTouched`, for less: `isConnected` needs no object for the parent.
  const isIntact = node.isConnected && node.length === node[WRITTEN]!.length
  if (!isIntact && isTouched(node)) mend([node])
  if (node[WRITTEN] !== text) node.data = node[WRITTEN] = text
}

/** Puts back the runs that `nodes` are in, if they have been touched, and the rest of a translated sentence. */
export function mend(nodes: (Node | null | undefined)[]): void {
  for (const parent of restoreRuns(nodes)) sentences?._mend(parent)
}

/** Returns their parents. */
export function restoreRuns(nodes: (Node | null | undefined)[]): Set<Node> {
  const parents = new Set<Node>()
  let previous: unknown
  for (const node of nodes as (Noted | undefined)[]) {
    const run = node?.[RUN]
    if (run && run !== previous) parents.add(restore(Array.isArray(run) ? run : [run, null, null, node], run))
    previous = run
  }
  return parents
}

function restore([formerParent, before, after, ...all]: Run, key: unknown): Node {
  const nodes = all.filter((node) => node[RUN] === key)
  const isOurs = nodes.map((node) => WRITTEN in node)
  const watched =
    sharedParents?.has(formerParent) ? nodes.slice(isOurs.indexOf(true), isOurs.lastIndexOf(true) + 1) : nodes
  const parent = unmasked(before)?.parentNode ?? unmasked(after)?.parentNode ?? formerParent
  const isWrapped = ({ parentNode }: Noted): boolean =>
    parentNode !== parent && REPLACES_TEXT.test(parentNode!.nodeName)
  if (!watched.some((node) => isTouched(node) || isWrapped(node))) return parent

  const expected = nodes.map(textOf).join('')
  let next = before ? unmasked(before).nextSibling : unmasked(parent).firstChild
  if (before && !unmasked(before).parentNode) next = nodes.find((node) => node.parentNode === parent) ?? null
  let found = ''
  while (next && next !== after) {
    const isMarker = nodes.includes(next as Noted) && !textOf(next as Noted)
    if (!isMarker && (found.startsWith(expected) || !REPLACES_TEXT.test(next.nodeName))) break
    const stranger = next
    if (stranger.nodeType !== COMMENT_NODE) found += stranger.textContent
    next = stranger.nextSibling
    stranger.remove()
  }
  // The page's own text, which was joined to ours.
  const rest = found.startsWith(expected) && found.slice(expected.length)
  if (rest) next = unmasked(parent).insertBefore(new Text(rest), next)
  while (nodes.includes(next as Noted)) next = next!.nextSibling
  for (const node of nodes) {
    unmasked(parent).insertBefore(node, next)
    if (isText(node)) node.data = textOf(node)
  }
  return parent
}
