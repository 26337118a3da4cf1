import { isKey, isRecord, readList, warn } from '../shared/input.js'
import type { TableColumn, TableRow } from './params.js'

const HOOKS = ['format', 'render', 'compare']

export interface Column extends TableColumn {
  /** Tells it from the others, one of which may have the same key. */
  id: string
  read: Reader
  /** The page's own function, for which `render` stands in. */
  givenRender: unknown
}

export type Reader = (row: TableRow) => unknown

/** Reads the member of that name, or else follows it as a path, such as `user.name` or `tags[0]`. */
export function readerOf(key: string): Reader {
  const member = (owner: unknown, name: string): unknown => (owner as Record<string, unknown> | undefined)?.[name]
  const path = key.split(/[.[\]]/).filter(Boolean)
  if (path.length < 2) return (row) => member(row, key)
  return (row) => member(row, key) ?? path.reduce(member, row)
}

function plainText(value: unknown): string {
  if (typeof value === 'string') return value
  if (value instanceof Date) return isNaN(+value) ? '' : value.toLocaleDateString()
  if (Array.isArray(value)) return value.map(plainText).join(', ')
  const lacksText = isRecord(value) && (typeof value.toString !== 'function' || value.toString === {}.toString)
  return lacksText ? JSON.stringify(value) : String(value ?? '')
}

export function cellText(column: Column, row: TableRow): string {
  const value = column.read(row)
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

export function readColumns(list: unknown): Column[] {
  const ids = new Set<string>()
  return readList(list, {
    tag: 'elko-table',
    name: 'columns',
    expected: 'a key or { key, label }, in which format, render and compare are functions',
    convert(item) {
      const column: Record<string, unknown> = isRecord(item) ? item : { key: item }
      const isUsable =
        isKey(column.key) && HOOKS.every((name) => column[name] == null || typeof column[name] === 'function')
      if (!isUsable) return undefined
      const key = `${column.key}`
      const hooks = HOOKS.map((name) => [name, guarded(column[name], name, key)])
      let id = `:${key}`
      while (ids.has(id)) id = `+${id}`
      ids.add(id)
      return { ...column, ...Object.fromEntries(hooks), key, id, read: readerOf(key), givenRender: column.render }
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
