import { command, event, prop, type View } from 'elko'

/** Any object. Its members are read by the columns' keys. */
export type TableRow = object

/** Keys are compared as text, so `1` and `'1'` are the same row. */
export type RowKey = string | number

export interface TableColumn<Row extends TableRow = TableRow> {
  /** The member of each row that it shows, or a path such as `user.name`. */
  key: string
  /** The default is the key. */
  label?: string
  /** The default is `true`. */
  sortable?: boolean
  /** A number of pixels, or a CSS length, percentage or `fr`. */
  width?: number | string
  /** The default is `end` for numbers, and else `start`. */
  align?: 'start' | 'center' | 'end'
  /** The cell's text, which is also what the filter searches. */
  format?(value: unknown, row: Row): string
  /** The cell's content, where text will not do. */
  render?(value: unknown, row: Row): View
  /** Orders two rows, for the ascending direction. */
  compare?(a: Row, b: Row): number
}

export const params = {
  /** The columns, or just their keys. Without any, each member of the first row is one. */
  columns: prop.json<readonly (TableColumn | string)[]>([]),
  /** The data, one object for each row. It is never changed; set it again to show a change. */
  rows: prop.json<readonly TableRow[]>([]),
  /** The member, or the path, that is a row's key. A row without it has its index in `rows` as its key. */
  rowKey: prop.string('id'),
  /** The key of the column to sort by, or the empty string for the order of `rows`. */
  sortBy: prop.string('', { notify: true }),
  /** The direction of the sort. */
  sortDirection: prop.oneOf(['ascending', 'descending'], 'ascending', { notify: true }),
  /** Shows only the rows that hold every word of this text. */
  filter: prop.string('', { notify: true }),
  /** Shows a search field for `filter`. */
  filterable: prop.boolean(),
  /** How many rows can be selected. `multiple` adds a column of checkboxes. */
  selectionMode: prop.oneOf(['none', 'single', 'multiple'], 'single'),
  /** The keys of the selected rows, including any that the filter hides. */
  selected: prop.json<readonly RowKey[], { notify: true }>([], { notify: true }),
  /** Takes the cells' links and controls out of the tab order. Enter or F2 goes into a cell, and Escape comes out. */
  singleTabStop: prop.boolean(),
  /** The accessible name of the grid. */
  label: prop.string('Table'),
  /** The name and placeholder of the search field. */
  filterLabel: prop.string('Filter'),
  /** Shown when there are no rows, or none match. */
  emptyLabel: prop.string('No rows'),
  /** The accessible name of each row's checkbox. */
  selectRowLabel: prop.string('Select row'),
  /** The accessible name of the checkbox in the header. */
  selectAllLabel: prop.string('Select all rows'),
  /** Tells a screen reader how many rows match the filter, which replaces `{count}`. */
  countLabel: prop.string('Rows: {count}'),
  /** Shown and spoken while more than 100,000 rows are being sorted, filtered or selected. */
  busyLabel: prop.string('Working…'),
  /** Scrolls to the row at this position, from 0, as the rows are sorted and filtered. */
  scrollToRow: command<number>(),
  /** Scrolls to the row with this key, unless the filter hides it. */
  scrollToKey: command<RowKey>(),
  /** Selects the rows with these keys, and no others. */
  select: command<RowKey | readonly RowKey[]>(),
  /** Adds every row that matches the filter to the selection. */
  selectAll: command(),
  /** Selects no rows. */
  clearSelection: command(),
  /** The user pressed Enter on a row, or double-clicked it. */
  rowActivated: event<{ key: RowKey, row: TableRow }>(),
}
