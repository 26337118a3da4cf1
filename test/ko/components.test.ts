import { likeKnockout } from './differential.js'

const TEXT = '<b data-bind="text: ko.toJSON($data)"></b>'

likeKnockout('components', {
  'read the named exports of an ES module, and give loaders the module itself'(ko, tools) {
    const modules = {
      whole: { __esModule: true, default: { template: 'default' }, template: 'named' },
      model: { __esModule: true, default: { word: 'by the loader' } },
    }
    tools.replace(globalThis, 'require', ([name], callback) => callback(modules[name]))
    const loader = { loadViewModel: (_, module, callback) => callback(() => module.default) }
    tools.replace(ko.components, 'loaders', [loader, ko.components.defaultLoader])
    tools.register('es-whole', { require: 'whole' })
    tools.register('es-model', { viewModel: { require: 'model' }, template: '<b data-bind="text: word"></b>' })
    tools.bind('<es-whole></es-whole><es-model></es-model>', {})
    tools.steps(tools.tick)
  },
  'the registry'(ko, { register, tried, note }) {
    register('a-b', {})
    tried(() => register('a-b', {}))
    tried(() => register('c-d', null))
    note(['a-b', 'c-d', 'toString'].map(ko.components.isRegistered), ko.components.unregister('c-d'))
    register('div', {})
    register('plain', {})
    note(
      ['a-b', 'div', 'plain', 'x-y'].map((tag) => ko.components.getComponentNameForNode(document.createElement(tag))),
    )
  },
  'every form of config'(ko, { register, root, tried, tick, note, replace }) {
    root.innerHTML =
      '<script id="s" type="text/html"><b></b></script><textarea id="a"><i></i></textarea><template id="t">' +
      '<u></u></template><p id="p"><s></s></p>'
    class Model {
      constructor(params) {
        this.got = params
      }
    }
    const modules = { model: Model, text: '<q></q>', whole: { template: 'whole', viewModel: { require: 'model' } } }
    const configs = [
      ...[
        'text',
        [document.createElement('b')],
        root.querySelector('template').content.cloneNode(true),
        { require: 'text' },
        {},
        5,
      ].map((template) => ({ template })),
      ...['s', 'a', 't', 'p', 'absent', root.lastChild, 5].map((element) => ({ template: { element } })),
      ...[
        Model,
        { instance: 1 },
        { createViewModel: (params) => [params] },
        { viewModel: Model },
        { require: 'model' },
        {},
      ].map((viewModel) => ({ viewModel })),
      { require: 'whole' },
      {},
    ]
    const load = (name) =>
      ko.components.get(name, (definition) =>
        note(name, Object.keys(definition), definition.template, definition.createViewModel?.('params')),
      )
    register('no-loader', { require: 'whole' })
    tried(() => void load('no-loader'))
    replace(globalThis, 'require', ([name], callback) => setTimeout(() => callback(modules[name]), 1))
    configs.forEach((config, index) => {
      register(`c-${index}`, config)
      tried(() => void load(`c-${index}`))
      tick(5)
    })
  },
  'timing and caching'(ko, { register, tick, note, noting }) {
    register('a-sync', { template: 'a' })
    register('is-sync', { template: 'b', synchronous: true })
    for (const round of [1, 2, 3]) {
      for (const name of ['a-sync', 'a-sync', 'is-sync', 'not-there']) ko.components.get(name, noting(name))
      note('asked', round)
      tick(1)
      if (round === 2) ko.components.clearCachedDefinition('a-sync')
    }
    ko.components.clearCachedDefinition('not-there')
  },
  loaders(ko, { replace, tick, note, noting, tried }) {
    const passing = Object.fromEntries(
      ['getConfig', 'loadComponent', 'loadTemplate', 'loadViewModel'].map((method) => [
        method,
        (...values) => void (note(method, values.slice(0, -1)), values.at(-1)(null)),
      ]),
    )
    const slow = {
      getConfig: (name, callback) =>
        void setTimeout(() => callback({ template: name, viewModel: { instance: 1 } }), 10),
    }
    replace(ko.components, 'loaders', [{}, passing, slow, ko.components.defaultLoader])
    const get = (name) => (
      ko.components.get(name, noting(name)),
      ko.components.get(name, noting(name)),
      tick(20),
      ko.components.clearCachedDefinition(name)
    )
    get('slow-one')
    ko.components.loaders = [{ getConfig: () => 'returned' }]
    tried(() => get('returns-one'))
    ko.components.loaders = [
      { suppressLoaderExceptions: true, getConfig: (_, callback) => setTimeout(() => callback({}), 1) },
    ]
    get('suppressed-one')
    ko.components.loaders = [{ getConfig: (_, callback) => callback(undefined) }, passing]
    get('undefined-one')
  },
  'the binding'(ko, { register, bind, tick, steps, note, root }) {
    const viewModel = {
      createViewModel(params, info) {
        note('create', params, info.element, info.templateNodes, Object.keys(this))
        return {
          params,
          dispose() {
            note('dispose', this.params)
          },
        }
      },
    }
    register('a-a', {
      template:
        `${TEXT}<i data-bind="text: [$component === $data, $parent === $root], ` +
        `attr: { n: $componentTemplateNodes.length }"></i>`,
      viewModel,
    })
    register('b-b', { template: `${TEXT}<p data-bind="template: { nodes: $componentTemplateNodes, data: 7 }"></p>` })
    const [name, params] = [ko.observable('a-a'), ko.observable(1)]
    bind(
      `<div data-bind="component: { name: name, params: params }"><u data-bind="text: $data"></u></div>` +
        `<!-- ko component: name --><!-- /ko -->`,
      { name, params },
    )
    const later = () => tick(1)
    steps(
      later,
      () => params(2),
      later,
      () => name('b-b'),
      later,
      () => (name('b-b'), name('a-a'), params(3)),
      later,
    )
    steps(
      () => name('b-b'),
      () => ko.cleanNode(root),
      later,
    )
  },
  faults(ko, { register, bind, tick, tried }) {
    register('no-template', {})
    for (const markup of [
      '<p data-bind="component: {}">',
      '<p data-bind="component: \'no-such\'">',
      '<no-template>',
      '<no-template data-bind="component: {}">',
    ]) {
      tried(() => bind(markup, {}))
      tried(() => tick(1))
    }
    ko.components.clearCachedDefinition('no-such')
  },
  'params of custom tags'(ko, { register, bind, tick, note, steps, root }) {
    let params
    register('a-a', {
      template: TEXT,
      viewModel: function (given) {
        note('created')
        params = given
      },
    })
    const [n, inner] = [ko.observable(1), ko.observable('in')]
    const model = { n, outer: ko.observable(inner) }
    const describe = () =>
      note(
        Object.entries(params).map(([name, value]) => [
          name,
          value,
          ko.isComputed(value),
          ko.isWritableObservable(value),
        ]),
        params.n === n,
      )
    for (const attribute of [
      '',
      'params=""',
      'params="$raw: 1"',
      'params="plain: 1, n: n, sum: n() + 1, nested: outer(), value: n, textinput: 2" data-bind="visible: n"',
    ]) {
      bind(`<a-a ${attribute}></a-a>`, model)
      tick(1)
      describe()
    }
    steps(
      () => n(2),
      describe,
      () => params.nested('written'),
      () => note(inner),
      () => model.outer(ko.observable('next')),
      describe,
      () => tick(1),
    )
    ko.cleanNode(root)
    note(n.getSubscriptionsCount(), model.outer.getSubscriptionsCount())
  },
  'a replaced getComponentNameForNode'(ko, { register, bind, replace }) {
    register('link', { template: 'shown', synchronous: true })
    replace(ko.components, 'getComponentNameForNode', (node) => (node.localName === 'a' ? 'link' : null))
    bind('<a></a><b></b>', {})
  },
  'a synchronous view model is not tracked'(ko, { register, bind, writes, note }) {
    const n = ko.observable(1)
    register('a-a', {
      template: 'a',
      synchronous: true,
      viewModel: function () {
        note(n())
      },
    })
    bind('<a-a></a-a>', {})
    writes(n, 2)
  },
  koDescendantsComplete(ko, { register, bind, tick, note, steps, noting }) {
    const viewModel = (label) =>
      function () {
        this.koDescendantsComplete = function (node) {
          note(label, node, this.koDescendantsComplete)
        }
      }
    const [name, on] = [ko.observable('in-ner'), ko.observable(false)]
    register('out-er', {
      template: '<p data-bind="component: $root.name"></p><sy-nc></sy-nc>',
      viewModel: viewModel('outer'),
    })
    register('in-ner', {
      template: '<b data-bind="if: $root.on, completeOn: \'render\'">on</b>',
      viewModel: viewModel('inner'),
    })
    register('sy-nc', { template: 'sync', synchronous: true, viewModel: viewModel('sync') })
    bind('<div data-bind="descendantsComplete: done"><out-er data-bind="childrenComplete: children"></out-er></div>', {
      name,
      on,
      done: noting('done'),
      children: () => note('children'),
    })
    steps(
      () => tick(1),
      () => on(true),
      () => name('sy-nc'),
      () => name('in-ner'),
      () => tick(1),
    )
  },
})
