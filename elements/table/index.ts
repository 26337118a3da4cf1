import { defineElement } from 'elko'
import { theme } from '../shared/theme.js'
import { params } from './params.js'
import { styles } from './styles.js'
import { Table } from './view.js'

export type { RowKey, TableColumn, TableRow } from './params.js'

/**
 * A data grid that sorts, filters and selects, and renders only the rows that are in view.
 *
 * @csspart filter - The search field.
 * @csspart grid - The box that scrolls.
 * @csspart header - The row of column headers.
 * @csspart header-cell - Each column header.
 * @csspart row - Each row of data.
 * @csspart selected - A selected row.
 * @csspart cell - Each cell of data.
 * @csspart checkbox - The checkboxes for selecting rows.
 * @csspart empty - What is shown when there are no rows.
 * @csspart busy - What is shown while many rows are being sorted, filtered or selected.
 * @csspart progress - The progress bar in that.
 * @cssprop [--elko-table-row-height=2.5em] - The height of every row.
 * @cssprop [--elko-background=Canvas] - The colour behind the rows.
 * @cssprop [--elko-color=CanvasText] - The colour of text.
 * @cssprop --elko-accent - The colour of the selection and the focus ring.
 * @cssprop --elko-border-color - The colour of borders.
 * @cssprop [--elko-radius=0.5em] - The rounding of corners.
 */
export const ElkoTable = defineElement('elko-table', { params, styles: [theme, styles] }, Table)

export type ElkoTable = InstanceType<typeof ElkoTable>

declare global {
  interface HTMLElementTagNameMap { 'elko-table': ElkoTable }
}
