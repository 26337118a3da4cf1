// Random programs: a page of nested bindings over the model in run.ts, and what then happens to it.
import fc from 'fast-check'

const one = fc.constantFrom
const often = (arbitrary) => ({ arbitrary, weight: 3 })
/** A tagged template whose holes are arbitraries. */
const text = (strings, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values))

const letter = one('a', 'b', 'c', 'd')
const letters = fc.uniqueArray(letter, { maxLength: 4 })
const field = one('$root.first', '$root.second', '$root.mirror', '$root.plain', 'row.label')
const shown = fc.oneof(
  field,
  one('$root.both', '$root.count', '$root.picks().join()', '$root.first() + $root.second()', 'row.id'),
  one('$parents.length', '$context.$index', '$context.extra', '$context.$component && $component.value'),
)
const condition = one(
  '$root.flag', '$root.first', '$root.both', '$root.count', '$root.current', 'row.open',
  "$root.second() != 'b'", 'true',
)
const item = one('$root.current', '$root.items()[0]', 'row.kids()[0]')
// A foreach that starts to follow an observable array while it notifies misses that change in Knockout. So only the
// outermost ones are given `items` itself.
const innerList = one('$root.items()', '$root.opened', 'row.kids', '$root.items().slice(1)')
const outerList = fc.oneof(one('$root.items'), innerList)
const CHOICES = ['$root.letters', "['a', 'b', 'c']", '$root.letters().slice(1)', '$root.picks']
const choices = one(...CHOICES)

const display = fc.oneof(
  text`<b data-bind="${one('text', 'html', 'class', 'css', 'visible', 'hidden')}: ${shown}"></b>`,
  text`<!-- ko text: ${shown} --><!-- /ko -->`,
  text`<b data-bind="attr: { title: ${shown} }, css: { on: ${condition} }, style: { width: $root.count }"></b>`,
  text`<button data-bind="${one('enable', 'disable')}: ${condition}, click: () => $root.remove(row)"></button>`,
  text`<b data-bind="if: ${one('$root.both', '$root.first')}"><i data-bind="text: $root.first().length"></i></b>`,
  one('word', ' ', '<!-- note -->'),
)

const input = fc.oneof(
  text`<input data-bind="${one('value', 'textInput', "valueUpdate: 'afterkeydown', value")}: ${field}">`,
  text`<input type="checkbox" data-bind="checked: ${one('$root.flag', 'row.open')}">`,
  text`<input type="checkbox" data-bind="checked: $root.picks, ${one('value', 'checkedValue')}: '${letter}'">`,
  text`<input type="radio" value="${letter}" data-bind="checked: ${field}">`,
  text`<input type="checkbox" data-bind="checked: ${field}, checkedValue: '${letter}'">`,
)

const selected = one('$root.chosen', '$root.first', 'row.label')
const CAPTIONS = ['', ", optionsCaption: 'Any'"]
const OPTIONS = one('<option>a</option><option>b</option><option>c</option>')
const OPTION = one('<option data-bind="text: $data, value: $data"></option>')

const select = fc.oneof(
  text`<select data-bind="options: ${choices}, value: ${selected}${one(...CAPTIONS)}, valueAllowUnset: true"></select>`,
  text`<select data-bind="foreach: ${choices}, value: ${selected}, valueAllowUnset: true">${OPTION}</select>`,
  text`<select data-bind="value: ${selected}, valueAllowUnset: true">${OPTIONS}</select>`,
  text`<select data-bind="options: ['a', 'b', 'c'], value: row.size"></select>`,
  text`<select multiple data-bind="selectedOptions: $root.picks">${OPTIONS}</select>`,
)

/**
 * These correct the model when their options change. They stay outside control flow, since Knockout may let one write
 * just before it is removed. Those that share a value share options, or the winner would depend on Knockout's order.
 */
const insistentSelect = (shared, caption) => fc.oneof(
  text`<select data-bind="options: ${shared}, value: ${selected}"></select>`,
  text`<select data-bind="value: $root.second, foreach: ${shared}">${OPTION}</select>`,
  text`<select data-bind="value: id, options: items, optionsText: 'label', optionsValue: 'id'${caption}"></select>`,
  one('<select multiple data-bind="options: letters, selectedOptions: picks"></select>'),
)

const component = fc.oneof(
  text`<now-card params="value: ${shown}, row: row"></now-card>`,
  text`<later-card params="value: ${shown}, row: row"></later-card>`,
  text`<p data-bind="component: { name: $root.card, params: { value: ${shown}, row: row } }"></p>`,
)

const thrower = text`<b data-bind="${one('text', 'if', 'foreach')}: $root.risky()">risky</b>`

const flow = (list) => fc.oneof(
  text`${one('if', 'ifnot')}: ${condition}`,
  text`with: ${item}, as: 'row', noChildContext: ${fc.boolean()}`,
  text`${one('with', 'using')}: ${one('$root.current() || row', '$root.count() + 1 && row')}`,
  text`let: { extra: ${shown} }`,
  text`${one('foreach: { data', 'template: { foreach')}: ${list}, as: 'row'${one(
    '', ', noChildContext: true', ', includeDestroyed: false', ', beforeRemove: $root.leave',
  )} }`,
  text`template: { data: row, if: ${condition} }`,
)

const named = fc.oneof(
  text`<p data-bind="template: { name: $root.view, data: ${item} }"></p>`,
  text`<!-- ko template: { name: $root.view, foreach: ${innerList}, as: 'row' } --><!-- /ko -->`,
)

const leaf = fc.oneof(...[display, input, select, component, named].map(often), thrower)

function content(depth, list = innerList) {
  const around = (inner) =>
    fc.tuple(flow(list), inner, fc.boolean()).map(([binding, markup, isVirtual]) =>
      isVirtual ? `<!-- ko ${binding} -->${markup}<!-- /ko -->` : `<div data-bind="${binding}">${markup}</div>`)
  const node = depth ? fc.oneof(leaf, around(content(depth - 1))) : leaf
  return fc.array(node, { minLength: 1, maxLength: 3 }).map((nodes) => nodes.join(''))
}

const place = fc.nat(20)
const change = fc.oneof(
  fc.tuple(one('write'), one('first', 'second', 'mirror'), fc.option(letter, { freq: 4 })),
  fc.tuple(one('write'), one('flag'), fc.boolean()),
  fc.tuple(one('write'), one('letters', 'picks'), letters),
  fc.tuple(one('swap'), one('view', 'card')),
  fc.tuple(one('choose', 'toggle', 'insert', 'drop', 'destroy', 'adopt'), place),
  fc.tuple(one('rename'), place, letter),
  fc.tuple(one('arrange'), fc.uniqueArray(fc.nat(6), { maxLength: 5 })),
)

/** A control is used only when the page is up to date: Knockout can lose a deferred update that an event runs into. */
const step = fc.oneof(
  fc.array(change, { minLength: 1, maxLength: 2 }),
  fc.tuple(fc.tuple(one('use'), place, place)),
  fc.tuple(fc.tuple(one('use'), place, place), change),
)

function page(shared, index) {
  const insistent = insistentSelect(one(shared), one(CAPTIONS[index % 2]))
  const selects = fc.array(insistent, { maxLength: 2 }).map((markup) => markup.join(''))
  return text`${selects}${content(3, outerList)}${selects}`
}

/** With `deferred`, the actions of one step all happen before any update. */
export const program = fc.record({
  markup: fc.oneof(...CHOICES.map(page)),
  steps: fc.array(step, { maxLength: 12, size: 'max' }),
  deferred: fc.boolean(),
})
