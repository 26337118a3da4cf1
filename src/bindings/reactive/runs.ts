/*
 * Knockout notifies from inside an evaluation, so whatever a computed causes runs within it, and a write made there does
 * not restart it. The kernel runs the same work from a queue. These records keep the nesting that Knockout would have:
 *
 *   current → the run that caused it → … → undefined, for a write made by plain code
 *
 * No computed is twice in a chain, which is why every cycle ends. A run holds a number and not its node, so that a
 * chain keeps nothing alive.
 */
import type { Derived } from '../../reactive/kernel/derived.js'
import { BUSY, STALE, WROTE_OWN_INPUT } from '../../reactive/kernel/flags.js'
import { catchUp } from '../../reactive/kernel/graph.js'

export interface Run {
  _nodeId: number
  _cause: Run | undefined
}

export let currentRun: Run | undefined
/** Those that have let a write pass. Marking stops at a stale computed, so theirs must be brought up to date. */
const behind: Derived[] = []

export function isUnderWay(nodeId: number): boolean {
  let run = currentRun
  while (run && run._nodeId !== nodeId) run = run._cause
  return !!run
}

export function letWritePass(node: Derived): void {
  if (node._flags & BUSY) node._flags |= WROTE_OWN_INPUT
  else behind.push(node)
}

/** Calls `method` of `target` as a part of `run`. */
export function during<Target>(run: Run | undefined, method: (this: Target) => void, target: Target): void {
  const outer = currentRun
  const from = behind.length
  currentRun = run
  try {
    method.call(target)
  } finally {
    while (behind.length > from) {
      const node = behind.pop()!
      if (!(node._flags & (STALE | BUSY))) catchUp(node)
    }
    currentRun = outer
  }
}
