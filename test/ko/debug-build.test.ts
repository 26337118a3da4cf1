import debug from 'knockout/debug'
import { likeKnockout } from './differential.js'

const holding = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup })

likeKnockout('the debug build’s helpers', {
  'for strings and arrays'({ utils }, { note }) {
    note([null, undefined, ' a\u00a0', 1].map(utils.stringTrim))
    note(utils.stringStartsWith(null, ''), utils.stringStartsWith('ab', 'a'), utils.stringStartsWith('a', 'ab'))
    note(utils.makeArray({ length: 1, 0: 'a' }), utils.canSetPrototype, utils.setPrototypeOfOrExtend({}, { a: 1 }).a)
  },
  'that ask about nodes'({ utils, virtualElements }, { note, root }) {
    const [loose, comment] = [holding('<svg><foreignObject /></svg>'), document.createComment(' ko a: 1 ')]
    note([null, comment, root, loose.firstChild.firstChild].map(utils.tagNameLower))
    note(utils.domNodeIsContainedBy(root, root), utils.domNodeIsContainedBy(loose, root))
    note([root, loose].map(utils.domNodeIsAttachedToDocument))
    note([[loose], [loose, root]].map(utils.anyDomNodeIsAttachedToDocument))
    note([comment, root, document.createComment('other')].map(virtualElements.hasBindingValue))
    note(virtualElements.virtualNodeBindingValue(comment))
  },
  'that move nodes, and clean those that go'({ utils, virtualElements }, { note, noting, root, steps, $ }) {
    const fresh = (markup) => {
      const nodes = utils.parseHtmlFragment(markup)
      for (const node of nodes) utils.domNodeDisposal.addDisposeCallback(node, noting('cleaned'))
      return nodes
    }
    steps(
      () => utils.setDomNodeChildren(root, fresh('<b></b><i></i><u></u>')),
      () => utils.replaceDomNodes($('i'), fresh('<s></s><q></q>')),
      () => note(utils.fixUpContinuousNodeArray([holding(''), $('b'), $('u')], root)),
      () => utils.replaceDomNodes([$('b'), $('s')], []),
      () => note(utils.moveCleanedNodesToContainerElement([$('q')])),
      () => utils.emptyDomNode(root),
      () => utils.domNodeDisposal.cleanNode(fresh('<p></p>')[0]),
      () => root.append(utils.parseHtmlForTemplateNodes('<ul><!-- ko --><li>a<!-- /ko --></ul>')),
      () => virtualElements.normaliseVirtualElementDomStructure($('ul')),
    )
  },
  'for fields'({ utils }, { bind, steps, $ }) {
    bind('<select><option>a</option><option>b</option></select>', {})
    steps(
      () => utils.setOptionNodeSelectionState($('select').options[1], true),
      () => utils.setElementName($('select'), 'letter'),
      () => utils.forceRefresh($('select')),
      () => utils.ensureSelectElementIsRenderedCorrectly($('select')),
    )
  },
  'for data'({ utils: { domData } }, { note, root }) {
    const [first, second] = [domData.nextKey(), domData.nextKey()]
    note(domData.getOrSet(root, first, 1), domData.getOrSet(root, first, 2), domData.get(root, second))
  },
  'for errors'(ko, { note, noting, replace, tick, tried }) {
    const fail = (message) => ko.utils.deferError(Error(message))
    note(ko.utils.catchFunctionErrors(fail) === fail)
    replace(ko, 'onError', (error) => note('heard', error.message))
    tried(() => ko.utils.catchFunctionErrors(noting('called', 'result'))(1, 2))
    tried(ko.utils.catchFunctionErrors(() => JSON.parse('')))
    fail('later')
    tried(tick)
  },
  'for exports'(ko, { note, replace }) {
    replace(ko, 'plugin', {})
    ko.exportSymbol('plugin.one', 1)
    ko.exportProperty(ko.plugin, 'two', 2)
    note(ko.plugin)
  },
  bindingContext(ko, { note, replace, root, writes }) {
    const describe = (context) =>
      note(Object.keys(context).filter((name) => /^[$a]/.test(name)).sort().map((name) => [name, context[name]]))
    const data = ko.observable({ name: 'b' })
    const outer = new ko.bindingContext({ name: 'a' })
    const inner = new ko.bindingContext(data, outer, 'alias', (self, parent) => (self.added = parent === outer))
    replace(ko.bindingContext.prototype, '$mark', '!')
    describe(outer)
    describe(inner)
    note(inner instanceof ko.bindingContext, inner.createChildContext(1) instanceof ko.bindingContext)
    root.innerHTML = '<p data-bind="text: $root.name + alias.name + $mark"></p>'
    ko.applyBindings(inner, root)
    note(ko.storedBindingContextForNode(root) === inner)
    writes(data, { name: 'c' })
  },
  'for lists, components and events'(ko, { bind, note, noting, register, replace, steps, $ }) {
    const items = ko.observableArray(['a'])
    const { foreach, template } = ko.bindingHandlers
    replace(ko.bindingHandlers, 'rows', {
      init: (element, value) => template.init(element, foreach.makeTemplateValueAccessor(value)),
      update: (element, value, _, __, context) => ko.renderTemplateForEach(element, value(), {}, element, context),
    })
    bind('<p data-bind="rows: items"><b data-bind="text: $data"></b></p>', { items })
    for (const event of ['childrenComplete', 'own']) {
      ko.bindingEvent.subscribe($('b'), event, noting(event))
      ko.bindingEvent.notify($('b'), event)
    }
    steps(() => items.push('b'))
    register('listed-here', { template: 'a' })
    note(ko.components._allRegisteredComponents['listed-here'])
  },
}, debug)

