// A page built the way Magento builds its own, which runs on Knockout's debug build.
import debug from 'knockout/debug'
import { likeKnockout } from './differential.js'

const TEMPLATES = {
  layout: `<h1 data-bind="say: title"></h1>
    <!-- ko foreach: { data: parts, as: 'part' } --><render name="part.template"></render><!-- /ko -->`,
  field: `<label><!-- ko say: label --><!-- /ko -->
    <select data-bind="groups: countries, value: value, attr: { name: inputName }, event: { change: changed }"></select>
    </label><div data-bind="boundHtml: note"></div>`,
}

/** An engine whose templates arrive later, through an observable in each source. */
function useRemoteTemplates(ko) {
  function RemoteEngine() {}
  RemoteEngine.prototype = new ko.nativeTemplateEngine()
  const sources = {}
  Object.assign(RemoteEngine.prototype, {
    makeTemplateSource(name) {
      if (name.nodeType) return new ko.templateSources.anonymousTemplate(name)
      if (!sources[name]) {
        sources[name] = { nodes: ko.observableArray(), data() {} }
        setTimeout(() => sources[name].nodes(ko.utils.parseHtmlFragment(TEMPLATES[name])), 10)
      }
      return sources[name]
    },
    renderTemplateSource: (source) => ko.utils.cloneNodes(source.nodes()),
    renderTemplate(name) {
      return this.renderTemplateSource(this.makeTemplateSource(name))
    },
  })
  ko.setTemplateEngine(new RemoteEngine())
}

function addBindings(ko, { replace }, registry) {
  const { utils, virtualElements } = ko
  const controls = () => ({ controlsDescendantBindings: true })
  const bindAgain = (context, node) => {
    utils.arrayForEach(virtualElements.childNodes(node), ko.cleanNode)
    ko.applyBindingsToDescendants(context, node)
  }
  const handlers = {
    scope: {
      init: controls,
      update(node, name, _, __, context) {
        const start = () => bindAgain(utils.extend(context.createChildContext(registry[name()]), { $mark: '!' }), node)
        setTimeout(start, 5)
      },
    },
    say: {
      update(node, text, _, __, { $mark }) {
        utils.setTextContent(node, (virtualElements.hasBindingValue(node) ? '…' : '') + ko.unwrap(text()) + $mark)
      },
    },
    boundHtml: {
      init: controls,
      update(node, markup, _, __, context) {
        utils.emptyDomNode(node)
        node.innerHTML = ko.unwrap(markup())
        bindAgain(context, node)
      },
    },
    groups: {
      update(select, items) {
        if (utils.tagNameLower(select) !== 'select') throw Error('Not a select')
        const before = ko.selectExtensions.readValue(select)
        const keepSelection = (item, [option]) => utils.setOptionNodeSelectionState(option, item === before)
        const options = { beforeRemove: (option) => option.remove() }
        const render = (item) => [new Option(item)]
        utils.setDomNodeChildrenFromArrayMapping(select, ko.unwrap(items()), render, options, keepSelection)
        if (before && before !== ko.selectExtensions.readValue(select)) {
          ko.dependencyDetection.ignore(utils.triggerEvent, null, [select, 'change'])
        }
      },
    },
  }
  for (const [name, handler] of Object.entries(handlers)) replace(ko.bindingHandlers, name, handler)
  for (const name of ['scope', 'say']) replace(virtualElements.allowedBindings, name, true)

  ko.bindingProvider.instance.preprocessNode = (node) => {
    if (node.localName !== 'render') return undefined
    const comments = [`ko template: ${node.getAttribute('name')}`, '/ko'].map((text) => document.createComment(text))
    node.replaceWith(...comments)
    return comments
  }
}

/** Magento finds a component's elements by what passes through `applyBindings`. */
function noteBoundNodes(ko, { note, replace }) {
  const { applyBindings } = ko
  replace(ko, 'applyBindings', (context, node) => {
    applyBindings(context, node)
    note('bound', node.nodeName, context.$data?.template)
  })
}

likeKnockout('a page like Magento’s', {
  'loads its components and templates, and follows them'(ko, tools) {
    const { bind, enter, note, steps, tick, $ } = tools
    const makeField = (label) => ({
      template: 'field',
      label,
      inputName: ko.observable(),
      countries: ko.observableArray(['Chad', 'Peru']),
      value: ko.observable('Peru'),
      note: ko.observable('<b data-bind="text: value"></b>'),
      changed() {
        note('changed', this.value())
      },
    })
    const field = makeField('From')
    const form = { template: 'layout', title: ko.observable('Address'), parts: ko.observableArray([field]) }
    addBindings(ko, tools, { form })
    noteBoundNodes(ko, tools)
    useRemoteTemplates(ko)
    try {
      bind(`<!-- ko scope: 'form' --><render name="template"></render><!-- /ko -->`, {})
      steps(
        () => tick(5),
        () => tick(10),
        () => tick(10),
        () => enter($('select'), 'Chad'),
        () => field.countries(['Peru', 'Togo']),
        () => field.note('<i data-bind="say: label"></i>'),
        () => field.inputName('country'),
        () => form.parts.unshift(makeField('To')),
        () => form.title('Parcel'),
        () => form.parts.pop(),
      )
      note(field.value(), field.value.getSubscriptionsCount())
    } finally {
      ko.setTemplateEngine(ko.nativeTemplateEngine.instance)
    }
  },
}, debug)
