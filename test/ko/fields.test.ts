import { likeKnockout } from './differential.js'

const OPTIONS = '<option>1</option><option>2</option><option>3</option>'

const orders = (parts) =>
  parts.length < 2 ? [parts]
  : parts.flatMap((part, at) => orders(parts.toSpliced(at, 1)).map((rest) => [part, ...rest]))

const FIELDS = {
  'value on an input': ['input', 'change', ['value: one']],
  'value with valueUpdate': ['input', 'input', ['value: one', "valueUpdate: 'input'"]],
  'value on a select': ['select', 'change', ['value: one']],
  'value with options': ['select', 'change', ['value: one', "options: ['1', '2']"]],
  'value with foreach': ['select', 'change', ['value: one', 'foreach: [1]']],
  'value on a multiple select': ['select multiple', 'change', ['value: one', "options: ['1', '2']"]],
  selectedOptions: ['select', 'change', ['selectedOptions: many']],
  'selectedOptions with options': ['select multiple', 'change', ['selectedOptions: many', "options: ['1', '2']"]],
  textInput: ['input', 'input', ['textInput: one']],
  'checked on a checkbox': ['input type="checkbox"', 'click', ['checked: many', 'value: 1']],
  'checked on a radio': ['input type="radio"', 'click', ['checked: one', 'checkedValue: 1']],
  hasFocus: ['input', 'focusout', ['hasFocus: one']],
}

likeKnockout('what a listener sees, in each order of the bindings, beside', Object.fromEntries(
  Object.entries(FIELDS).map(([name, [tag, type, bindings]]) => [name, (ko, { bind, note, root }) => {
    for (const order of orders([...bindings, `event: { ${type}: look }`])) {
      const [one, many] = [ko.observable('2'), ko.observableArray(['2'])]
      const look = (_, event) => (event.type === 'focusout' || note(one(), many()), true)
      bind(`<${tag} data-bind="${order}">${tag.startsWith('select') ? OPTIONS : ''}`, { one, many, look })
      if (type !== 'click') root.firstChild.value = '1'
      ko.utils.triggerEvent(root.firstChild, type)
      note(order, one(), many())
    }
  }]),
))

likeKnockout('fields', {
  'deferred writes to a select’s value and options apply in their order'(ko, { bind, note, replace, steps, tick }) {
    replace(ko.options, 'deferUpdates', true)
    for (const [binding, wrap] of [['value', (letter) => letter], ['selectedOptions', (letter) => [letter]]]) {
      for (const wanted of ['b', 'd']) {
        const [value, letters] = [ko.observable(), ko.observableArray()]
        for (const writes of orders([() => value(wrap(wanted)), () => letters(['c', 'b', 'd'])])) {
          value(wrap('a'))
          letters(['a', 'b', 'c'])
          tick()
          bind(`<select data-bind="options: letters, ${binding}: value"></select>`, { value, letters })
          steps(...writes, tick)
          note(value())
        }
      }
    }
  },
  'two selects lose the option that they share'(ko, { bind, note, writes }) {
    const rows = '<option data-bind="text: $data"></option>'
    for (const second of ['foreach: letters', 'options: letters().toSorted()']) {
      const [letter, letters] = [ko.observable('a'), ko.observableArray(['a', 'b', 'c'])]
      bind(
        `<select data-bind="options: letters, value: letter"></select>
        <select data-bind="value: letter, ${second}">${rows}</select>`,
        { letter, letters },
      )
      writes(letters, ['c', 'b', 'd'])
      note(letter())
    }
  },
  'value on a multiple select'(ko, { bind, note, steps, $ }) {
    const values = [undefined, '3', ['1', '2'], 'none', null, '', [], ['2']]
    for (const first of values) {
      for (const more of ['', 'valueAllowUnset: true', 'options: [1, 2, 3]', "options: [1], optionsCaption: 'Any'"]) {
        const value = ko.observable(first)
        bind(`<select multiple data-bind="value: value, ${more}">${OPTIONS}</select>`, { value })
        steps(...values.map((next) => () => note(value(), value(next), value())))
        for (const option of $('select').options) option.selected = true
        steps(() => ko.utils.triggerEvent($('select'), 'change'), () => note(value()))
      }
    }
  },
  'attr sets the property name too'(ko, { bind, note, root }) {
    for (const tag of ['input', 'form', 'p', 'x-y', 'svg']) {
      const name = ko.observable()
      bind(`<${tag} data-bind="attr: { name: name }"></${tag}>`, { name })
      for (const value of ['a', null, 0, false, true, { toString: () => 'text', valueOf: () => 1 }]) {
        name(value)
        note(root, root.firstChild.name)
      }
    }
  },
})
