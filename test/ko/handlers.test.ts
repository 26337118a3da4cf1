import { likeKnockout } from './differential.js'

const VALUES = ['a <b>', '', 0, 1, null, undefined, false, true, [1, 2], { toString: () => 'own' }]

const showing =
  (binding, values = VALUES, tag = 'p') =>
  (ko, { bind, writes }) => {
    const x = ko.observable(values[0])
    bind(`<${tag} class="kept" data-bind="${binding}"></${tag}>`, { x })
    writes(x, ...values.slice(1))
  }

likeKnockout('appearance', {
  ...Object.fromEntries(
    [
      'text: x',
      'html: x',
      'visible: x',
      'hidden: x',
      'attr: { title: x, name: x }',
      "css: { 'a b': x, c: !x() }",
      "style: { width: x, 'z-index': x, '--own': x, opacity: x }",
      'uniqueName: x()',
    ].map((binding) => [binding, showing(binding)]),
  ),
  class: showing('class: x', ['a b', ' b  c ', null, 'kept', '', 5, false, undefined]),
  'css with text': showing('css: x', ['a b', 'c', null, 'd', undefined]),
  'css beside class': showing('css: { a: x }, class: x', ['b', '']),
  'style with lengths': showing('style: { width: x, fontSize: x }', [10, 10, '20', '2em', 0, 'junk', null]),
  enable: showing('enable: x', VALUES, 'button'),
  disable: showing('disable: x', VALUES, 'input'),
  'html with rows': showing('html: x', ['<tr><td>1</td></tr>', '<tbody><tr></tr></tbody>', null], 'table'),
  'empty objects': showing('attr: x, style: x', [null, undefined, {}]),
  'virtual text'(ko, { bind, writes }) {
    const x = ko.observable('a')
    bind('<!-- ko text: x --><b></b>old<!-- /ko --><!--ko text: x--><!--/ko-->', { x })
    writes(x, null, 'b')
  },
  SVG(ko, { bind, writes, note, $ }) {
    const x = ko.observable('a')
    bind(
      `<svg xmlns:xlink="http://www.w3.org/1999/xlink">` +
        `<use data-bind="css: x, attr: { 'xlink:title': x, viewBox: '0 0 1 1' }"/></svg>`,
      { x },
    )
    note($('use').attributes['xlink:title'].namespaceURI)
    writes(x, 'b')
  },
})

likeKnockout('events', {
  'arguments, default action and bubbling'(_, { bind, note, root }) {
    const model = {
      n: 1,
      yes(...values) {
        return (note(this === model, values), true)
      },
      no: () => note('no'),
    }
    bind(
      `<div data-bind="click: function () { no(); return true }"><b data-bind="click: yes"></b>` +
        `<b data-bind="click: no"></b>
      <b data-bind="click: yes, clickBubble: false"></b><b data-bind="event: { click: null }, clickBubble: false"></b>
      <b data-bind="event: { click: yes.bind($data, 'extra') }"></b>` +
        `<b data-bind="click: () => n++, event: null"></b></div>`,
      model,
    )
    for (const node of root.querySelectorAll('b'))
      note(node.dispatchEvent(new Event('click', { bubbles: true, cancelable: true })))
    note(model.n)
  },
  submit(_, { bind, note, tried, $ }) {
    for (const result of [true, undefined]) {
      bind('<form method="dialog" data-bind="submit: send"></form>', {
        send(form) {
          return (note(form, Object.keys(this)), result)
        },
      })
      note($('form').dispatchEvent(new Event('submit', { cancelable: true })))
    }
    tried(() => bind('<form data-bind="submit: 1"></form>', {}))
  },
  hasFocus(ko, { bind, note, root }) {
    const model = { x: ko.observable(true), plain: false }
    bind('<input data-bind="hasFocus: x"><input data-bind="hasfocus: plain"><input data-bind="hasFocus: plain">', model)
    const inputs = [...root.children]
    const focus = (input) => (input.focus(), ko.utils.triggerEvent(input, 'focusin'))
    for (const step of [
      () => {},
      () => model.x(false),
      () => model.x('yes'),
      () => model.x(0),
      () => focus(inputs[1]),
      () => focus(inputs[0]),
    ]) {
      step()
      note(inputs.indexOf(document.activeElement), model)
    }
  },
})

