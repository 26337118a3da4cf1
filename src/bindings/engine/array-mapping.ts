import { noteFocus } from '../../dom/move.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { type ArrayChange, describeSplice, diffArrays } from '../../reactive/arrays/diff.js'
import { outside } from '../../reactive/kernel/scope.js'
import { observable } from '../../reactive/observable.js'
import type { Observable } from '../../reactive/types.js'
import { addCleanUp, discard, release } from '../nodes/disposal.js'
import { refreshRun, replaceRun } from '../nodes/runs.js'
import { domData } from '../nodes/state.js'
import { insertAfter } from '../nodes/virtual-elements.js'
import { asList } from './collections.js'
import { Watcher } from './watcher.js'

type Hook<T> = { call(node: Node, index: number, item: T): unknown }['call']

/** Each is called once for each node of a row. */
export interface MappingOptions<T = unknown> {
  afterAdd?: Hook<T>
  /** Takes over the removal of the nodes. */
  beforeRemove?: Hook<T>
  beforeMove?: Hook<T>
  afterMove?: Hook<T>
  /** Finds every move. Otherwise a row that moves among many unrelated changes is rendered anew. */
  dontLimitMoves?: boolean
}

interface Mapping<T = unknown> {
  _map(item: T, index: Observable<number>, oldNodes: Node[]): ArrayLike<Node> | null | undefined | void
  _afterAdding?: { call(item: T, nodes: Node[], index: Observable<number>): unknown }['call'] | null | undefined
  _options: MappingOptions<T>
  /** The changes since the last update, if the caller knows them. */
  _changes?: ArrayChange[] | undefined
}

interface Row {
  _item: unknown
  _index: Observable<number>
  /** Empty until it is rendered. */
  _nodes: Node[]
  _watcher: Watcher | undefined
  /** Its item has gone, but `beforeRemove` has not yet removed its nodes. */
  _isLeaving: boolean
}

/** The rows that one update touches, each at the index that its hooks are told. */
type Affected = [row: Row, index: number][]

function newRow(item: unknown, index: number): Row {
  return { _item: item, _index: observable(index), _nodes: [], _watcher: undefined, _isLeaving: false }
}

function callHook(hook: Hook<unknown> | undefined, affected: Affected): void {
  if (hook) for (const [row, index] of affected) for (const node of row._nodes) hook(node, index, row._item)
}

function isDeletion(change: ArrayChange): boolean {
  return change.status === 'deleted'
}

/** The changes as a pure insertion or removal at `start`, if they are one, and otherwise as the fewest edits. */
function changesBetween(before: unknown[], after: unknown[], start?: number, limitMoves?: boolean): ArrayChange[] {
  const growth = after.length - before.length
  const [short, long] = growth > 0 ? [before, after] : [after, before]
  const count = Math.abs(growth)
  const isSplice =
    start !== undefined && start <= short.length &&
    short.every((item, index) => item === long[index < start ? index : index + count])
  if (!isSplice) return diffArrays(before, after, limitMoves)
  const spliced = long.slice(start, start + count)
  return growth > 0 ? describeSplice(start, [], spliced) : describeSplice(start, spliced, [])
}

/** The rows inside one container. */
class Rows {
  _container: Node
  _rows: Row[] = []
  _hasLeavers = false
  _isNew = true

  constructor(container: Node) {
    this._container = container
    addCleanUp(container, this)
  }

  /** `onlyGrew` promises that the items shown already are still the first ones, which spares comparing them. */
  _update(items: readonly unknown[], mapping: Mapping, onlyGrew?: boolean, splicedAt?: number): void {
    const { _rows: rows, _isNew: isNew } = this
    const last = rows.at(-1)
    const appends = onlyGrew && items.length > rows.length && last?._item === items[rows.length - 1]
    this._isNew = false
    if (last && (!appends || this._hasLeavers || !this._lastNodeOf(last))) {
      return this._rearrange(items, mapping, splicedAt)
    }

    const added: Affected = []
    for (let index = rows.length; index < items.length; index++) {
      added.push([(rows[index] = newRow(items[index], index)), index])
    }
    let previous = last && this._lastNodeOf(last)
    for (const [row] of added) previous = this._place(row, previous, mapping)
    if (!isNew) callHook(mapping._options.afterAdd, added)
  }

