import fc from 'fast-check'
import { expectSameLog, likeKnockout } from './differential.js'

const HOOKS = ['afterRender', 'afterAdd', 'beforeMove', 'afterMove']

/** An engine that fills in `[name]`, and renders `[>name]` through a memo. */
function textEngine(ko, templates) {
  function Engine() {
    this.allowTemplateRewriting = false
    this.makeTemplateSource = (name) =>
      typeof name === 'string' ? { text: () => templates[name] } : new ko.templateSources.anonymousTemplate(name)
    this.renderTemplateSource = (source, context, options) =>
      ko.utils.parseHtmlFragment(
        source
          .text()
          .replace(/\[(\w+)\]/g, (_, name) => ko.unwrap(context.$data[name]) ?? options[name])
          .replace(/\[(?:>|&gt;)(\w+)\]/g, (_, name) => ko.renderTemplate(name, context, options)),
      )
  }
  Engine.prototype = new ko.templateEngine()
  return new Engine()
}

likeKnockout('foreach', {
  'kinds of list'(ko, { bind, writes }) {
    const x = ko.observable()
    bind('<p data-bind="foreach: x"><b data-bind="text: $index() + \':\' + $data"></b></p>', { x })
    writes(x, [1, 2], null, [null, undefined, 0], { data: [3] }, { data: 4 }, 'ab', [])
  },
  aliases(ko, { bind, steps }) {
    const list = ko.observableArray([ko.observable('a'), 'b'])
    const row =
      '<b data-bind="text: [ko.unwrap(it), ko.isObservable(it), itIndex(), $index(), $data === $root, ' +
      '$parents.length]"></b>'
    bind(
      `<p data-bind="foreach: { data: list, as: 'it' }">${row}</p>` +
        `<p data-bind="foreach: { data: list, as: 'it', noChildContext: true }">${row}</p>`,
      { list },
    )
    steps(
      () => list()[0]('c'),
      () => list.unshift('d'),
    )
  },
  'observable items keep their nodes'(ko, { bind, steps, $, note, enter }) {
    const item = ko.observable('a')
    bind('<p data-bind="foreach: list"><input data-bind="value: $rawData"><b data-bind="text: $data"></b></p>', {
      list: [item],
    })
    const node = $('b')
    steps(
      () => item('b'),
      () => enter($('input'), 'c'),
    )
    note(node === $('b'), item)
  },
  'destroyed items'(ko, { bind, steps, replace }) {
    for (const hides of [false, true]) {
      replace(ko.options, 'foreachHidesDestroyed', hides)
      const list = ko.observableArray([{ n: 1 }, { n: 2, _destroy: ko.observable(true) }, null])
      bind(
        ['', 'includeDestroyed: true', 'includeDestroyed: false']
          .map((option) => `<p data-bind="foreach: { data: list, ${option} }"><b data-bind="text: $data && n"></b></p>`)
          .join(''),
        { list },
      )
      steps(
        () => list.destroy(list()[0]),
        () => list()[1]._destroy(false),
        () => list.push({ n: 3 }),
      )
    }
  },
  'rows whose nodes come and go'(ko, { bind, steps, $ }) {
    const [list, on] = [ko.observableArray([1, 2]), ko.observable(true)]
    bind(
      `<p><!-- ko foreach: list --><!-- ko if: $root.on --><b data-bind="text: $data"></b><!-- /ko -->` +
        `<!-- /ko -->end</p>
      <div data-bind="foreach: list"><i></i><u data-bind="foreach: $root.list">` +
        `<s data-bind="text: $parent + '' + $data"></s></u></div>`,
      { list, on },
    )
    steps(
      () => on(false),
      () => list.push(3),
      () => on(true),
      () => list.reverse(),
      () => $('i').remove(),
      () => list.shift(),
      () => list([]),
    )
  },
  'a moved row keeps the focus'(ko, { bind, root, note }) {
    const list = ko.observableArray([1, 2, 3])
    bind('<p data-bind="foreach: list"><input></p>', { list })
    for (const input of root.querySelectorAll('input')) {
      input.focus()
      list.reverse()
      note(document.activeElement === input)
    }
  },
  'callbacks are not tracked'(ko, { bind, note }) {
    const [list, other] = [ko.observableArray([1, 2]), ko.observable()]
    const hooks = [...HOOKS, 'beforeRemove'].map((name) => `${name}: read`)
    bind(`<p data-bind="foreach: { data: list, ${hooks} }"><b></b></p>`, { list, read: () => other() })
    list([2, 3])
    note(other.getSubscriptionsCount())
  },
  'notifications that a plugin holds back'(ko, { bind, steps }) {
    const list = ko.observableArray([1, 2])
    bind('<p data-bind="foreach: list"><b data-bind="text: $data"></b></p>', { list })
    list.valueHasMutated = () => {}
    steps(() => (list.replace(1, 5), list.push(3), delete list.valueHasMutated, list.valueHasMutated()))
  },
  'a callback that throws or edits the list'(ko, { bind, steps }) {
    const list = ko.observableArray([1])
    const afterAdd = (_, __, item) => (item === 2 ? missing() : item === 4 && list.push(5))
    bind('<p data-bind="foreach: { data: list, afterAdd: afterAdd }"><b data-bind="text: $data"></b></p>', {
      list,
      afterAdd,
    })
    steps(...[2, 3, 4, 6].map((item) => () => list.push(item)))
  },
  'a list that grows while it is rendered'(ko, { bind, steps }) {
    const list = ko.observableArray([1])
    bind('<p data-bind="foreach: { data: list, afterRender: grow }"><b data-bind="text: $data"></b></p>', {
      list,
      grow: (_, item) => item === 2 && list.push(3),
    })
    steps(
      () => list.push(2),
      () => list.push(4),
    )
  },
  'equal items: the row that goes is the one that was removed'(ko, { bind, root, note }) {
    const list = ko.observableArray(['a', 'a', 'a'])
    bind('<p data-bind="foreach: list"><input></p>', { list })
    root.querySelectorAll('input').forEach((input, index) => (input.value = index))
    for (const edit of [() => list.shift(), () => list.unshift('a'), () => list.splice(1, 1)]) note(edit(), root)
  },
  'no content'(_, { bind, tried }) {
    tried(() => bind('<p data-bind="foreach: []"></p>', {}))
  },
})