likeKnockout('text fields', {
  value: showing('value: x', VALUES, 'input'),
  textInput: showing('textInput: x', VALUES, 'textarea'),
  textinput: showing('textinput: x', VALUES, 'input'),
  'writing back'(ko, { bind, enter, note, root, spy }) {
    const inner = { a: 1, b: 1, c: 1, d: 1, e: 1 }
    const model = { x: ko.observable(1), plain: 1, fixed: ko.computed(() => 1), inner, get: () => inner, none: null }
    spy(model.x)
    const targets = [
      'x',
      'plain',
      'fixed',
      'inner.a',
      "get()['b']",
      'get( ) . c',
      '(none || inner).d',
      'inner && inner.e',
      'plain + 1',
      'none && none.a',
      'true',
    ]
    for (const name of ['value', 'textInput']) {
      bind(targets.map((target) => `<input data-bind="${name}: ${target}">`).join(''), model)
      for (const input of root.children) enter(input, name)
      note(model, root)
    }
  },
  valueUpdate(ko, { bind, enter, spy, $, tick, note, writes }) {
    const x = ko.observable('a')
    spy(x)
    bind(`<input data-bind="value: x, valueUpdate: ['keyup', 'keyup', 'change', 'afterkeydown']">`, { x })
    enter($('input'), 'b', 'keyup')
    enter($('input'), 'c', 'input')
    enter($('input'), 'd', 'keydown')
    $('input').value = 'de'
    writes(x, 'd')
    tick(1)
    note($('input'))
    enter($('input'), 'f', 'keydown')
    writes(x, 'other')
    tick(1)
  },
  'a model that corrects what is typed'(ko, { bind, enter, root, steps }) {
    const raw = ko.observable('a')
    const x = ko.computed({ read: raw, write: (value) => raw(value.trim()) }).extend({ notify: 'always' })
    bind('<input data-bind="value: x"><input data-bind="textInput: x">', { x })
    steps(
      () => enter(root.firstChild, ' b '),
      () => enter(root.lastChild, ' c ', 'input'),
      () => enter(root.lastChild, 'c ', 'input'),
    )
  },
  'textInput writes only what changed'(ko, { bind, enter, $, spy }) {
    const x = ko.observable(1).extend({ notify: 'always' })
    spy(x)
    bind('<input data-bind="textInput: x">', { x })
    for (const [text, type] of [
      ['1', 'blur'],
      ['2', 'input'],
      ['2', 'change'],
      ['3', 'blur'],
      ['4', 'keyup'],
    ])
      enter($('input'), text, type)
  },
  'a file input'(ko, { bind, writes, note }) {
    const x = ko.observable('a')
    bind('<input type="file" data-bind="value: x">', { x })
    writes(x, 'b', null)
    note(x)
  },
})

const clicking =
  (markup, makeModel, ...edits) =>
  (ko, { bind, root, note, steps }) => {
    const model = makeModel(ko)
    bind(markup, model)
    const inputs = [...root.querySelectorAll('input')]
    const clicks = inputs.map((input) => () => input.click())
    for (const step of [...clicks, ...edits.map((edit) => () => edit(model)), ...clicks, ...clicks]) {
      steps(step)
      note(model)
    }
  }
const inputs = (type, ...bindings) =>
  bindings.map((binding, index) => `<input type="${type}" value="v${index}" data-bind="${binding}">`).join('')

