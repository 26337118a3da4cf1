import { each, pureComputed, show, type View } from 'elko'
import { Icon } from '../shared/icon.js'
import { cellText, type Column } from './columns.js'
import { RenderedContent } from './content.js'
import { HEADER } from './cursor.js'
import type { Grid } from './grid.js'
import type { Slot } from './slots.js'

type Cell = (column: () => Column, position: () => number) => View

/** Cells are kept by their column's key, so that fresh `columns` update or move them without taking the focus. */
function cells({ data, isMultiple }: Grid, cell: Cell): View {
  return each(data.columns, (column, index) => cell(column, () => index() + +isMultiple()), { key: 'id' })
}

export function HeaderRow({ grid }: { grid: Grid }): View {
  const { own, cursor, selection } = grid
  const headerCell: Cell = (column, position) => (
    <div
      role="columnheader" part="header-cell" aria-colindex={() => position() + 1}
      class={() => [column().align, { sortable: column().sortable !== false }]}
      tabindex={() => cursor.tabIndexAt(HEADER, position())}
      aria-sort={() => own.sortBy() === column().key ? own.sortDirection()
        : column().sortable === false ? null : 'none'}
    >
      <span class="text">{() => String(column().label ?? column().key)}</span>
      <Icon path="M8 13V3M4 7l4-4 4 4" />
    </div>
  )
  return (
    <div role="row" part="header" aria-rowindex={1}>
      {show(grid.isMultiple, () => (
        <div
          role="columnheader" class="check" part="header-cell" aria-colindex={1}
          tabindex={() => cursor.tabIndexAt(HEADER, 0)}
        >
          <input
            type="checkbox" part="checkbox" tabindex={-1} aria-label={own.selectAllLabel}
            checked={() => selection.extent() === 'all'} indeterminate={() => selection.extent() === 'some'}
          />
        </div>
      ))}
      {cells(grid, headerCell)}
    </div>
  )
}

export function BodyRow({ grid, slot }: { grid: Grid, slot: () => Slot }): View {
  const { own, cursor, selection } = grid
  const index = pureComputed(() => slot().position)
  const isSelected = pureComputed(() => own.selectionMode() !== 'none' && selection.has(slot().entry))

  const bodyCell: Cell = (column, position) => {
    const isRendered = pureComputed(() => !!column().render)
    let box: HTMLElement
    let rendered: RenderedContent | undefined

    function content(): View {
      if (!isRendered()) return cellText(column(), slot().entry.row)
      rendered ??= new RenderedContent(() => ({ row: slot().entry.row, column: column() }), () => box, cursor)
      return rendered.view()
    }

    return (
      <div
        role="gridcell" part="cell" class={() => column().align} aria-colindex={() => position() + 1}
        tabindex={() => cursor.tabIndexAt(index(), position())}
      ><span class="text" ref={(node) => (box = node)}>{() => content()}</span></div>
    )
  }
  return (
    <div
      role="row" part={() => isSelected() ? 'row selected' : 'row'} aria-rowindex={() => index() + 2}
      aria-selected={() => own.selectionMode() === 'none' ? undefined : isSelected()}
      class={{ apart: () => index() < grid.viewport.start() || index() >= grid.viewport.end() }}
    >
      {show(grid.isMultiple, () => (
        <div
          role="gridcell" class="check" part="cell" aria-colindex={1} tabindex={() => cursor.tabIndexAt(index(), 0)}
        >
          <input type="checkbox" part="checkbox" tabindex={-1} aria-label={own.selectRowLabel} checked={isSelected} />
        </div>
      ))}
      {cells(grid, bodyCell)}
    </div>
  )
}