describe('foreach under random edits, as in Knockout', () => {
  const edit = fc.oneof(
    fc.tuple(fc.constantFrom('push', 'unshift', 'pop', 'shift', 'reverse', 'finish')),
    fc.tuple(fc.constant('set'), fc.shuffledSubarray([1, 2, 3, 4, 5, 6])),
  )
  for (const lingers of [false, true]) {
    it(`gives the same nodes and callbacks ${lingers ? 'with' : 'without'} beforeRemove`, () => {
      fc.assert(
        fc.property(fc.array(edit, { maxLength: 6 }), (edits) =>
          expectSameLog((ko, { bind, steps, note }) => {
            const [list, leaving] = [ko.observableArray([1, 2, 3]), []]
            const hooks = Object.fromEntries(HOOKS.map((name) => [name, (...values) => note(name, ...values)]))
            if (lingers) hooks.beforeRemove = (...values) => (note('beforeRemove', ...values), leaving.push(values[0]))
            bind('<p data-bind="foreach: $data"><b data-bind="text: $data + \'@\' + $index()"></b></p>', {
              data: list,
              ...hooks,
            })
            steps(
              ...edits.map(([method, items], index) => () => {
                if (method === 'finish') leaving.shift()?.remove()
                else if (method === 'set') list([...items])
                else list[method](10 + index)
              }),
            )
          }),
        ),
        { seed: 1, numRuns: 100 },
      )
    })
  }
})

