// The keys of the WAI-ARIA grid pattern, and the pointer.
import { logicalKey } from '../shared/direction.js'
import { unmasked } from '../shared/unmasked.js'
import { enterCell } from './controls.js'
import { HEADER, type Position, positionOf } from './cursor.js'
import type { Grid } from './grid.js'

const CONTROL = 'a[href], button, input, select, textarea, label, summary, [contenteditable]'
/** In pixels. */
const DOUBLE_CLICK_REACH = 8

/** Whether the event belongs to a link or a control that a column has rendered. */
function isForContent(event: Event): boolean {
  const path = event.composedPath()
  const inside = path.slice(0, path.indexOf(event.currentTarget!)) as Element[]
  return inside.map(unmasked).some((node) => node.matches?.(CONTROL) && !node.matches('.check > input'))
}

function destination(grid: Grid, { row, column }: Position, event: KeyboardEvent): Position | undefined {
  const toCorner = event.ctrlKey || event.metaKey
  const page = grid.viewport.rowsPerPage()
  switch (logicalKey(event)) {
    case 'ArrowUp': return { row: row - 1, column }
    case 'ArrowDown': return { row: row + 1, column }
    case 'ArrowLeft': return { row, column: column - 1 }
    case 'ArrowRight': return { row, column: column + 1 }
    case 'PageUp': return { row: Math.max(row - page, Math.min(row, 0)), column }
    case 'PageDown': return { row: row + page, column }
    case 'Home': return { row: toCorner ? HEADER : row, column: 0 }
    case 'End': return { row: toCorner ? grid.rowCount() - 1 : row, column: grid.columnCount() - 1 }
    default: return undefined
  }
}

export function onKeyDown(grid: Grid, event: KeyboardEvent): void {
  const { cursor, selection } = grid
  const from = positionOf(event.target)
  if (!from || event.altKey || event.defaultPrevented) return
  const to = destination(grid, from, event)
  const target = event.target as Element
  const isWayIn = event.key === 'F2' || (event.key === 'Enter' && grid.own.singleTabStop())
  if (unmasked(target).matches('.text *')) {
    if (event.isComposing || (event.key !== 'Escape' && event.key !== 'F2')) return
    cursor.moveTo(from)
  } else if (isWayIn && enterCell(target)) {
    grid.viewport.reveal(from.row)
  } else if (to) {
    cursor.moveTo(to)
    if (to.row === HEADER && from.row !== HEADER) grid.viewport.scrollTo(() => 0)
    const isRange = event.shiftKey && grid.isMultiple() && from.row !== HEADER && cursor.row() !== from.row
    if (isRange) selection.extend(from.row, Math.max(0, cursor.row()))
    else if (cursor.row() !== from.row) selection.dropAnchor()
  } else if (event.key === ' ' || event.key === 'Enter') {
    if (from.row === HEADER) grid.pressHeader(from.column)
    else if (event.key === 'Enter') grid.activate(from.row)
    else selection.toggle(from.row)
  } else if (event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey) && grid.isMultiple()) {
    selection.setAll(true)
  } else {
    return
  }
  event.preventDefault()
}

export function onClick(grid: Grid, event: MouseEvent): void {
  const at = positionOf(event.target)
  if (!at || isForContent(event)) return
  const { selection } = grid
  const entry = grid.data.shown().at(at.row)
  if (event.detail < 2) grid.firstClick = { entry, y: event.clientY }
  grid.cursor.moveTo(at)
  if (at.row === HEADER) grid.pressHeader(at.column)
  else if (event.shiftKey && grid.isMultiple()) selection.extend(at.row, at.row)
  else if (grid.isMultiple() || event.ctrlKey || event.metaKey) selection.toggle(at.row)
  else if (!selection.has(entry)) selection.toggle(at.row)
  // The browser has ticked the box by itself, which is wrong if the selection did not change.
  const box = event.target as HTMLInputElement
  if (box.localName !== 'input') return
  box.checked = at.row === HEADER ? selection.extent() === 'all' : selection.has(entry)
  box.indeterminate = at.row === HEADER && selection.extent() === 'some'
}

export function onDoubleClick(grid: Grid, event: MouseEvent): void {
  const at = positionOf(event.target)
  if (!at || at.row === HEADER || isForContent(event)) return
  const first = grid.firstClick
  const hasStayed = event.isTrusted && first && Math.abs(first.y - event.clientY) < DOUBLE_CLICK_REACH
  // Another row may have come under the pointer between the two clicks.
  if (!hasStayed || grid.data.shown().positionOf(first.entry) === at.row) grid.activate(at.row)
}

/** Gives text that is cut short a tooltip. */
export function titleIfCut({ target }: MouseEvent): void {
  const text = unmasked(unmasked(target as Element).closest<HTMLElement>('.text'))
  if (text && text.scrollWidth > text.clientWidth) text.title = text.textContent
  else text?.removeAttribute('title')
}

/** A tooltip that stayed would still be read out once the text had changed. */
export function untitle({ target }: MouseEvent): void {
  unmasked(unmasked(target as Element).closest('.text'))?.removeAttribute('title')
}
