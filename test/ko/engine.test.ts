import { likeKnockout } from './differential.js'

const names = (context) =>
  Object.keys(context)
    .filter((name) => name[0] === '$' || name === 'ko')
    .sort()

likeKnockout('the binding engine', {
  'gives an event the new context before deferred updates have run'(ko, { bind, noting, replace, root }) {
    replace(ko.options, 'deferUpdates', true)
    const count = ko.observable(1)
    bind(
      `<p data-bind="with: count, as: 'n', noChildContext: true"><b data-bind="click: () => see(n)"></b></p>
      <p data-bind="let: { n: count() }"><b data-bind="click: () => see(n)"></b></p>
      <p data-bind="using: count"><b data-bind="click: $root.see"></b></p>`,
      { count, see: noting('saw') },
    )
    count(2)
    for (const target of root.querySelectorAll('b')) target.click()
  },
  'asks a provider that found nothing again when what it read changes'(ko, { bind, note, replace, writes }) {
    for (const method of ['getBindings', 'getBindingAccessors']) {
      const [model, read] = [ko.observable(1), ko.observable(1)]
      const find = (node) => (note(node.nodeName, read()), null)
      replace(ko.bindingProvider, 'instance', { nodeHasBindings: () => false, [method]: find })
      bind('<p></p>', model)
      writes(model, 2)
      writes(read, 2)
    }
  },
  'takes a number and its text as one key of a node’s data'({ utils: { domData } }, { note, root }) {
    domData.set(root, 1, 'one')
    note(domData.get(root, '1'))
  },
  'bad arguments'(ko, { tried, root }) {
    for (const node of [null, undefined, {}, 'body', document.createTextNode('a')])
      tried(() => ko.applyBindings({}, node))
    tried(() => ko.applyBindingsToDescendants({}, document.createTextNode('a')))
    tried(() => ko.utils.domNodeDisposal.addDisposeCallback(root, 1))
    tried(() => ko.utils.triggerEvent({}, 'click'))
  },
  'ways to write a binding string'(ko, { root, tried, replace }) {
    replace(globalThis, 'made', 0)
    for (const text of [
      '{ text: a }',
      "'text': a,",
      '"text" : a;',
      'text: a // c, d',
      '/* c: d, */ text: a',
      'text:\na\n+ 1',
      'text: a, text: 2',
      'text: this === window',
      'text: (function () { return this === window })()',
      'text: made = 5',
      'text: a/2/1',
      "text: 'a' in $data",
      "text: /'/.test(a)",
      'text: toString === $data.toString',
      'text',
      'text:',
      'text: undefined',
      'attr: { class: a, for: a, }',
      'text: parseInt(a) + isNaN(a)',
      'text: [a, 2].map(function (n) { return n * a })',
      'text: name + length',
      "text: '\\u00e9' + \"'\"",
      'text: new Date(0).getFullYear() > 1900 ? `${a}` : null',
    ]) {
      ko.cleanNode(root).innerHTML = '<p></p>'
      root.firstChild.dataset.bind = text
      tried(() => (ko.applyBindings({ a: 1 }, root), root))
    }
  },
  'property writers, for handlers of one’s own'(ko, { bind, replace, note }) {
    replace(ko.expressionRewriting._twoWayBindings, 'own', true)
    replace(ko.bindingHandlers, 'own', {
      init(_, __, all) {
        note(Object.keys(all()), Object.keys(all.get('_ko_property_writers') ?? {}))
        all.get('_ko_property_writers')?.own?.('written')
      },
    })
    const model = { a: 1, b: { c: 1 }, f: () => 1 }
    const texts = ['own: a', 'own: b.c, hasFocus: b.d', 'own: f()', 'own: null', 'own: 1']
    bind(texts.map((text) => `<p data-bind="${text}"></p>`).join(''), model)
    note(model)
  },
  'what is not a node'(ko, { tried }) {
    for (const value of [{}, document.createTextNode('a')]) tried(() => [ko.cleanNode(value), ko.contextFor(value)])
  },
  'a comment as the root'(ko, { root, note }) {
    root.innerHTML = '<!-- ko with: a --><b data-bind="text: $data"></b><!-- /ko --><i data-bind="text: no"></i>'
    ko.applyBindings({ a: 1 }, root.firstChild)
    note(root, ko.dataFor(root.firstChild))
  },
  'a handler that rebinds its content on each update'(ko, { bind, replace, writes, note }) {
    replace(ko.bindingHandlers, 'again', {
      init: () => ({ controlsDescendantBindings: true }),
      update(element, value, _, __, context) {
        ko.utils.setHtml(element, '<b data-bind="text: $data + $root.b()"></b>')
        ko.applyBindingsToDescendants(context.createChildContext(ko.unwrap(value())), element)
        note('update', ko.computedContext.getDependenciesCount())
      },
    })
    const [a, b] = [ko.observable(1), ko.observable(1)]
    bind('<p data-bind="again: a"></p>', { a, b })
    writes(a, 2)
    writes(b, 2)
  },
  'a binding that writes what another reads'(ko, { bind, replace, writes }) {
    replace(ko.bindingHandlers, 'copy', { update: (_, value, __, model) => void model.b(value()() * 2) })
    const [a, b] = [ko.observable(1), ko.observable(0)]
    bind('<i data-bind="text: b"></i><p data-bind="if: b() < 5"><b data-bind="copy: a, text: b"></b></p>', { a, b })
    writes(a, 2, 3, 1)
  },
  'an error in a later update'(ko, { bind, writes }) {
    const a = ko.observable(1)
    bind('<p data-bind="text: a() > 1 ? missing : a()"></p>', { a })
    writes(a, 2, 0)
  },
  'binding twice'(ko, { bind, tried, root, note }) {
    bind('<p><b data-bind="text: a"></b></p>', { a: 1 })
    tried(() => ko.applyBindings({}, root))
    tried(() => ko.applyBindings({}, root.firstChild))
    tried(() => ko.applyBindingsToNode(root.firstChild, { visible: false }, { other: 1 }).shouldBindDescendants)
    note(ko.dataFor(root.firstChild))
    tried(() => void ko.applyBindings({ a: 2 }, ko.cleanNode(root)))
    note(root)
  },
  'errors in handlers'(ko, { bind, tried, replace }) {
    replace(ko.bindingHandlers, 'own', { init: () => ({ controlsDescendantBindings: true }) })
    replace(ko.bindingHandlers, 'first', { after: ['second'] })
    replace(ko.bindingHandlers, 'second', { after: ['first'] })
    for (const text of [
      'text: missing',
      'text: a . b + missing( 1, 2 )',
      'own: 1, if: 1',
      'first: 1, second: 2',
      'click: gone',
    ]) {
      tried(() => bind(`<p data-bind="${text}"></p>`, { a: {} }))
    }
    for (const markup of [
      '<!-- ko visible: 1 --><!-- /ko -->',
      '<!-- ko if: 1 -->',
      '<!-- /ko --><b data-bind="text: 1"></b>',
      'a<!-- /ko --><b data-bind="text: 1"></b>',
      '<!-- ko if: 1 --><!-- /ko --><!-- /ko -->',
      '<!-- ko --><b data-bind="text: 1"></b><!-- /ko -->',
      '<p data-bind="unknown: missing, , bare"></p>',
      '<p data-bind=""></p>',
      '<p data-bind=" "></p>',
    ])
      tried(() => bind(markup, {}))
  },
  'arguments, order and allBindings'(ko, { bind, replace, note, writes }) {
    const handler = (name, after) =>
      replace(ko.bindingHandlers, name, {
        after,
        init: (element, value, all, model, context) =>
          note('init', name, element, value(), all(), all.get('x'), all.has('x'), all.has('y'), model, names(context)),
        update: (_, value) => note('update', name, ko.unwrap(value()), ko.computedContext.isInitial()),
      })
    handler('a', ['b', 'absent'])
    handler('b', ['c'])
    handler('c')
    const n = ko.observable(1)
    bind('<p data-bind="a: n, b: n() + 1, c, x: 5"></p>', { n })
    writes(n, 2)
  },
  'only update is tracked, and only its own binding'(ko, { bind, replace, note, writes, root }) {
    const [a, b] = [ko.observable(1), ko.observable(1)]
    replace(ko.bindingHandlers, 'once', { init: (_, value) => note('init', value()) })
    replace(ko.bindingHandlers, 'often', { update: (_, value) => note('update', value()) })
    const outer = ko.computed(() => bind('<p data-bind="once: a(), often: b(), other: a()"></p>', { a, b }))
    note(outer.getDependenciesCount(), a.getSubscriptionsCount(), b.getSubscriptionsCount())
    writes(a, 2)
    writes(b, 2)
    root.firstChild.remove()
    writes(b, 3)
    note(b.getSubscriptionsCount())
  },
  'a detached tree stays bound until it has been in the document'(ko, { note, root }) {
    const [n, node] = [ko.observable(1), document.createElement('p')]
    node.dataset.bind = 'text: n'
    ko.applyBindings({ n }, node)
    for (const step of [() => {}, () => root.append(node), () => node.remove(), () => root.append(node)]) {
      step()
      n(n() + 1)
      note(node, n.getSubscriptionsCount())
    }
  },
  contexts(ko, { bind, note, $, root }) {
    const model = { name: 'root', child: { name: 'child', items: ['x'] } }
    bind('<div data-bind="with: child"><p data-bind="foreach: items"><b><i></i>t<!-- c --></b></p></div>', model)
    const context = ko.contextFor($('i'))
    note(
      names(context),
      context.$parents,
      context.$root === model,
      context.$index,
      context.$parentContext.$data,
      context.ko === ko,
    )
    note(
      names(ko.contextFor(root)),
      [...$('b').childNodes].map(ko.dataFor),
      ko.contextFor(document.body),
      ko.dataFor(null),
    )
    const extended = context.extend({ extra: 1 })
    note(extended.extra, context.extra, extended.$data, extended.$parentContext === context.$parentContext)
    note(context.extend((self) => ({ own: self.$data })).own, context.extend(null).$data)
    const child = context.createChildContext(
      () => 5,
      'five',
      (self) => (self.more = self.five + 1),
    )
    note(child.$data, child.$rawData, child.five, child.more, child.$parent, child.$parents.length)
    const aliased = context.createChildContext(6, {
      as: 'six',
      noChildContext: true,
      extend: (self) => (self.seen = self.$data),
    })
    note(aliased.$data, aliased.six, aliased.seen, aliased.$parents.length)
  },
  'names are found in $data, then the context, then the page'(ko, { bind, replace, root, note }) {
    replace(globalThis, 'pageName', 'page')
    const model = {
      $root: 'mine',
      self() {
        return this === model
      },
      keys: 'k',
      list: [1],
    }
    bind(
      `<p data-bind="text: [$root, pageName, self(), $element.tagName, $context.$data === $data, typeof no, !!ko]"></p>
      <p data-bind="with: 'abc'"><b data-bind="text: length + toUpperCase()"></b></p>
      <p data-bind="let: { keys: 2 }"><b data-bind="with: list"><i data-bind="text: keys"></i></b></p>`,
      model,
    )
    for (const value of [undefined, null, 0, '', () => 'called'])
      bind('<p data-bind="text: typeof $data + $rawData"></p>', value)
    ko.cleanNode(root).innerHTML = '<p data-bind="text: extra"></p>'
    ko.applyBindings({}, root, (context) => (context.extra = 'added'))
    note(root)
  },
  'an observable view model'(ko, { bind, writes, note, root, $, replace, enter }) {
    replace(ko.bindingHandlers, 'child', {
      init(element, value, _, __, context) {
        ko.applyBindingsToDescendants(context.createChildContext(value, 'alias').extend({ fixed: 1 }), element)
        return { controlsDescendantBindings: true }
      },
    })
    const make = (name) => ({ name, inner: { n: name }, list: [name], click: () => note('clicked', name) })
    const model = ko.observable(make('a'))
    bind(
      `<input data-bind="value: name, click: click"><p data-bind="child: inner">` +
        `<b data-bind="text: n + alias.n + $root.name"></b></p>
      <p data-bind="foreach: list"><b data-bind="text: $data + $parent.name"></b></p>` +
        `<p data-bind="if: name"><i data-bind="text: name"></i></p>
      <p data-bind="with: inner"><i data-bind="text: n + $parents[0].name"></i></p>` +
        `<u data-bind="text: ko.isObservable($rawData)"></u>`,
      model,
    )
    writes(model, make('b'), make('c'))
    enter($('input'), 'typed')
    $('input').click()
    note(model().name, ko.dataFor($('input')).name)
    ko.cleanNode(root)
    note(model.getSubscriptionsCount())
  },
  'an observable view model whose nodes are removed behind its back'(ko, { bind, note, root }) {
    const model = ko.observable({ a: 1 })
    bind('<p data-bind="text: a"></p>', model)
    root.firstChild.remove()
    model(null)
    note(model.getSubscriptionsCount())
  },
  'nested blocks are evaluated no more often than they must be'(ko, { bind, note, writes }) {
    const top = ko.observable({ inner: ko.observable({ n: 1 }) })
    bind(
      '<p data-bind="with: top"><b data-bind="using: inner"><i data-bind="let: { m: n }">' +
        '<u data-bind="text: $root.see(m)"></u></i></b></p>',
      { top, see: (n) => (note(n), n) },
    )
    writes(top, { inner: ko.observable({ n: 2 }) })
    writes(top().inner, { n: 3 })
  },
  'wrapped built-in handlers'(ko, { bind, replace, note }) {
    for (const [name, method] of [
      ['event', 'init'],
      ['enable', 'update'],
      ['visible', 'update'],
      ['template', 'update'],
    ]) {
      const original = ko.bindingHandlers[name][method]
      replace(
        ko.bindingHandlers[name],
        method,
        (element, value) => (note(name), name === 'enable' ? original(element, value) : undefined),
      )
    }
    bind('<input data-bind="click: 1, disable: 1, hidden: 1"><p data-bind="foreach: []">a</p>', {})
  },
  'a view model that is a function of observables'(ko, { bind, writes }) {
    const n = ko.observable(1)
    bind('<p data-bind="text: twice"></p>', () => ({ twice: n() * 2 }))
    writes(n, 2)
  },
  'applyBindingsToNode and its accessor form'(ko, { root, note, writes }) {
    root.innerHTML = '<p></p><p></p><p></p><p data-bind="text: a"></p>'
    const [n, [first, second, third, fourth]] = [ko.observable(1), root.children]
    note(ko.applyBindingsToNode(first, { text: n }).shouldBindDescendants)
    ko.applyBindingsToNode(second, (context, node) => ({ text: n() + context.$data + node.tagName }), 'x')
    ko.applyBindingAccessorsToNode(third, () => ({ text: () => n() * 2 }), null)
    ko.applyBindingsToNode(fourth, null, { a: n })
    writes(n, 2)
  },
  providers(ko, { bind, replace, note, writes }) {
    const n = ko.observable(1)
    replace(ko.bindingProvider, 'instance', {
      nodeHasBindings: (node) => (note('asked', node.nodeType), node.nodeType === 3),
      getBindings: (node, context) => (
        note('get', node.nodeName),
        node.title ? { text: context.$data[node.title]() } : null
      ),
    })
    bind('<p title="n"></p>text<!-- c -->', { n })
    writes(n, 2)
    function Renamed() {
      ko.bindingProvider.call(this)
    }
    Renamed.prototype = Object.create(ko.bindingProvider.prototype)
    Renamed.prototype.getBindingsString = (node) => node.getAttribute?.('data-x')
    ko.bindingProvider.instance = new Renamed()
    bind('<p data-x="text: n" data-bind="text: 0"></p>', { n })
  },
  'the provider’s own methods'(ko, { root, note }) {
    const provider = ko.bindingProvider.instance
    root.innerHTML = '<p data-bind="a: x, value: x"></p><p></p><!-- ko b: 2 --><!-- /ko -->t'
    const context = { $data: { x: 1 } }
    for (const node of root.childNodes) {
      note(!!provider.nodeHasBindings(node), provider.getBindingsString(node), provider.getBindings(node, context))
    }
    note(provider.parseBindingsString('a: x + 1', context, root, { valueAccessors: true }).a())
  },
  'preprocess and getBindingHandler'(ko, { bind, replace, note }) {
    replace(ko.bindingHandlers, 'upper', {
      preprocess(value, name, add) {
        note(value, name)
        add('text', `(${value ?? '"none"'}).toUpperCase()`)
      },
    })
    replace(ko.bindingHandlers, 'quoted', {
      preprocess: (value) => JSON.stringify(value),
      init: (_, value) => note(value()),
    })
    const original = ko.getBindingHandler
    replace(ko, 'getBindingHandler', (name) =>
      name.startsWith('data.')
        ? { update: (element, value) => void (element.dataset[name.slice(5)] = value()) }
        : original(name),
    )
    bind(
      `<p data-bind="upper: a + 'b'"></p><p data-bind="upper"></p><p data-bind="upper"></p>
      <p data-bind="quoted: x | y:1, data.id: 3"></p>`,
      { a: 'a' },
    )
  },
  "a handler's own preprocess goes with it, and spares strings that were parsed before"(ko, { bind, replace, note }) {
    const init = (_, value) => note(value())
    replace(ko.bindingHandlers, 'later', { preprocess: (text) => `${text} + 1` })
    ko.bindingHandlers.later = { init }
    bind('<p data-bind="later: 1"></p>', {})
    ko.bindingHandlers.later = { init, preprocess: (text) => `${text} + 10` }
    bind('<p data-bind="later: 1"></p><p data-bind="later: 2"></p>', {})
  },
  preprocessNode(ko, { bind, steps }) {
    ko.bindingProvider.instance.preprocessNode = (node) => {
      if (node.localName === 'del') return (node.remove(), [])
      const [, text] = /^\{\{(.*)\}\}$/.exec(node.nodeType === 3 && node.data) ?? []
      if (!text) return undefined
      const nodes = [document.createComment(`ko text: ${text}`), document.createComment('/ko')]
      node.replaceWith(...nodes)
      return nodes
    }
    const list = ko.observableArray(['a', 'b'])
    bind(
      `<p>{{1 + 1}}</p><p data-bind="foreach: list">{{$data}}<del></del><b></b>{{$index}}</p>
      <p data-bind="foreach: list"><del></del></p><p data-bind="template: { data: 1 }"><del></del>{{$data}}</p>`,
      { list },
    )
    steps(
      () => list.push('c'),
      () => list.shift(),
      () => list.reverse(),
    )
  },
  'what is not descended into'(_, { bind }) {
    bind(
      `<textarea><b data-bind="text: no"></b></textarea><template><b data-bind="text: no"></b></template>
      <p data-bind="text: 1"><b data-bind="text: no"></b></p><p data-bind="html: '<b data-bind=text:no></b>'"></p>`,
      {},
    )
  },
  'list items without end tags'(_, { bind }) {
    bind('<ul><li>Head<!-- ko foreach: [1, 2] --><li data-bind="text: $data"><!-- /ko --></ul>', {})
    bind('<ol><!-- ko foreach: [1, 2] --><li><!-- ko if: 1 -->a<!-- /ko --><!-- /ko --><li>b</ol>', {})
  },
  'virtual elements'(ko, { root, note, steps }) {
    root.innerHTML = 'a<!-- ko x --><b></b><!-- ko y -->c<!-- /ko --><i></i><!-- /ko -->z'
    const [virtual, start, text] = [ko.virtualElements, root.childNodes[1], (data) => document.createTextNode(data)]
    note([...virtual.childNodes(start)], virtual.nextSibling(start))
    for (let node = virtual.firstChild(start); node; node = virtual.nextSibling(node)) note(node)
    steps(
      () => virtual.prepend(start, text('1')),
      () => virtual.insertAfter(start, text('2'), start.nextSibling),
      () => virtual.insertAfter(start, text('3'), null),
      () => virtual.setDomNodeChildren(start, [text('4'), text('5')]),
      () => virtual.emptyNode(start),
      () => note(virtual.firstChild(start)),
      () => virtual.prepend(root, text('6')),
    )
  },
  childrenComplete(ko, { bind, noting, writes, root }) {
    const on = ko.observable(true)
    ko.bindingEvent.subscribe(root, 'childrenComplete', noting('never, since it is cleaned'))
    bind(
      `<p data-bind="childrenComplete: done"><b></b></p><p data-bind="childrenComplete: done"></p>
      <p data-bind="childrenComplete: null"><b></b></p><p data-bind="if: on, childrenComplete: done"><i></i></p>
      <!-- ko foreach: on() ? [1] : [], childrenComplete: done --><u></u><!-- /ko -->
      <p data-bind="template: { data: on }, childrenComplete: done"><s></s></p>`,
      { on, done: noting('done') },
    )
    ko.bindingEvent.subscribe(root, 'childrenComplete', noting('at once'), null, { notifyImmediately: true })
    writes(on, false, true)
  },
  descendantsComplete(ko, { bind, noting, writes, tried, root }) {
    const [a, b] = [ko.observable(false), ko.observable(false)]
    bind(
      `<div data-bind="descendantsComplete: outer">` +
        `<p data-bind="if: a, completeOn: 'render', descendantsComplete: inner">
      <b data-bind="with: b, completeOn: 'render'"><i></i></b></p></div>
      <p data-bind="if: a, descendantsComplete: plain"><b></b></p><p data-bind="descendantsComplete: plain"></p>`,
      { a, b, outer: noting('outer'), inner: noting('inner'), plain: noting('plain') },
    )
    writes(a, true)
    writes(b, true, false)
    writes(a, false, true, false)
    bind(
      `<div data-bind="descendantsComplete: done"><p data-bind="ifnot: a">` +
        `<b data-bind="if: b, completeOn: 'render'"></b></p></div>`,
      { a, b, done: noting('done') },
    )
    writes(a, true)
    ko.cleanNode(root).innerHTML = '<p></p>'
    ko.bindingEvent.subscribe(root, 'descendantsComplete', () => {})
    tried(() => ko.applyBindings({}, root))
  },
  'a handler that binds its content later'(ko, { bind, replace, noting, note }) {
    let finish
    replace(ko.bindingHandlers, 'later', {
      init(element, _, __, ___, context) {
        const inner = ko.bindingEvent.startPossiblyAsyncContentBinding(element, context)
        finish = () => ko.applyBindingsToDescendants(inner, element)
        return { controlsDescendantBindings: true }
      },
    })
    bind('<div data-bind="descendantsComplete: done"><p data-bind="later"><b data-bind="text: 1"></b></p></div>', {
      done: noting('done'),
    })
    note(finish())
  },
  cleaning(ko, { root, note, noting, replace, $ }) {
    const { domData, domNodeDisposal: disposal } = ko.utils
    root.innerHTML = '<p><b><!--1--></b><!--2--><i></i><u></u><s></s>t</p><!--3-->'
    const nodes = [root, ...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...[...node.childNodes].filter((child) => child.nodeType === 8),
    ])
    for (const node of nodes) disposal.addDisposeCallback(node, (cleaned) => note(cleaned.localName ?? cleaned.data))
    const dropped = noting('dropped')
    disposal.addDisposeCallback(root, dropped)
    disposal.removeDisposeCallback(root, dropped)
    disposal.addDisposeCallback($('b'), () => $('i').remove())
    disposal.addDisposeCallback($('u'), (node) => node.remove())
    replace(disposal, 'cleanExternalData', (node) => note('external', node.nodeName))
    domData.set(root, 'key', 1)
    note(domData.get(root, 'key'), ko.cleanNode(root) === root, domData.get(root, 'key'), domData.clear(root))
    domData.set(root, 'key', 2)
    note(domData.clear(root), ko.removeNode($('p')), root)
  },
  disposeWhenNodeIsRemoved(ko, { root, note, noting }) {
    const [n, node] = [ko.observable(0), document.createElement('p')]
    const make = (options) => ko.computed(() => n(), null, { disposeWhenNodeIsRemoved: node, ...options })
    const early = make()
    n.subscribe(noting('heard')).disposeWhenNodeIsRemoved(node)
    for (const step of [() => {}, () => root.append(node), () => node.remove()]) {
      step()
      n(n() + 1)
      note(early(), early.isActive())
    }
    const others = [make(), make({ pure: true }), make({ deferEvaluation: true }), make({ disposeWhen: () => true })]
    note(others.map((other) => other.isActive()))
    ko.cleanNode(node)
    note(
      others.map((other) => other.isActive()),
      n.getSubscriptionsCount(),
    )
  },
  onError(ko, { replace, bind, tick, tried, note, $ }) {
    replace(ko, 'onError', (error) => note('onError', error.message))
    const fail = (message) => () => {
      throw Error(message)
    }
    ko.tasks.schedule(fail('task'))
    tried(() => tick(1))
    ko.utils.setTimeout(fail('timer'), 5)
    tried(() => tick(5))
    const limited = ko.observable().extend({ rateLimit: 5 })
    limited.subscribe(fail('limited'))
    limited(1)
    tried(() => tick(5))
    tried(() => bind('<p data-bind="text: fail()"></p>', { fail: fail('not asynchronous') }))
    replace(globalThis, 'onerror', () => true)
    bind('<p data-bind="click: fail"></p>', { fail: fail('click') })
    $('p').click()
  },
  'bindings in a frame'(ko, { root, note, tick, register }) {
    const { contentDocument: frame } = root.appendChild(document.createElement('iframe'))
    register('in-frame', { template: '<i data-bind="text: a"></i>' })
    frame.body.innerHTML =
      `<script id="t" type="text/html"><b data-bind="text: $data"></b></script>
      <p data-bind="template: { name: 't', foreach: list }"></p><in-frame params="a: 1"></in-frame>` +
      `<p data-bind="html: '<u></u>'"></p>`
    const list = ko.observableArray([1])
    ko.applyBindings({ list }, frame.body)
    list.push(2)
    tick(1)
    note(frame.body.innerHTML, frame.querySelector('u').ownerDocument === frame)
  },
})
