import { onNodeRemoved } from '../lifecycle/removal.js'
import { unmasked } from '../lifecycle/unmasked.js'
import { findUnmoved, matchItems } from '../reactive/arrays/match.js'
import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { collect } from '../reactive/kernel/graph.js'
import { Owner } from '../reactive/kernel/owner.js'
import { hold } from '../reactive/kernel/queue.js'
import { within } from '../reactive/kernel/scope.js'
import type { Value } from '../reactive/kernel/value.js'
import { asBranch } from '../view/branch.js'
import type { View } from '../view/description.js'
import { describeRow, type ListParams, readItems } from '../view/rows.js'
import { Builder } from './builder.js'
import type { MountTag } from './mount-element.js'
import { moveRange, noteFocus } from './move.js'
import { Place } from './place.js'
import { mountRange, type Range } from './range.js'
import { removeUpTo } from './remove.js'
import { siblingsUpTo } from './siblings.js'
import { mend, noteRun } from './text-runs.js'

/** The key of the one row that shows the fallback. */
const FALLBACK = {}
/** Asking every row whether it is still there would cost a longer list more than a small change does. */
const MAX_CHECKED_ROWS = 100

class Row extends Owner implements Range {
  _first!: Node
  _final!: Node
  _item: Value | undefined
  _index: Value<number> | undefined
}

function disposeRow(row: Row): void {
  row.dispose()
}

/** With a row between them that stays, no fewer moves would do than to exchange the two. */
function endsAreExchanged(before: unknown[], after: unknown[], start: number, beforeEnd: number, end: number): boolean {
  return (
    Math.min(beforeEnd, end) > start + 2 &&
    before[start] === after[end - 1] &&
    before[beforeEnd - 1] === after[start] &&
    before[start + 1] === after[start + 1]
  )
}

/** Puts the rows that stay in their new order, before `after`. Returns, for each position, the node to go before. */
function moveKept(rows: Row[], origins: number[], after: Node): Node[] {
  const unmoved = findUnmoved(origins)
  const successors = new Array<Node>(origins.length)
  let restoreFocus: (() => void) | undefined
  let next = after
  // Backwards, so that each row has the one after it to go before.
  for (let position = origins.length - 1; position >= 0; position--) {
    successors[position] = next
    if (origins[position]! < 0) continue
    const row = rows[origins[position]!]!
    if (!unmoved[position]) {
      restoreFocus ??= noteFocus(next)
      moveRange(row._first, row._final, next)
    }
    next = row._first
  }
  restoreFocus?.()
  return successors
}

export class List extends Builder {
  _params: ListParams
  /** Only for the first build. */
  _place: Place | undefined
  _end!: Node
  /** What stands before the first row, and gets another neighbour when that changes. */
  _preceding: Node | null = null
  /** Whether any row has been more than one element. */
  _hasRanges = false
  _rows: Row[] = []
  _keys: unknown[] = []
  /** What builds a row that is one element, if not the ordinary way. */
  _mountTag: MountTag | undefined

  constructor(params: ListParams, place: Place, owner: Owner, mountTag?: MountTag) {
    super(owner)
    this._mountTag = mountTag
    this._params = params
    this._place = place
  }

  _build(): void {
    const from = failures.length
    const { list, key, fallback } = this._params
    const place = this._place
    this._clear()
    place?._startList?.()
    try {
      let items = collect(this, this, readItems, list)
      const keyOf = typeof key === 'string' ? (item: unknown) => (item as Record<string, unknown>)[key] : key
      let keys = keyOf ? items.map((item) => keyOf(item)) : items
      if (!items.length && fallback != null) items = keys = [FALLBACK]
      if (place) this._rows = items.map((item, index) => this._createRow(item, index, place))
      else this._update(items, keys)
      this._keys = keys
    } finally {
      this._place = undefined
      if (place) {
        this._end = place._close()
        this._findPreceding()
      }
    }
    // A row's set-up can dispose the list, which then knew nothing of the new rows.
    if (this._flags & DISPOSED) this._rows.forEach((row) => attempt(disposeRow, row))
    rethrow(from)
  }

  /** A row that throws stays in the list, empty, so that the others and later updates are right. */
  _createRow(item: unknown, index: number, place: Place): Row {
    const params = this._params
    const row = new Row()
    // Rows outlive the list's runs, so it is their owner without their being its children.
    row._owner = this
    const create = (): View => (item === FALLBACK ? asBranch(params.fallback) : describeRow(params, item, index, row))
    try {
      mountRange(within(undefined, row, create), place, row, row, this._mountTag)
    } catch (error) {
      failures.push(error)
      row._clear()
      row._first = place._open()
      row._final = place._close()
    }
    this._hasRanges ||= row._first !== row._final
    return row
  }

