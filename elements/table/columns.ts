import { isKey, isRecord, readList } from '../shared/input.js'
import type { TableColumn, TableRow } from './params.js'

export function valueOf(row: TableRow, key: string): unknown {
  return (row as Record<string, unknown>)[key]
}

function plainText(value: unknown): string {
  if (value instanceof Date) return isNaN(+value) ? '' : value.toLocaleDateString()
  if (Array.isArray(value)) return value.map(plainText).join(', ')
  const lacksText = isRecord(value) && (typeof value.toString !== 'function' || value.toString === {}.toString)
  return lacksText ? JSON.stringify(value) : String(value ?? '')
}

export function cellText(column: TableColumn, row: TableRow): string {
  const value = valueOf(row, column.key)
  return plainText(column.format ? column.format(value, row) : value)
}

export function readColumns(list: unknown): TableColumn[] {
  return readList(list, {
    tag: 'elko-table',
    name: 'columns',
    expected: 'a key or { key, label }, in which format, render and compare are functions',
    convert(item) {
      const column = isRecord(item) ? item : { key: item }
      const hooks = [column.format, column.render, column.compare]
      const isUsable = isKey(column.key) && hooks.every((hook) => hook == null || typeof hook === 'function')
      return isUsable ? { ...column, key: `${column.key}` } : undefined
    },
  })
}

/** The column's grid track, and the least width that it needs. Neither depends on content, so all rows line up. */
export function trackOf({ width }: TableColumn): { track: string, least: string } {
  const size = /^[\d.]+$/.test(`${width}`) ? `${width}px` : `${width}`
  if (/^[\d.]+(px|r?em|ch|vw)$/.test(size)) return { track: size, least: size }
  const share = /^[\d.]+(fr|%)$/.test(size) ? size : '1fr'
  const least = share.endsWith('fr') && parseFloat(share) >= 2 ? '11em' : '7em'
  return { track: `minmax(${least}, ${share})`, least }
}
