import { expect } from 'chai'
import ours, * as namespace from 'elko/ko'
import fc from 'fast-check'
import knockout from 'knockout'
import { likeKnockout } from './differential.js'

describe('the ko object', () => {
  it('has every public name of Knockout’s minified build', () => {
    const missing = []
    const seen = new Set()
    const compare = (theirs, mine, path) => {
      if (Object(theirs) !== theirs || seen.has(theirs)) return
      seen.add(theirs)
      // The minifier's own names have one or two letters.
      for (const name of [
        ...Object.keys(theirs).filter((key) => key.length > 2 || /^(fn|if)$/.test(key)),
        'prototype',
      ]) {
        const isEmpty = name === 'prototype' && !Object.keys(theirs.prototype ?? {}).length
        if (isEmpty) continue
        if (!(name in mine) || (theirs[name] && typeof theirs[name] !== typeof mine[name]))
          missing.push(`${path}.${name}`)
        else compare(theirs[name], mine[name], `${path}.${name}`)
      }
    }
    compare(knockout, ours, 'ko')
    expect(missing).to.deep.equal([])
    expect(seen.size).to.be.above(200)
  })

  it('has its members as named exports too', () => {
    expect(Object.keys(ours).filter((name) => namespace[name] !== ours[name])).to.have.members([
      '__tr_ambtns',
      'getBindingHandler',
      // The debug build's, which are on the object alone.
      ...['bindingContext', 'exportProperty', 'exportSymbol', 'renderTemplateForEach', 'storedBindingContextForNode'],
      'templateRewriting',
    ])
  })

  it('compares arrays as Knockout does', () => {
    const items = fc.oneof(fc.array(fc.nat(5), { maxLength: 8 }), fc.array(fc.nat(150), { maxLength: 40, size: 'max' }))
    const options = fc.constantFrom(undefined, true, false, { sparse: true }, { dontLimitMoves: true })
    fc.assert(
      fc.property(items, items, options, (...values) => {
        expect(ours.utils.compareArrays(...values)).to.deep.equal(knockout.utils.compareArrays(...values))
      }),
      { seed: 1, numRuns: 3000 },
    )
  })

  it('splits binding strings as Knockout does', () => {
    const value = fc.constantFrom(
      '1',
      'a.b',
      'a + b',
      "'x, y: z'",
      '"q\\"r"',
      '/,}/g',
      'a / b / c',
      '(a) / 2',
      'f( a, b )',
      '[1, [2]]',
      '{ a: 1, "b": { } }',
      'function (a, b) { var r = /{/; return { }; }',
      'a ? b : c',
      '`a, ${b}`',
      'a /* c, d */',
      'a // c, d\n',
      'typeof /a,/',
      '',
      'a[0]/2',
      'function(){return/,/}',
      '-1',
      '! a',
      'x => x',
      'a | b:1',
    )
    const key = fc.constantFrom('a', "'b c'", '"d:e"', 'f.g', 'h-i', 'if', '$j', '1')
    const gap = fc.constantFrom('', ' ', '\n')
    const entry = fc.oneof(
      fc.tuple(gap, key, gap, fc.constant(':'), gap, value, gap).map((parts) => parts.join('')),
      key,
      value,
    )
    fc.assert(
      fc.property(fc.array(entry, { maxLength: 4 }), fc.boolean(), (entries, braces) => {
        const text = braces ? `{${entries}}` : `z: 0,${entries}`
        const parse = (ko) => {
          try {
            return ko.expressionRewriting.parseObjectLiteral(text)
          } catch (error) {
            return error.message
          }
        }
        expect(parse(ours), text).to.deep.equal(parse(knockout))
      }),
      { seed: 1, numRuns: 3000 },
    )
  })
})

