// Runs on Knockout and on elko's drop-in, whichever the bundle calls `knockout`.
import ko from 'knockout'
import { offer, swapped } from './work.mjs'

const MARKUP = `<table><tbody data-bind="foreach: rows"><tr data-bind="css: { danger: $parent.selected() === id }"><td
  class="id" data-bind="text: id"></td><td class="label"><a data-bind="text: label, click: $parent.select"></a></td><td
  class="action"><a data-bind="click: $parent.remove"><span class="icon" aria-hidden="true">×</span></a></td><td
  class="rest"></td></tr></tbody></table>`

offer(() => {
  // In the page itself: Knockout takes a node in a shadow root for a removed one.
  const root = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: MARKUP }))
  const [rows, selected] = [ko.observableArray(), ko.observable(0)]
  const wrap = list => list.map(({ id, label }) => ({ id, label: ko.observable(label) }))
  ko.applyBindings({ rows, selected, select: row => selected(row.id), remove: row => rows.remove(row) }, root)
  return {
    root,
    set: list => void rows(wrap(list)),
    append: list => void rows.push(...wrap(list)),
    relabel(step, suffix) {
      for (let index = 0, list = rows(); index < list.length; index += step) list[index].label(list[index].label() + suffix)
    },
    swap: (a, b) => void rows(swapped(rows(), a, b)),
  }
})
