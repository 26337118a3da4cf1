import 'elko/elements/table'
import { until } from '../support/dom.js'
import { all, create, one } from './support.js'

export const table = (props) => create('elko-table', props)
export const gridOf = (element) => one(element, '[role=grid]')
export const isBusy = (element) => gridOf(element).getAttribute('aria-busy') === 'true'
export const settled = (element) => until(() => !isBusy(element))
export const cell = (element, row, column = 0) =>
  one(element, `[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`)
export const shown = (element, column = 0) =>
  all(element, `.body > :not(.apart) > [aria-colindex="${column + 1}"]`).map((node) => node.textContent)

/** The position of the row that is at the top of the view, with the fraction of it that is scrolled away. */
export function topRow(element) {
  const row = one(element, '.body > :not(.apart)')
  const header = one(element, '[part=header]').getBoundingClientRect()
  return row.getAttribute('aria-rowindex') - 2 + (header.bottom - row.getBoundingClientRect().top) / header.height
}

export function isInView(element, row) {
  const { top, bottom } = cell(element, row).getBoundingClientRect()
  const header = one(element, '[part=header]').getBoundingClientRect()
  const slack = header.height / 20
  return top >= header.bottom - slack && bottom <= gridOf(element).getBoundingClientRect().bottom + slack
}
