/*
 * Regions and lists keep their place with text nodes, which other code takes away: `normalize()` drops the empty ones
 * and joins the rest, and a page translator swaps them for <font> elements. So each such node remembers the run of text
 * nodes that it is in, and what stands around that:
 *
 *   <b>…</b> "Total: " "12" "" <i>…</i>
 *   before   └── nodes ─────┘  after
 *
 * Whoever changes what stands beside one calls `mend` first, which puts the run back if it has been
 * touched, and `noteRun` afterwards. Fixed text that has been translated stays so until then.
 */
import { mounting, waitingForMount } from '../lifecycle/mounting.js'
import { unmasked } from '../lifecycle/unmasked.js'

const RUN = Symbol()
/** On a node that we rely on: the text that we last gave it. */
const WRITTEN = Symbol()
/** On any other: its text when the run was noted. */
const FOUND = Symbol()
/** On a comment: a node of the run on each side, since a region may yet put text in the comment's place. */
const PRECEDING = Symbol()
const FOLLOWING = Symbol()

type Run = [parent: Node, before: Node | null, after: Node | null, ...nodes: Noted[]]

interface Noted extends CharacterData {
  /** An only child, as most are, needs just its parent. */
  [RUN]?: Run | Node | undefined
  [WRITTEN]?: string
  [FOUND]?: string
  [PRECEDING]?: Noted
  [FOLLOWING]?: Noted
}

/** What translators and highlighters put in the place of text. */
const REPLACES_TEXT = /^(#text|font|span|mark)$/i
/** The parents given to `render`. The text around a view there is the page's, which may change it. */
export const sharedParents = /* @__PURE__ */ new WeakSet<Node>()
/** Their neighbours are read once the build is complete. */
const unnoted: (Node | null)[] = []

export function isText(node: Node | null | undefined): node is CharacterData {
  return node?.nodeType === 3
}

function note(node: Node | null, done: Set<Node>): void {
  if (!isText(node) || done.has(node)) return
  const parent = node.parentNode
  let { previousSibling: before, nextSibling: after } = node
  if (!parent) return
  if (!before && !after) return void ((node as Noted)[RUN] = parent)
  const nodes: Noted[] = [node]
  for (; isText(before); before = before.previousSibling) nodes.push(before)
  for (nodes.reverse(); isText(after); after = after.nextSibling) nodes.push(after)
  const run = [parent, before, after].concat(nodes) as Run
  if (before?.nodeType === 8) (before as Noted)[FOLLOWING] = node
  if (after?.nodeType === 8) (after as Noted)[PRECEDING] = node
  for (const each of nodes) {
    done.add(each)
    each[RUN] = run
    each[FOUND] = each.data
  }
}

export function noteRun(node: Node | null): void {
  unnoted.push(node)
}

/** For a marker or a live text that has just been put in place with this text. */
export function relyOn(node: CharacterData, text: string): CharacterData {
  ;(node as Noted)[WRITTEN] = text
  noteRun(node)
  return node
}

/** For a node that we have removed, and that must not come back. */
export function forgetRun(node: Node): void {
  ;(node as Noted)[RUN] &&= undefined
}

/** Calls `work` as part of the build of nodes that is going on, or as one of its own. */
export function building<A>(work: (argument: A) => void, argument?: A, isApart?: boolean): void {
  if (waitingForMount && !isApart) return work(argument as A)
  mounting(() => {
    const from = unnoted.length
    try {
      work(argument as A)
    } finally {
      if (unnoted.length > from) {
        const done = new Set<Node>()
        for (const node of unnoted.splice(from)) note(node, done)
      }
    }
  })
}

function textOf(node: Noted): string {
  return node[WRITTEN] ?? node[FOUND]!
}

function isTouched(node: Noted): boolean {
  return !node.parentNode || node.length !== textOf(node).length
}

/** Mends the runs that `nodes` are in or, for comments, between. */
export function mend(nodes: (Node | null | undefined)[]): void {
  let previous: unknown
  for (const node of nodes as (Noted | undefined)[]) {
    if (node?.[PRECEDING] ?? node?.[FOLLOWING]) mend([node[PRECEDING], node[FOLLOWING]])
    const run = node?.[RUN]
    if (run && run !== previous) restore(Array.isArray(run) ? run : [run, null, null, node], run)
    previous = run
  }
}

export function writeText(node: Noted, text: string): void {
  if (isTouched(node)) mend([node])
  if (node[WRITTEN] !== text) node.data = node[WRITTEN] = text
}

function restore([formerParent, before, after, ...all]: Run, key: unknown): void {
  const nodes = all.filter((node) => node[RUN] === key)
  const isOurs = nodes.map((node) => WRITTEN in node)
  const watched = sharedParents.has(formerParent) ? nodes.slice(isOurs.indexOf(true), isOurs.lastIndexOf(true) + 1) : nodes
  if (!watched.some(isTouched)) return
  const parent = unmasked(unmasked(before ?? after)?.parentNode ?? formerParent)
  const expected = nodes.map(textOf).join('')
  let next = before ? unmasked(before).nextSibling : parent.firstChild
  let found = ''
  while (next && next !== after && !found.startsWith(expected) && REPLACES_TEXT.test(next.nodeName)) {
    const stranger = next
    found += stranger.textContent
    next = stranger.nextSibling
    stranger.remove()
  }
  // The page's own text, which was joined to ours.
  const rest = found.startsWith(expected) && found.slice(expected.length)
  if (rest) next = parent.insertBefore(new Text(rest), next)
  while (nodes.includes(next as Noted)) next = next!.nextSibling
  for (const node of nodes) parent.insertBefore(node, next).data = textOf(node)
}