likeKnockout('utilities', {
  'odd binding strings'(ko, { tried }) {
    for (const text of [
      '',
      ' ',
      null,
      'a',
      'a,',
      ',',
      'a:',
      '{}',
      'a: (',
      'a: )',
      'a: 1 }',
      "one, 'tw:o', { three: 4 }, five:",
    ]) {
      tried(() => ko.expressionRewriting.parseObjectLiteral(text))
    }
  },
  arrays(ko, { tried, note, spy }) {
    const { utils } = ko
    for (const name of ['arrayForEach', 'arrayFirst', 'arrayMap', 'arrayFilter']) {
      for (const list of [['a', 'b'], [], { length: 1, 0: 'b' }, Object.assign(Array(2), { 1: 'b' })]) {
        tried(() =>
          utils[name](
            list,
            function (...values) {
              return (note(name, this, values), values[0] === 'b')
            },
            { own: 1 },
          ),
        )
      }
    }
    for (const name of ['arrayMap', 'arrayFilter', 'arrayGetDistinctValues']) tried(() => utils[name](null))
    note(utils.arrayGetDistinctValues([1, '1', 1, null]), utils.arrayIndexOf([1, 2], 2), utils.arrayIndexOf([1], '1'))
    note(
      utils.range(1, ko.observable(3)),
      utils.range(2, 1),
      utils.arrayPushAll([1], [2, 3]),
      utils.arrayPushAll([], { length: 1, 0: 4 }),
    )
    const list = ko.observableArray([1])
    spy(list)
    for (const target of [[1, 2, 1], list]) {
      utils.arrayPushAll(target, [7, 8])
      for (const [item, included] of [
        [1, true],
        [5, true],
        [1, false],
        [9, false],
      ])
        note(utils.addOrRemoveItem(target, item, included), target)
      tried(() => (utils.arrayRemoveItem(target, 5), target))
    }
    note(utils.compareArrays(null, [1]), utils.compareArrays([1], undefined))
  },
  'objects and JSON'(ko, { tried, note, noting }) {
    const { utils } = ko
    const source = Object.assign(Object.create({ inherited: 1 }), { a: 1, b: undefined })
    utils.objectForEach(source, noting('entry'))
    utils.objectForEach(null, noting('never'))
    note(
      utils.extend({ b: 2 }, source),
      utils.extend({}, null),
      utils.objectMap(source, noting('map', 3)),
      utils.objectMap(null),
    )
    for (const text of [' {"a":1} ', '', ' ', null, 5]) tried(() => utils.parseJson(text))
    note(
      utils.stringifyJson(ko.observable({ a: 1, b: 2 }), ['a'], 1),
      utils.peekObservable(ko.observable(1)),
      utils.peekObservable(2),
    )
    note(typeof utils.createSymbolOrString('a'), utils.setPrototypeOf({}, source).a)
  },
  postJson(ko, { root, note, tick }) {
    root.innerHTML =
      `<form action="/to"><input name="a" value="1"><textarea name="ab">2</textarea>` +
      `<input name="authenticity_token" value="3">
      <input name="__RequestVerificationToken_x" value="4"></form>`
    const submitter = (form) =>
      note(
        form.action,
        form.method,
        form.isConnected,
        [...form.elements].map(({ name, value, type }) => [name, value, type]).sort(),
      )
    note(ko.utils.getFormFields(root.firstChild, /^a/), ko.utils.getFormFields(root.firstChild, 'a'))
    ko.utils.postJson('/url', ko.observable({ x: ko.observable([1]), y: 'z' }), { params: { p: 1 }, submitter })
    ko.utils.postJson(root.firstChild, {}, { submitter })
    ko.utils.postJson(root.firstChild, {}, { submitter, includeFields: ['ab'] })
    tick(1)
    note(document.forms.length)
  },
  'markup and classes'(ko, { root, note, steps }) {
    for (const markup of [
      '',
      ' a <b>c</b> ',
      '<tr><td>1</td></tr>',
      '<td>1</td>',
      '<thead></thead>',
      '<option>1</option>',
      '<optgroup></optgroup>',
      '<tr-like></tr-like>',
      '<!-- ko --><tr></tr><!-- /ko -->',
      '<li>1<li>2',
      '<style>b{}</style><i></i>',
      '<script>missing()</script>',
    ])
      note(ko.utils.parseHtmlFragment(markup))
    steps(
      () => ko.utils.setHtml(root, ko.observable('<b></b>')),
      () => ko.utils.setTextContent(root, 5),
      () => ko.utils.setHtml(root, null),
      () => ko.utils.toggleDomNodeCssClass(root, 'a  b', 1),
      () => ko.utils.toggleDomNodeCssClass(root, 'a'),
      () => ko.utils.toggleDomNodeCssClass(root, null, true),
    )
  },
  'kinds of observable'(ko, { tried }) {
    const faked = (real) => Object.assign(real, { __ko_proto__: {} })
    const values = [
      null,
      'a',
      {},
      () => {},
      ko.observable,
      ko.computed,
      new ko.subscribable(),
      ko.observable(),
      ko.observableArray(),
      ko.computed(() => 1),
      ko.pureComputed({ read() {}, write() {} }),
    ]
    for (const name of [
      'isObservable',
      'isWriteableObservable',
      'isObservableArray',
      'isComputed',
      'isPureComputed',
      'isSubscribable',
    ]) {
      for (const value of values) tried(() => !!ko[name](value))
    }
    tried(() => ko.isObservable(faked(ko.observable())))
    tried(() => ko.isComputed(faked(ko.computed(() => 1))))
  },
  'subscribable.fn.init'(ko, { spy }) {
    const source = Object.create(ko.subscribable.fn)
    ko.subscribable.fn.init(source)
    spy(source)
    source.notifySubscribers(1)
  },
  'arrayChange: limits on moves, and how often it compares'(ko, { spy, replace, note }) {
    const compare = ko.utils.compareArrays
    // The minified build calls it by a short name.
    for (const name in ko.utils)
      if (ko.utils[name] === compare) replace(ko.utils, name, (...values) => (note('compared'), compare(...values)))
    const [letters, numbers] = [[...'ABCDEFGHIJKLMNOPQRST'], [1, 2, 3, 4, 'T', ...ko.utils.range(6, 20)]]
    const list = ko.observableArray([...letters])
    list([...letters])
    spy(list, ['arrayChange', 'arrayChange'])
    list(numbers)
    list.extend({ trackArrayChanges: { dontLimitMoves: true } })
    list(letters)
    list.push(1)
    list.splice(1, 2, 'C', 'B')
  },
  'arrayChange from within arrayChange'(ko, { spy, note }) {
    const list = ko.observableArray(['a'])
    list.subscribe(
      (changes) => (note('first', changes), list().length < 4 && list.push(list().length)),
      null,
      'arrayChange',
    )
    list.push('b')
    note(list, spy(list, ['arrayChange']).length)
  },
  'pure computeds: events, versions and order'(ko, { spy, note }) {
    const [x, y] = [ko.observable('a'), ko.observable(1)]
    const inner = ko.pureComputed(
      () => (note('inner', ko.computedContext.isInitial(), ko.computedContext.getDependenciesCount()), x()),
    )
    const outer = ko.pureComputed(() => (note('outer'), inner() + y()))
    spy(outer, ['awake', 'asleep', 'spectate'])
    note(outer(), outer.isActive(), outer.getDependenciesCount(), x.getSubscriptionsCount())
    x('b')
    note(outer.peek())
    const [subscription] = spy(outer)
    x('c')
    subscription.dispose()
    y(2)
    const reader = ko.computed(outer)
    outer.dispose()
    note(reader(), x.getSubscriptionsCount(), outer.getDependencies())
  },
  'a write made while a pure computed wakes'(ko, { note }) {
    for (const step of [2, 1]) {
      const x = ko.observable(0)
      const even = ko.pureComputed(() => !(x() % 2))
      const outer = ko.pureComputed(() => (note('evaluated'), even()))
      even.subscribe(() => x(x() + step), null, 'awake')
      note(outer())
      outer.subscribe(() => {})
      note(outer())
    }
  },
  'disposal of a sleeping computed during its evaluation'(ko, { note }) {
    const [x, stop] = [ko.observable(1), ko.observable(false)]
    const derived = ko.pureComputed(() => (stop() && derived.dispose(), x()))
    note(derived())
    stop(true)
    note(derived(), derived.getDependenciesCount(), derived.isActive(), x(2) && derived())
  },
  'a computed that throws later, and recovers'(ko, { note, tried }) {
    const [on, x] = [ko.observable(true), ko.observable(1)]
    for (const factory of [ko.computed, ko.pureComputed]) {
      const derived = factory(() => (on() ? x() : missing()))
      note(derived())
      tried(() => void on(false))
      tried(derived)
      tried(() => [derived(), derived.getDependenciesCount()])
      on(true)
      note(x(x() + 1) && derived())
      derived.dispose()
    }
  },
  'the methods of an array, copied onto another observable'(ko, { note, spy }) {
    const list = ko.utils.extend(ko.observable([1]), ko.observableArray.fn).extend({ trackArrayChanges: true })
    spy(list, ['change', 'arrayChange'])
    note(list.push(2), list.remove(1), ko.isObservableArray(list))
  },
  'a computed that waits for its first read fires awake'(ko, { spy, note }) {
    const x = ko.observable(1)
    const derived = ko.computed({ read: x, deferEvaluation: true })
    spy(derived, ['awake', 'spectate'])
    note(derived.isActive(), derived())
    x(2)
  },
  'a computed that throws at first'(ko, { tried, note }) {
    const x = ko.observable(0)
    tried(() => ko.computed(() => (note('evaluated'), x() || missing())))
    note(x.getSubscriptionsCount())
    tried(() => void x(1))
  },
})
