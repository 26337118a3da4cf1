import { isKey, isRecord, readList, warn } from '../shared/input.js'
import type { TableColumn, TableRow } from './params.js'

const HOOKS = ['format', 'render', 'compare']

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

/** One bad cell must not take the table with it, so a hook that throws gives nothing, and warns once. */
function guarded(hook: unknown, name: string, key: unknown): unknown {
  let hasWarned = false
  return (
    hook &&
    ((...values: unknown[]) => {
      try {
        return (hook as (...values: unknown[]) => unknown)(...values)
      } catch (error) {
        if (!hasWarned) warn('elko-table', `skipped a cell, because ${name} of the column "${key}" threw ${error}`)
        hasWarned = true
        return undefined
      }
    })
  )
}

export function readColumns(list: unknown): TableColumn[] {
  return readList(list, {
    tag: 'elko-table',
    name: 'columns',
    expected: 'a key or { key, label }, in which format, render and compare are functions',
    convert(item) {
      const column: Record<string, unknown> = isRecord(item) ? item : { key: item }
      const isUsable =
        isKey(column.key) && HOOKS.every((name) => column[name] == null || typeof column[name] === 'function')
      const hooks = HOOKS.map((name) => [name, guarded(column[name], name, column.key)])
      return isUsable ? { ...column, ...Object.fromEntries(hooks), key: `${column.key}` } : undefined
    },
  })
}

/** The column's grid track, and the least width that it needs. Neither depends on content, so all rows line up. */
export function trackOf({ width }: TableColumn): { track: string; least: string } {
  const size = /^[\d.]+$/.test(`${width}`) ? `${width}px` : `${width}`
  if (/^[\d.]+(px|r?em|ch|vw)$/.test(size)) return { track: size, least: size }
  const share = /^[\d.]+(fr|%)$/.test(size) ? size : '1fr'
  const least = share.endsWith('fr') && parseFloat(share) >= 2 ? '11em' : '7em'
  return { track: `minmax(${least}, ${share})`, least }
}