likeKnockout('checked', {
  'a checkbox': clicking(
    inputs('checkbox', 'checked: x', 'checked: plain', 'checked: x, value: 5', 'checked: !x()'),
    (ko) => ({ x: ko.observable(0), plain: true }),
    ({ x }) => x('yes'),
  ),
  checkedValue: clicking(
    inputs('checkbox', 'checked: x, checkedValue: v', 'checkedValue: false, checked: x'),
    (ko) => ({ x: ko.observable(), v: ko.observable(1) }),
    ({ x }) => x(1),
    ({ v }) => v(2),
    ({ x }) => x(0),
    ({ v }) => v(3),
  ),
  radios: clicking(
    inputs(
      'radio',
      'checked: x',
      'checked: x, value: v',
      'checked: x, checkedValue: false',
      'checked: plain',
      'checked: x, attr: { value: 7 }',
    ),
    (ko) => ({ x: ko.observable('v0'), v: ko.observable(1), plain: 0 }),
    ({ x }) => x(1),
    ({ v }) => v(2),
    ({ x }) => x(9),
    ({ v }) => v(9),
  ),
  ...Object.fromEntries(
    Object.entries({
      'an observable array': (ko) => ko.observableArray(['v0']),
      'an observable with an array': (ko) => ko.observable(['v0']),
      'a plain array': () => ['v0'],
      'a writable computed array': (ko, held = ko.observable(['v0'])) =>
        ko.computed({ read: () => [...held()], write: held }),
      'a read-only computed array': (ko) => ko.computed(() => ['v0']),
    }).map(([name, make]) => [
      name,
      clicking(
        inputs('checkbox', 'checked: x', 'checked: x, checkedValue: v', 'checked: x, value: 3'),
        (ko) => ({ x: make(ko), v: ko.observable(1) }),
        ({ v }) => v(2),
        ({ x }) => x.push?.('v0'),
        ({ v }) => v('v0'),
      ),
    ]),
  ),
  'neither kind': clicking(inputs('text', 'checked: x'), (ko) => ({ x: ko.observable(true) })),
})

const choosing =
  (binding, first, content = '', attributes = '') =>
  (ko, { bind, $, note, steps, spy }) => {
    const item = (id) => ({ id, name: ko.observable(`n${id}`) })
    const items = [1, 2, 3, 4].map(item)
    const model = {
      words: ko.observableArray(['a', 'b', 'c']),
      items: ko.observableArray(items.slice(0, 3)),
      caption: ko.observable('Pick'),
      x: ko.observable(first),
      plain: first,
      after: (option, value) => note('after', option.text, value),
    }
    spy(model.x)
    bind(`<select ${attributes} data-bind="${binding}">${content}</select>`, model)
    $('select').addEventListener('change', () => note('change event'))
    const choose = (index) => () => {
      $('select').selectedIndex = index
      ko.utils.triggerEvent($('select'), 'change')
    }
    const lists = (edit) => () => (edit(model.words, 'd'), edit(model.items, items[3]))
    const many = (value) => (attributes === 'multiple' ? [value] : value)
    for (const step of [
      choose(1),
      lists((list, extra) => list.push(extra)),
      lists((list) => list.reverse()),
      () => items[1].name('renamed'),
      () => items[0].name('renamed too'),
      () => model.caption('Other'),
      () => model.x(many('d')),
      () => model.x(many(4)),
      lists((list) => list.shift()),
      () => model.x(many('absent')),
      () => model.x(null),
      choose(0),
      () => model.caption(null),
      choose(1),
      () => model.items.destroy(items[1]),
      lists((list) => list.removeAll()),
      lists((list, extra) => list([extra])),
      lists((list) => list(null)),
    ]) {
      steps(step)
      note(model.x, model.plain)
    }
  }
const ROWS = '<!-- ko foreach: words --><option data-bind="text: $data, value: $data"></option><!-- /ko -->'

