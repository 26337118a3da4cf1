import { LifeCycle, observable, observableArray } from 'elko'
import ko from 'elko/ko'
import { container, microtask, mounted } from '../support/dom.js'
import { addFields, call, fieldsMarkup, itIgnoresFieldNames } from '../support/fields.js'
import { register, replace, useProviders } from '../tko/support.js'

/** What the bindings look for on a node or a config, and no form has. */
const OTHER_NAMES = ['disabled', 'element', 'require', 'text', 'activeElement', 'addDisposable', 'online']
const itWorks = (title, scenario) => itIgnoresFieldNames(title, scenario, OTHER_NAMES)

/** Puts the fields and a binding in each form. */
const withFields = (markup, names) =>
  markup.replaceAll('</form>', `${fieldsMarkup(names)}<b data-bind="text: $root.word"></b></form>`)

/** Binds `markup`, changes the model in several ways, and returns all that could be seen. */
function exercise(markup, names) {
  const root = container(withFields(markup, names))
  const seen = []
  const [on, word, list] = [observable(true), observable('a'), observableArray([1, 2, 3])]
  const model = { on, word, list, note: () => void seen.push('called'), nodes: [addFields(document.createElement('form'), names)] }
  const fire = (type) => root.querySelectorAll('form').forEach((form) => call(form, 'dispatchEvent', new Event(type)))
  const steps = [
    () => ko.applyBindings(model, root),
    () => on(false),
    () => word('b'),
    () => list([3, 1, 4]),
    () => on(true),
    () => list.push(5),
    () => fire('reset'),
    () => list([]),
    () => ko.cleanNode(root),
    () => fire('reset'),
  ]
  for (const step of steps) {
    step()
    seen.push(root.innerHTML, [on, word, list].map((each) => each.getSubscriptionsCount()))
  }
  root.remove()
  return seen
}

const ON_THE_FORM = [
  'visible: on, enable: on, css: { a: on }, class: word',
  "style: { color: on() ? 'red' : '', '--a': word }, attr: { title: word, lang: on() && 'en', 'xml:lang': word }",
  "prop: { title: word, action: '#' + word() }",
  'event: { reset: note }, submit: note, click: note',
  'text: word',
  "html: '<i>' + word() + '</i>'",
  'if: on',
  'with: word',
  'let: { a: 1 }, childrenComplete: note, descendantsComplete: note',
  'foreach: list',
  'template: { if: on, afterRender: note }',
  'foreach: list, transition: { duration: 0 }',
  'visible: on, transition: { duration: 0 }',
  'if: on, transition: { duration: 0 }',
]

const MARKUP = {
  ...Object.fromEntries(ON_THE_FORM.map((text) => [`a form with ${text}`, `<form data-bind="${text.replaceAll('<', '&lt;')}"></form><u data-bind="text: word"></u>`])),
  'a form with ko-* attributes': '<form ko-visible="on"></form>',
  'forms in if': '<div data-bind="if: on"><form></form><form></form></div>',
  'forms as rows': '<div data-bind="foreach: { data: list, afterAdd: note, afterMove: note }"><form></form><form></form></div>',
  'a form in each row': '<div data-bind="foreach: list"><i></i><form></form><i></i></div>',
  'forms that leave': '<div data-bind="foreach: list, transition: { duration: 0 }"><form></form></div>',
  'a form that leaves a virtual element': '<!-- ko if: on, transition: { duration: 0 } --><form></form><!-- /ko -->',
  'forms in virtual elements': '<!-- ko if: on --><form></form><!-- ko foreach: list --><form></form><!-- /ko --><!-- /ko -->',
  'virtual elements in a form': '<form><!-- ko foreach: list --><i></i><!-- /ko --><!-- ko text: word --><!-- /ko --></form>',
  'forms as branches': '<form data-bind="if: on"></form><form data-bind="else"></form><!-- ko if: on --><form></form><!-- /ko --><p data-bind="else">no</p>',
  'an else inside a form': '<form data-bind="if: on">yes<!-- else --></form><div data-bind="if: on"><!-- else --><form></form></div>',
  'forms in a list with stray comments': '<ul><form></form><!-- ko if: on --><li><form></form><!-- /ko --><form></form></ul>',
  'a form in a named template': `<template id="t"><form></form><form></form></template><form data-bind="template: { name: 't', foreach: list }"></form>`,
  'a form as a named template': `<p data-bind="template: 't'"></p><form id="t"></form>`,
  'a form among the nodes of a template': '<p data-bind="template: { nodes: nodes, if: on }"></p><p data-bind="template: { nodes: nodes }"></p>',
}