likeKnockout('templates', {
  'named templates of each kind'(ko, { bind, writes, noting }) {
    const name = ko.observable('a')
    const content = '<b data-bind="text: $data.n"></b>'
    bind(
      `<script id="a" type="text/html">a${content}</script><textarea id="b">b${content}</textarea>` +
        `<template id="c">c${content}</template>
      <div id="d">d</div><script id="e" type="text/html"></script><p data-bind="template: name">old</p>
      <p data-bind="template: { name: name, data: { n: 2 }, afterRender: done }"></p>
      <!-- ko template: { name: (item, context) => name() || 'a', foreach: [{ n: 3 }], ` +
        `afterRender: done } --><!-- /ko -->`,
      { name, n: 1, done: noting('afterRender') },
    )
    writes(name, 'b', 'c', 'd', 'a')
  },
  'names that lead nowhere'(_, { bind, tried }) {
    for (const value of [
      "'absent'",
      "''",
      '{ name: undefined }',
      '{ name: null, foreach: [1] }',
      '{ name: 5 }',
      '{}',
      "{ name: 'absent', if: false }",
    ]) {
      tried(() => bind(`<p data-bind="template: ${value}"></p>`, {}))
    }
  },
  'a template whose text changes'(ko, { bind, $, writes }) {
    const x = ko.observable(1)
    bind('<script id="t" type="text/html">old</script><p data-bind="template: { name: \'t\', data: x }"></p>', { x })
    $('script').text = 'new'
    writes(x, 2)
  },
  'the nodes option'(ko, { bind, tried, writes }) {
    const [nodes, x] = [ko.utils.parseHtmlFragment('<b data-bind="text: $data"></b>t'), ko.observable(1)]
    bind(
      `<p data-bind="template: { nodes: nodes, data: x }">old</p>` +
        `<p data-bind="template: { nodes: nodes, foreach: [5, 6] }"></p>
      <p data-bind="template: { nodes: null }">old</p>`,
      { nodes, x },
    )
    writes(x, 2)
    tried(() => bind('<p data-bind="template: { nodes: nodes }"></p>', { nodes: ko.observableArray() }))
  },
  sources(ko, { root, note }) {
    root.innerHTML =
      '<script type="text/html"><b></b></script><textarea><b></b></textarea><div><b></b></div><template><b>' +
      '</b></template>'
    const sources = [...root.children].map((node) => new ko.templateSources.domElement(node))
    for (const source of [...sources, new ko.templateSources.anonymousTemplate(root)]) {
      note(
        source.text(),
        source.nodes()?.firstChild,
        source.data('key'),
        source instanceof ko.templateSources.domElement,
      )
      source.data('key', 1)
      if (source !== sources[3]) source.text('<i></i>')
      note(source.text(), source.nodes()?.firstChild, source.data('key'))
      source.nodes(Object.assign(document.createElement('div'), { innerHTML: '<u></u>' }))
      note(source.nodes().firstChild, source === sources[3] || source.text())
    }
  },
  'an engine of one’s own'(ko, { root, steps, noting, bind, tried }) {
    const engine = textEngine(ko, {
      a: '<b>[x]</b>[extra]',
      outer: '<p>[y][>a]</p>[>bound]',
      bound: '<i data-bind="text: y"></i>',
      none: '',
    })
    const model = { x: ko.observable(1), y: ko.observable(1) }
    const options = { templateEngine: engine, extra: '!', afterRender: noting('afterRender') }
    const rendering = ko.renderTemplate('outer', model, options, root)
    steps(
      () => {},
      () => model.x(2),
      () => model.y(2),
      () => rendering.dispose(),
      () => model.y(3),
    )
    ko.cleanNode(root).innerHTML = '<u></u><s></s>'
    steps(
      () => ko.renderTemplate('a', ko.observable(model), options, root.firstChild, 'replaceNode'),
      () => model.x(3),
    )
    steps(
      () => ko.renderTemplate('a', model, options, root, 'ignoreTargetNode'),
      () => ko.renderTemplate('none', model, options, root, 'odd'),
    )
    const list = ko.observableArray([model])
    bind(
      `<p data-bind="template: { name: 'outer', foreach: list, templateEngine: engine }"></p>
      <p data-bind="template: { templateEngine: engine, data: list()[0] }">[x]</p>` +
        `<p data-bind="template: { name: 'none', templateEngine: engine }"></p>`,
      { list, engine },
    )
    steps(
      () => model.x(4),
      () => model.y(4),
      () => list.push({ x: 5, y: 6 }),
      () => list.pop(),
    )
    tried(() => ko.setTemplateEngine({}))
    ko.setTemplateEngine(undefined)
    tried(() => ko.renderTemplate('a', {}))
    ko.setTemplateEngine(new ko.nativeTemplateEngine())
    engine.renderTemplateSource = () => 'text'
    tried(() => ko.renderTemplate('a', {}, options, root))
    for (const method of ['renderTemplateSource', 'createJavaScriptEvaluatorBlock'])
      tried(() => new ko.templateEngine()[method]())
  },
  memos(ko, { root, note, noting, tried }) {
    const { memoize, unmemoize, parseMemoText, unmemoizeDomNodeAndDescendants } = ko.memoization
    tried(() => memoize({}))
    const id = parseMemoText(memoize(noting('called')).slice(4, -3))
    note(unmemoize(id, [1, 2]), parseMemoText('other'))
    tried(() => unmemoize('gone'))
    root.innerHTML = `<p>${memoize((node, extra) => note(node.nodeType, extra))}<!-- other --></p>`
    unmemoizeDomNodeAndDescendants(root, ['extra'])
    note(root)
  },
  setDomNodeChildrenFromArrayMapping(ko, { root, note, noting, steps }) {
    const suffix = ko.observable('')
    const map = (item, index) => (
      note('map', item, index),
      item ? [document.createTextNode(item + suffix()), document.createElement('b')] : null
    )
    const show = (items) => () => ko.utils.setDomNodeChildrenFromArrayMapping(root, items, map, null, noting('added'))
    root.innerHTML = '<i></i>'
    steps(
      show(['a', 'b']),
      show(['b', 'c', 'a', '']),
      show(['b', 'a']),
      () => suffix('!'),
      show('z'),
      show(undefined),
      () => suffix('?'),
    )
    note(suffix.getSubscriptionsCount())
  },
})
