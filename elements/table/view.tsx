import { each, effect, onMount, onMove, type Params, pureComputed, show, type View } from 'elko'
import { withCount } from '../shared/text.js'
import { trackOf } from './columns.js'
import { keepOneTabStop } from './controls.js'
import { HEADER } from './cursor.js'
import { Grid } from './grid.js'
import { onClick, onDoubleClick, onKeyDown, titleIfCut, untitle } from './interaction.js'
import type { params } from './params.js'
import { BodyRow, HeaderRow } from './rows.js'
import { slotsAt } from './slots.js'

const CHECKBOXES = { track: '2.75em', least: '2.75em' }

export function Table(own: Params<typeof params>): View {
  const grid = new Grid(own)
  const { cursor, viewport, rowCount, columnCount, isBusy } = grid
  const tracks = pureComputed(() => [...grid.isMultiple() ? [CHECKBOXES] : [], ...grid.data.columns().map(trackOf)])
  const slots = slotsAt(() => {
    const [start, end, kept] = [viewport.start(), viewport.end(), cursor.row()]
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset)
    return kept >= end ? [...indexes, kept] : kept < start && kept !== HEADER ? [kept, ...indexes] : indexes
  }, grid.data.shown)
  let hasBeenBusy = false
  const status = pureComputed(() => {
    hasBeenBusy ||= isBusy()
    if (isBusy()) return own.busyLabel()
    // The count also tells that the work is over.
    return own.filter() || hasBeenBusy ? withCount(own.countLabel(), rowCount()) : ''
  })
  let scroller: HTMLElement

  onMount(() => {
    viewport.attach(scroller, scroller.querySelector('[part=header]')!, scroller.querySelector('.body')!)
    cursor.attach(scroller)
    effect((signal) => own.singleTabStop() && keepOneTabStop(scroller, signal))
  })

  // A move resets the scroll position, with no event.
  onMove(() => viewport.measure())

  return (
    <>
      {show(own.filterable, () => (
        <input
          type="search" part="filter" aria-label={own.filterLabel} placeholder={own.filterLabel} aria-controls="grid"
          bind:value={own.filter}
        />
      ))}
      <div
        role="grid" id="grid" part="grid" tabindex={-1} aria-label={own.label} hidden={() => !columnCount()}
        aria-rowcount={() => rowCount() + 1} aria-colcount={columnCount}
        aria-multiselectable={() => grid.isMultiple() || undefined} aria-busy={() => isBusy() || undefined}
        class={{ empty: () => !rowCount() }}
        style={{
          '--_tracks': () => tracks().map(({ track }) => track).join(' '),
          '--_width': () => `calc(${['0px', ...tracks().map(({ least }) => least)].join(' + ')})`,
        }}
        onScroll={() => viewport.measure()}
        onKeyDown={(event) => onKeyDown(grid, event)} onMouseOver={titleIfCut} onMouseOut={untitle}
        onClick={(event) => onClick(grid, event)} onDblClick={(event) => onDoubleClick(grid, event)}
        onMouseDown={(event) => event.shiftKey && grid.isMultiple() && event.preventDefault()}
        onFocusIn={(event) => cursor.onFocusIn(event)} onFocusOut={(event) => cursor.onFocusOut(event)}
        ref={(node) => (scroller = node)}
      >
        <div role="rowgroup" class="head"><HeaderRow grid={grid} /></div>
        <div
          role="rowgroup" class="body" hidden={() => !rowCount()}
          style={{ '--_count': rowCount, '--_top': () => `${viewport.top()}px` }}
        >{each(slots, (slot) => <BodyRow grid={grid} slot={slot} />, { key: 'id' })}</div>
      </div>
      <div part="empty" hidden={() => rowCount() > 0}>{() => grid.data.isBusy() ? '' : own.emptyLabel()}</div>
      <div class="unseen" role="status">{status}</div>
      {show(isBusy, () => <label part="busy"><progress part="progress" />{own.busyLabel}</label>)}
    </>
  )
}