/** Notes each call of `holder[name]` from now on, by what `describe` makes of its arguments. */
function wrap({ note, replace }, holder, name, describe = (node) => node.nodeName) {
  const original = holder[name]
  replace(holder, name, function (...values) {
    note(name, describe(...values))
    return original.apply(this, values)
  })
}

likeKnockout('a wrapper, in the debug build,', {
  'of applyBindingsToDescendants hears of control flow'(ko, tools) {
    const shown = ko.observable(false)
    wrap(tools, ko, 'applyBindingsToDescendants', (context, node) => [context.$data, node.nodeName])
    tools.bind('<p data-bind="if: shown"><b data-bind="with: 1"><i data-bind="using: 2"></i></b></p>', { shown })
    tools.writes(shown, true)
  },
  'of applyBindingAccessorsToNode hears of applyBindingsToNode'(ko, tools) {
    wrap(tools, ko, 'applyBindingAccessorsToNode', (_, accessors) => accessors.text())
    tools.steps(() => ko.applyBindingsToNode(tools.root, { text: 'a' }))
  },
  'of cleanNode hears of what is removed'(ko, tools) {
    const [items, shown] = [ko.observableArray([1, 2]), ko.observable(true)]
    tools.bind('<p data-bind="foreach: items"><b></b></p><!-- ko if: shown --><u></u><!-- /ko -->', { items, shown })
    wrap(tools, ko, 'cleanNode')
    tools.steps(() => items.pop(), () => shown(false))
  },
  'of renderTemplate hears of the template binding'(ko, tools) {
    const data = ko.observable('a')
    wrap(tools, ko, 'renderTemplate', (template, context) => [template.nodeName, context.$data])
    tools.bind('<p data-bind="template: { data: data }"><b data-bind="text: $data"></b></p>', { data })
    tools.writes(data, 'b')
  },
  'of registerEventHandler can change what is listened to'(ko, { bind, noting, replace, $ }) {
    const { registerEventHandler } = ko.utils
    replace(ko.utils, 'registerEventHandler', (node, type, hear) => registerEventHandler(node, `own${type}`, hear))
    const name = ko.observable()
    name.subscribe(noting('name'))
    bind('<input data-bind="click: clicked, value: name">', { name, clicked: noting('clicked') })
    for (const type of ['click', 'change', 'ownclick', 'ownchange']) $('input').dispatchEvent(new Event(type))
  },
  'of the helpers that write content hears of their bindings'(ko, tools) {
    for (const name of ['setHtml', 'setTextContent', 'setDomNodeChildrenFromArrayMapping', 'triggerEvent']) {
      wrap(tools, ko.utils, name)
    }
    tools.bind('<p data-bind="html: 1"></p><b data-bind="text: 2"></b><select data-bind="options: [3]"></select>', {})
  },
  'of parseHtmlFragment can rewrite markup'(ko, { bind, register, replace }) {
    const { parseHtmlFragment } = ko.utils
    replace(ko.utils, 'parseHtmlFragment', (markup) => parseHtmlFragment(markup.replace('old', 'new')))
    register('some-word', { template: 'old', synchronous: true })
    bind(`<script type="text/html" id="word">old</script>
      <some-word></some-word><p data-bind="html: 'old'"></p><p data-bind="template: 'word'"></p>`, {})
  },
  'of selectExtensions can convert values'(ko, { bind, enter, note, replace, writes, $ }) {
    const { readValue, writeValue } = ko.selectExtensions
    replace(ko.selectExtensions, 'readValue', (element) => +readValue(element))
    replace(ko.selectExtensions, 'writeValue', (element, value) => writeValue(element, `${value}.0`))
    const size = ko.observable(1)
    bind('<input data-bind="value: size">', { size })
    enter($('input'), '2')
    note(size())
    writes(size, 3)
  },
  'of virtualElements can steer the walk'(ko, { bind, replace }) {
    const { firstChild } = ko.virtualElements
    replace(ko.virtualElements, 'firstChild', (node) => (node.title ? null : firstChild(node)))
    bind('<p title="skip"><b data-bind="text: 1"></b></p><p><b data-bind="text: 2"></b></p>', {})
  },
}, debug)
