import { type ArrayChange, diffArrays } from './diff.js'

export interface CompareArraysOptions {
  /** Reports every move, even among many unrelated changes. */
  dontLimitMoves?: boolean
  /** Leaves out the items that stayed. */
  sparse?: boolean
}

export type ArrayEdit<T = unknown> = ArrayChange<T> | { status: 'retained'; value: T; index?: never; moved?: never }

function withRetained<T>(before: readonly T[], after: readonly T[], changes: ArrayChange<T>[]): ArrayEdit<T>[] {
  const edits: ArrayEdit<T>[] = []
  const next = { deleted: 0, added: 0 }
  const retainUpTo = (side: keyof typeof next, index: number): void => {
    for (; next[side] < index; next.deleted++) edits.push({ status: 'retained', value: after[next.added++]! })
  }
  for (const change of changes) {
    retainUpTo(change.status, change.index)
    edits.push(change)
    next[change.status]++
  }
  retainUpTo('deleted', before.length)
  return edits
}

/** The edits that turn `before` into `after`. A boolean for `options` stands for `dontLimitMoves`. */
export function compareArrays<T>(
  before: readonly T[] | null | undefined,
  after: readonly T[] | null | undefined,
  options?: CompareArraysOptions | boolean,
): ArrayEdit<T>[] {
  const { dontLimitMoves, sparse } = typeof options === 'boolean' ? { dontLimitMoves: options } : { ...options }
  const changes = diffArrays((before ||= []), (after ||= []), !dontLimitMoves)
  return sparse ? changes : withRetained(before, after, changes)
}

/** What `arrayChange` compares with. Assigning to `ko.utils.compareArrays` replaces it. */
export const comparison = { compareArrays }