  _update(items: unknown[], keys: unknown[]): void {
    const { _rows: oldRows, _keys: oldKeys } = this
    mend(this._markers())
    if (!this._end.parentNode) return
    if (oldRows.length <= MAX_CHECKED_ROWS) this._restoreRows(oldRows)
    let start = 0
    let oldEnd = oldRows.length
    let end = keys.length
    while (start < oldEnd && start < end) {
      if (oldKeys[start] === keys[start]) {
        start++
      } else if (oldKeys[oldEnd - 1] === keys[end - 1]) {
        oldEnd--
        end--
      } else if (endsAreExchanged(oldKeys, keys, start, oldEnd, end)) {
        this._exchange(start++, --oldEnd)
        end--
      } else {
        break
      }
    }

    this._restoreRows(oldRows.slice(start, oldEnd + 1))
    const [changed, tail] = [oldRows.slice(start, oldEnd), oldRows.slice(oldEnd)]
    const after = tail[0]?._first ?? this._end
    // Where rows only come or only go, there is nothing to match.
    const origins = changed.length && end > start ? matchItems(oldKeys, keys, start, oldEnd, end, true) : []
    const isKept = new Uint8Array(changed.length)
    for (const origin of origins) if (origin >= 0) isKept[origin - start] = 1
    const gone = changed.filter((_, offset) => !isKept[offset])
    this._remove(gone)
    const successors = gone.length < changed.length ? moveKept(oldRows, origins, after) : undefined

    // Forwards, so that new rows are set up in the order in which they show.
    const place = new Place(this._end.parentNode!, after)
    const rows = oldRows.slice(0, start)
    for (let index = start; index < end; index++) {
      const origin = successors ? origins[index - start]! : -1
      if (successors) place._before = successors[index - start]!
      rows.push(origin < 0 ? this._createRow(items[index], index, place) : oldRows[origin]!)
    }
    this._rows = rows.concat(tail)
    this._findPreceding()
    this._markers().forEach(noteRun)
    if (this._params.key || this._params.row.length !== 1) this._renumber(items)
  }

  /** Puts all the rows back if other code has removed one of `suspects`, or put a copy in its place. */
  _restoreRows(suspects: Row[]): void {
    if (suspects.every((row) => unmasked(row._first).parentNode)) return
    const { _preceding: preceding, _end: end } = this
    const rows = this._rows.flatMap(({ _first: first, _final: final }) =>
      first === final ? first : siblingsUpTo(first, final.nextSibling))
    const ours = new Set(rows)
    const first = preceding ? unmasked(preceding).nextSibling : unmasked(end.parentNode!).firstChild
    const isBounded = !preceding || unmasked(preceding).parentNode === end.parentNode
    for (const node of isBounded ? siblingsUpTo(first, end) : []) if (!ours.has(node)) unmasked(node).remove()
    rows.reduceRight((next, node) => {
      if (!unmasked(node).parentNode) unmasked(next as ChildNode).before(node)
      return node
    }, end)
  }

  _findPreceding(): void {
    this._preceding = unmasked(this._rows[0]?._first ?? this._end).previousSibling
  }

  _markers(): (Node | null)[] {
    const markers = [this._preceding]
    for (const row of this._hasRanges ? this._rows : [])
      if (row._first !== row._final) markers.push(row._first, row._final)
    markers.push(this._end)
    return markers
  }

  _exchange(low: number, high: number): void {
    const { _rows: rows, _keys: keys } = this
    const [early, late] = [rows[low]!, rows[high]!]
    this._restoreRows([early, ...rows.slice(high, high + 2)])
    const restoreFocus = noteFocus(this._end)
    moveRange(late._first, late._final, early._first)
    moveRange(early._first, early._final, rows[high + 1]?._first ?? this._end)
    ;[rows[low], rows[high], keys[low], keys[high]] = [late, early, keys[high], keys[low]]
    restoreFocus()
  }

  /** All at once, so that no row sees a new item with an old index. The flush that runs the list goes on to them. */
  _renumber(items: unknown[]): void {
    hold(1)
    this._rows.forEach((row, index) => {
      if (row._item && row._item._value !== items[index]) row._item._write(items[index])
      if (row._index && row._index._value !== index) row._index._write(index)
    })
    hold(-1)
  }

  _remove(rows: Row[]): void {
    const end = this._end
    const parent = unmasked(end.parentNode!)
    for (const row of rows) attempt(disposeRow, row)
    const fillsParent = rows[0]?._first === parent.firstChild && end === parent.lastChild
    if (fillsParent && rows.length === this._rows.length && !onNodeRemoved) parent.replaceChildren(end)
    else for (const row of rows) removeUpTo(row._first, unmasked(row._final).nextSibling)
  }

  override dispose(): void {
    const from = failures.length
    for (const row of this._rows) attempt(disposeRow, row)
    attempt(() => super.dispose())
    rethrow(from)
  }
}