  _rearrange(items: readonly unknown[], mapping: Mapping, splicedAt: number | undefined): void {
    const { _rows: old, _container: container } = this
    const { afterAdd, beforeRemove, beforeMove, afterMove, dontLimitMoves } = mapping._options
    const rows: Row[] = []
    const [added, removed, shifted]: [Affected, Affected, Affected] = [[], [], []]
    const moved = new Set<Row>()
    const next = { deleted: 0, added: 0 }

    // A leaving row stands for itself, so that it matches no item.
    const shown = old.map((row) => (row._isLeaving ? row : row._item))
    const known = this._hasLeavers ? undefined : mapping._changes
    const changes = known ?? changesBetween(shown, Array.from(items), splicedAt, !dontLimitMoves)
    // When rows only go, and no hook is to hear of the others, their nodes need not be looked at.
    const onlyRemoves = changes.length > 0 && !(beforeRemove || beforeMove || afterMove) && changes.every(isDeletion)

    const keep = (row: Row): void => {
      const index = next.added++
      rows.push(row)
      if (row._index.peek() !== index) shifted.push([row, index])
    }
    const keepUpTo = (side: keyof typeof next, index: number): void => {
      while (next[side] < index) keep(old[next.deleted++]!)
    }
    for (const change of changes) {
      keepUpTo(change.status, change.index)
      if (change.status === 'deleted') {
        const row = old[next.deleted++]!
        if (change.moved !== undefined) continue
        row._watcher?.dispose()
        if (!refreshRun(row._nodes, container).length) continue
        if (beforeRemove) rows.push(row)
        if (!beforeRemove || !row._isLeaving) removed.push([row, row._index.peek()])
        row._isLeaving = true
      } else if (change.moved === undefined) {
        rows.push(newRow(change.value, next.added))
        added.push([rows.at(-1)!, next.added++])
      } else {
        moved.add(old[change.moved]!)
        keep(old[change.moved]!)
      }
    }
    keepUpTo('deleted', old.length)
    this._rows = rows
    this._hasLeavers = rows.length > items.length

    const restoreFocus = moved.size ? noteFocus(container) : undefined
    const origins: Affected = beforeMove ? shifted.map(([row]) => [row, row._index.peek()]) : []
    for (const [row, index] of shifted) row._index(index)
    // Those writes let waiting bindings run, which may replace nodes. So a run is refreshed just before each use.
    for (const [row] of origins) refreshRun(row._nodes, container)
    callHook(beforeMove, origins.sort(([, a], [, b]) => a - b))
    const takeOut = beforeRemove ? release : discard
    for (const [row] of removed) for (const node of refreshRun(row._nodes, container)) takeOut(node)
    if (onlyRemoves) return
    // The moved rows go first, so that the others are then found in place.
    let previous: Node | undefined
    for (const row of moved.size ? rows : []) {
      previous = moved.has(row) ? this._place(row, previous, mapping) : (this._lastNodeOf(row) ?? previous)
    }
    previous = undefined
    for (const row of rows) previous = this._place(row, previous, mapping)
    restoreFocus?.()
    callHook(beforeRemove, removed)
    callHook(afterMove, shifted)
    callHook(afterAdd, added)
  }

  _lastNodeOf(row: Row): Node | undefined {
    return refreshRun(row._nodes, this._container).at(-1)
  }

  /** Puts `row` after `previous`, rendering it if it is new. Returns the node that the next row follows. */
  _place(row: Row, previous: Node | undefined, mapping: Mapping): Node | undefined {
    const isNew = !row._watcher
    if (isNew) this._render(row, mapping)
    else refreshRun(row._nodes, this._container)
    let last = previous
    for (const node of row._nodes) {
      insertAfter(this._container, node, last)
      last = node
    }
    if (!isNew || !mapping._afterAdding) return last
    mapping._afterAdding(row._item, row._nodes, row._index)
    return this._lastNodeOf(row) ?? previous
  }

  _render(row: Row, mapping: Mapping): void {
    const { _item: item, _index: index, _nodes: nodes } = row
    const watcher = (row._watcher = new Watcher(() => {
      const fresh = Array.from(mapping._map(item, index, refreshRun(nodes, this._container)) || [])
      const isReplacing = nodes.length > 0
      replaceRun(nodes, fresh)
      nodes.length = 0
      for (const node of fresh) nodes.push(node)
      if (isReplacing) outside(() => mapping._afterAdding?.(item, nodes, index))
    }))
    watcher._isInDocument = () => nodes.some((node) => unmasked(node).isConnected)
    watcher._start()
  }

  dispose(): void {
    for (const row of this._rows) row._watcher?.dispose()
  }
}

const ROWS = Symbol()

/** @internal */
export function rowsOf(container: Node): Rows {
  let rows = domData.get<Rows>(container, ROWS)
  if (!rows) domData.set(container, ROWS, (rows = new Rows(container)))
  return rows
}

/** Keeps the children of `container` in step with `items`, calling `map` only for the new ones, by `edits` if given. */
export function setDomNodeChildrenFromArrayMapping<T>(
  container: Node,
  items: readonly T[] | null | undefined,
  map: (item: T, index: Observable<number>, oldNodes: Node[]) => ArrayLike<Node> | null | undefined | void,
  options?: MappingOptions<T> | null,
  afterAdding?: ((item: T, nodes: Node[], index: Observable<number>) => unknown) | null,
  edits?: readonly (ArrayChange<T> | { status: 'retained' })[] | null,
): void {
  const changes = edits?.filter((edit) => edit.status !== 'retained')
  const mapping = { _map: map, _afterAdding: afterAdding, _options: options ?? {}, _changes: changes }
  outside(() => rowsOf(container)._update(asList(items), mapping))
}
