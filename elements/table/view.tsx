import { each, onMount, onMove, type Params, pureComputed, show, type View } from 'elko'
import { withCount } from '../shared/text.js'
import { unmasked } from '../shared/unmasked.js'
import { trackOf } from './columns.js'
import { HEADER } from './cursor.js'
import { Grid } from './grid.js'
import { onClick, onDoubleClick, onKeyDown, titleIfCut } from './interaction.js'
import type { params } from './params.js'
import { BodyRow, HeaderRow } from './rows.js'

const CHECKBOXES = { track: '2.75em', least: '2.75em' }

export function Table(own: Params<typeof params>): View {
  const grid = new Grid(own)
  const { cursor, viewport, rowCount, columnCount } = grid
  const tracks = pureComputed(() => [...grid.isMultiple() ? [CHECKBOXES] : [], ...grid.data.columns().map(trackOf)])
  const rendered = pureComputed(() => {
    const [start, end, kept] = [viewport.start(), viewport.end(), cursor.row()]
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset)
    return kept >= end ? [...indexes, kept] : kept < start && kept !== HEADER ? [kept, ...indexes] : indexes
  })
  let scroller: HTMLElement

  onMount(() => {
    viewport.attach(scroller, scroller.querySelector('[part=header]')!)
    cursor.attach(scroller)
  })

  // A move resets the scroll position, with no event.
  onMove(() => viewport.measure())

  function onFocusIn(event: FocusEvent): void {
    cursor.onFocusIn(event)
    // Tab may have come back to a row that is scrolled away, or under the header.
    if (unmasked(event.target as Element).matches('.apart *, .body :focus-visible')) viewport.reveal(cursor.row())
  }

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
        aria-multiselectable={() => grid.isMultiple() || undefined}
        class={{ empty: () => !rowCount() }}
        style={{
          '--_tracks': () => tracks().map(({ track }) => track).join(' '),
          '--_width': () => `calc(${['0px', ...tracks().map(({ least }) => least)].join(' + ')})`,
        }}
        onScroll={() => viewport.measure()}
        onKeyDown={(event) => onKeyDown(grid, event)} onMouseOver={titleIfCut}
        onClick={(event) => onClick(grid, event)} onDblClick={(event) => onDoubleClick(grid, event)}
        onMouseDown={(event) => event.shiftKey && grid.isMultiple() && event.preventDefault()}
        onFocusIn={onFocusIn} onFocusOut={(event) => cursor.onFocusOut(event)} ref={(node) => (scroller = node)}
      >
        <div role="rowgroup" class="head"><HeaderRow grid={grid} /></div>
        <div
          role="rowgroup" class="body" hidden={() => !rowCount()}
          style={{ '--_count': rowCount, '--_top': () => `${viewport.top()}px` }}
        >{each(rendered, (index) => <BodyRow grid={grid} index={index} />)}</div>
      </div>
      <div part="empty" hidden={() => rowCount() > 0}>{own.emptyLabel}</div>
      <div class="unseen" role="status">{() => own.filter() && withCount(own.countLabel(), rowCount())}</div>
    </>
  )
}