likeKnockout('selects', {
  ...Object.fromEntries(
    [
      ['options: words'],
      ['options: words, value: x', 'b'],
      ['value: x, options: words', 'absent'],
      ['options: words, value: plain', 'c'],
      ['options: words, value: x, optionsCaption: caption'],
      ['options: words, value: x, optionsCaption: caption()', 'b'],
      ['options: words, value: x, valueAllowUnset: true', 'd'],
      ['options: words, optionsCaption: caption, optionsAfterRender: after'],
      ["options: items, optionsText: 'name', value: x"],
      ["options: items, optionsText: 'name', optionsValue: 'id', value: x", '2'],
      ["options: items, optionsValue: 'name', value: x", 'n2'],
      ["options: items, optionsValue: 'name', value: x, valueAllowUnset: true", 'n2'],
      [
        "options: items, optionsText: (item) => item.name() + '!', optionsValue: (item) => item.id, " +
          'optionsIncludeDestroyed: true',
      ],
      [
        "options: items, optionsText: 'name', optionsCaption: caption, value: x, valueAllowUnset: true, " +
          'optionsAfterRender: after',
      ],
      ['options: words, selectedOptions: x', ['a', 'c'], '', 'multiple'],
      ['selectedOptions: plain, options: words', ['b'], '', 'multiple'],
      ["options: items, optionsValue: 'name', selectedOptions: x", ['n1'], '', 'multiple'],
      ['options: words, value: x', undefined, '', 'size=3'],
      ['value: x', 'b', ROWS],
      ['value: x, valueAllowUnset: true', 'd', ROWS],
      ['selectedOptions: x', ['b'], `<optgroup>${ROWS}</optgroup>`, 'multiple'],
      ['foreach: words, value: x', 'b', '<option data-bind="text: $data"></option>'],
      ['value: x, foreach: words, valueAllowUnset: true', 'd', '<option data-bind="value: $data"></option>'],
      ['value: x', 0, '<option value="">none</option><option>0</option><option>4</option>'],
      ['options: words, value: x', 'b', '<option>old</option>'],
    ].map((values) => [values.filter((value) => typeof value === 'string').join(' | '), choosing(...values)]),
  ),
  'odd lists and elements'(_, { bind, tried }) {
    for (const list of ['5', "'ab'", '[null, undefined, 0, true]', '{}'])
      tried(() => bind(`<select data-bind="options: ${list}"></select>`, {}))
    for (const name of ['options', 'selectedOptions']) tried(() => bind(`<p data-bind="${name}: []"></p>`, {}))
  },
})

const flowing =
  (markup) =>
  (ko, { bind, steps, note, $ }) => {
    const x = ko.observable()
    bind(
      markup.replaceAll(
        '@',
        '<b data-bind="text: ko.toJSON([$data === $root || $data, $parents.length, $context.a, ' +
          'ko.isObservable($rawData)])"></b>',
      ),
      { x },
    )
    for (const value of [{ n: 1 }, { n: 2 }, null, 'text', 0, () => 'called', true]) {
      const before = $('b')
      steps(() => x(value))
      note(before === $('b'), x.getSubscriptionsCount() > 0)
    }
  }

likeKnockout(
  'control flow',
  Object.fromEntries(
    [
      'if: x',
      'if: x()',
      'ifnot: x',
      'with: x',
      'with: x()',
      "with: x, as: 'a'",
      "with: x, as: 'a', noChildContext: true",
      "with: x(), as: 'a', noChildContext: true",
      'using: x',
      'using: x()',
      "using: x, as: 'a'",
      "using: x, as: 'a', noChildContext: true",
      'let: { a: x }',
      'let: { a: x() }',
      'if: true',
      'with: 0',
      'template: { data: x }',
      'template: { if: x, data: x }',
      "template: { ifnot: x, data: x(), as: 'a' }",
      "template: { data: x, as: 'a', noChildContext: true }",
    ].flatMap((binding) => [
      [binding, flowing(`<p data-bind="${binding}">@</p>`)],
      [`${binding}, virtual and nested`, flowing(`<!-- ko ${binding} --><!-- ko if: 1 -->@<!-- /ko -->t<!-- /ko -->`)],
    ]),
  ),
)
