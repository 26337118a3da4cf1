import { each, Fragment, h, pureComputed, show, type View } from 'elko'
import { Icon } from '../shared/icon.js'
import { cellText, valueOf } from './columns.js'
import { HEADER } from './cursor.js'
import type { Grid } from './grid.js'
import type { TableColumn } from './params.js'

type Cell = (column: () => TableColumn, position: () => number) => View

/** Cells are kept by their place, so that fresh `columns` update them without taking the focus. */
function cells({ data, isMultiple }: Grid, cell: Cell): View {
  const places = (): { index: number, column: TableColumn }[] =>
    data.columns().map((column, index) => ({ index, column }))
  return each(places, (place) => cell(() => place().column, () => place().index + +isMultiple()), { key: 'index' })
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

export function BodyRow({ grid, index }: { grid: Grid, index: number }): View {
  const { own, cursor, selection } = grid
  // It is missing for a moment when the list has shrunk.
  const entry = pureComputed(() => grid.data.shown().at(index))
  const isSelected = pureComputed(() => own.selectionMode() !== 'none' && selection.has(entry()))

  function content(column: TableColumn): View {
    const row = entry()?.row
    const view = row && (column.render ? column.render(valueOf(row, column.key), row) : cellText(column, row))
    // It may come from another copy of elko. `h` brings the code for any view, which the compiler would leave out.
    return view && typeof view !== 'string' ? h(Fragment, null, view) : view
  }

  const bodyCell: Cell = (column, position) => (
    <div
      role="gridcell" part="cell" class={() => column().align} aria-colindex={() => position() + 1}
      tabindex={() => cursor.tabIndexAt(index, position())}
    ><span class="text">{() => content(column())}</span></div>
  )
  return (
    <div
      role="row" part={() => isSelected() ? 'row selected' : 'row'} aria-rowindex={index + 2}
      aria-selected={() => own.selectionMode() === 'none' ? undefined : isSelected()}
      class={{ apart: () => index < grid.viewport.start() || index >= grid.viewport.end() }}
    >
      {show(grid.isMultiple, () => (
        <div role="gridcell" class="check" part="cell" aria-colindex={1} tabindex={() => cursor.tabIndexAt(index, 0)}>
          <input type="checkbox" part="checkbox" tabindex={-1} aria-label={own.selectRowLabel} checked={isSelected} />
        </div>
      ))}
      {cells(grid, bodyCell)}
    </div>
  )
}