const PROVIDERS = {
  mustaches: [
    () => [new ko.TextMustacheProvider(), new ko.AttributeMustacheProvider()],
    '<form title="{{word}}" online="{{word}}" data-bind="css: word">{{word}}{{#if on}}a{{/if}}</form>{{#foreach list}}<form>{{$data}}</form>{{/foreach}}',
  ],
  conventions: [() => [new ko.ConventionProvider()], '<form></form><form data-name="word"></form>'],
  'a schema': [() => [new ko.DataAttributeProvider({ schema: { form: 'css: word' } })], '<form data-ko-visible="on"></form>'],
}

describe('bindings, whatever a form calls its fields', () => {
  for (const [title, markup] of Object.entries(MARKUP)) itWorks(`bind ${title}`, (names) => exercise(markup, names))

  describe('with providers', () => {
    for (const [title, [create, markup]] of Object.entries(PROVIDERS)) {
      let isInUse
      itWorks(`read ${title}`, (names) => {
        if (!isInUse) useProviders(...create())
        isInUse = true
        return exercise(markup, names)
      })
    }

    itWorks('combine the standard ones', (names) => {
      const types = [ko.DataBindProvider, ko.VirtualProvider, ko.ComponentProvider, ko.AttributeProvider, ko.NativeProvider]
      replace(ko.options, 'bindingProviderInstance', new ko.MultiProvider({ providers: types.map((Type) => new Type()) }))
      return exercise('<form data-bind="css: word" ko-visible="on"></form>', names)
    })

    itWorks('let a preprocessor replace a node between forms', (names) => {
      const preprocessNode = (node) => void (node.localName === 'hr' && node.replaceWith(addFields(document.createElement('form'), names)))
      const providers = [Object.assign(new ko.bindingProvider(), { preprocessNode })]
      replace(ko.options, 'bindingProviderInstance', new ko.MultiProvider({ providers }))
      return exercise('<div data-bind="foreach: list"><form></form><hr><form></form></div><form><hr></form>', names)
    })
  })

  let components = 0
  itWorks('show components', (names) => {
    const tag = `x-fields-${++components}`
    const form = () => addFields(document.createElement('form'), names)
    register(tag, { template: withFields('<form><slot name="a"></slot></form><slot></slot>', names), synchronous: true })
    register(`${tag}-element`, { template: { element: form() }, synchronous: true })
    register(`${tag}-own`, class extends ko.ComponentABC { template = form() })
    register(`${tag}-static`, class extends ko.ComponentABC { static template = form() })
    const others = ['element', 'own', 'static'].map((kind) => `<form data-bind="component: '${tag}-${kind}'"></form>`)
    const seen = exercise(`<${tag}><form slot="a"></form><form></form></${tag}>${others.join('')}`, names)
    return JSON.parse(JSON.stringify(seen).replaceAll(tag, ''))
  })

  itWorks('take a form as the root, and remove it', (names) => {
    const [root, word] = [container(withFields('<form data-bind="css: word"></form><form><i></i></form>', names)), observable('a')]
    const [first, second] = root.children
    ko.applyBindings({ word }, first)
    ko.applyBindingsToNode(second, { attr: { title: word } })
    ko.applyBindingsToDescendants({ word }, second)
    const bound = root.innerHTML
    ko.removeNode(root.querySelector('i'))
    ko.removeNode(first)
    ko.cleanNode(second)
    return [bound, root.innerHTML, word.getSubscriptionsCount()]
  })

  itWorks('render a template into a form, and over one', (names) => {
    const root = container(withFields('<template id="t"><form></form></template><form></form><form></form>', names))
    const [template, into, over] = root.children
    const model = observable({ word: 'a' })
    const renderers = [ko.renderTemplate('t', model, {}, into), ko.renderTemplate('t', model, {}, over, 'replaceNode')]
    model({ word: 'b' })
    template.remove()
    return [root.innerHTML, renderers.map((each) => each.isActive()), new ko.templateSources.domElement(into).text()]
  })

  itWorks('follow the focus of a form', (names) => {
    const root = container(withFields('<form tabindex="0" data-bind="hasFocus: on"></form>', names))
    const on = observable(true)
    ko.applyBindings({ on }, root)
    const hadFocus = document.activeElement === root.firstChild
    on(false)
    return [hadFocus, document.activeElement === root.firstChild]
  })

  itWorks('name the form in an error', (names) => {
    try {
      return ko.applyBindings({}, container(withFields('<form id="a" data-bind="text: )"></form>', names)))
    } catch (error) {
      return error.message
    }
  })

  itWorks('end a computed whose form has left', (names) => {
    const [root, word] = [container(withFields('<form></form>', names)), observable('a')]
    const computed = ko.computed(() => word(), null, { disposeWhenNodeIsRemoved: root.firstChild })
    root.replaceChildren()
    word('b')
    return computed.isActive()
  })

  itWorks('serve ko.utils and ko.virtualElements', (names) => {
    const root = container(withFields('<form></form>', names))
    const [form, heard] = [root.firstChild, []]
    ko.utils.registerEventHandler(form, 'ping', ({ type }) => heard.push(type))
    ko.utils.triggerEvent(form, 'ping')
    ko.virtualElements.prepend(form, new Text('a'))
    ko.virtualElements.insertAfter(root, new Text('b'), form)
    const firstText = ko.virtualElements.firstChild(form).data
    ko.memoization.unmemoizeDomNodeAndDescendants(form)
    root.append(...ko.utils.cloneNodes([form], true), ...ko.utils.parseHtmlFragment('<i></i>', form))
    return [heard, root.innerHTML, firstText, ko.virtualElements.childNodes(form).length]
  })

  itWorks('post JSON', (names) => {
    const source = container(withFields('<form action="/a"><input name="authenticity_token" value="t"></form>', names)).firstChild
    let posted
    ko.utils.postJson(source, Object.fromEntries([...names, 'last'].map((name) => [name, 1])), { submitter: (form) => (posted = form) })
    return [call(posted, 'getAttribute', 'action'), [...new FormData(posted).values()]]
  })

  itWorks('bind a form in JSX', (names) => {
    const [word, list] = [observable('a'), observableArray([1])]
    const field = names.map((name) => <input type="hidden" name={name} />)
    const root = mounted(
      <>
        <form ko-css={word}>{field}<b ko-text={word} /></form>
        <form ko-foreach={list}>{field}<b ko-text="$data" /></form>
        <div ko-foreach={list}><form>{field}<b ko-text="$data" /></form></div>
      </>,
    )
    word('b')
    list([2, 3])
    const shown = root.innerHTML.replace(/<!--.*?-->/g, '')
    root.dispose()
    return [shown, word.getSubscriptionsCount(), list.getSubscriptionsCount()]
  })
})

describe('a LifeCycle, whatever a form calls its fields', () => {
  itWorks('listens on a form, and ends with it or with what is around it', async (names) => {
    const root = container(withFields('<form></form><div><form><i></i></form><u></u></div>', names))
    const [form, log] = [root.firstChild, []]
    for (const [index, node] of [form, ...root.querySelectorAll('i, u')].entries()) {
      const life = new LifeCycle().anchorTo(node)
      life.addEventListener('ping', () => log.push('ping'))
      life.addDisposable(() => log.push(index))
    }
    call(form, 'dispatchEvent', new Event('ping'))
    root.replaceChildren()
    await microtask()
    call(form, 'dispatchEvent', new Event('ping'))
    return [...log]
  })
})
