// Each program is its files, by name.

const USE = `const count: ko.Observable<number> = ko.observable(1)
  const config: ko.components.Config = { template: '' }
  export const changes = ko.utils.compareArrays([count()], [])
  export const doubled = ko.pureComputed(() => count() * 2)
  // @ts-expect-error
  count('one')
  // @ts-expect-error
  count.extend({ ratelimit: 1 })`

/** What an application adds to the module `name`, in two files, and its use. */
export const augmenting = name => ({
  'a.ts': `import * as ko from '${name}'
    declare module '${name}' {
      interface SubscribableFunctions<T> { log(label: string): this }
      interface ObservableFunctions<T> { is(value: T): boolean }
      interface ObservableArrayFunctions<T> { last(): T, remove(from: number, to: number): T[] }
      interface ComputedFunctions<T> { refresh(): void }
      interface Observable<T> { initial?: T }
      interface ExtendersOptions<T> { digits: number }
      interface Extenders<T> { label(target: ko.Observable, text: string): ko.Observable }
      interface ObservableExtenderOptions<T> { label?: string }
      interface BindingHandlers { indent: ko.BindingHandler<number> }
      interface BindingContext<T> { $theme: string }
      interface Options { verbose: boolean }
      namespace components { interface Config { lazy?: boolean } }
      namespace utils { function clamp(value: number): number }
      export const appName: string
      export function track<T>(model: T): T
      export namespace tools { const size: number }
    }`,
  'b.ts': `import * as ko from '${name}'
    declare module '${name}' {
      interface ObservableFunctions<T> { reset(): void }
    }`,
  'c.ts': `import * as ko from '${name}'
    import whole, { appName, type Observable } from '${name}'
    ko.observable.fn.is = function (value) { return this.peek() === value }
    const count: Observable<number> = ko.observable(1).log('count').extend({ digits: 2, label: 'One' })
    const last: string = ko.observableArray(['a']).last()
    ko.observableArray(['a']).remove(0, 1)
    ko.observableArray(['a']).remove('a')
    ko.computed(() => count.is(1) && count.initial).log('').refresh()
    count.reset()
    ko.bindingHandlers.indent = { update: (element, depth, _, __, { $theme }) => void depth().toFixed($theme.length) }
    ko.options.verbose = ko.utils.clamp(ko.tools.size) > whole.track(appName).length
    const config: ko.components.Config = { lazy: true }
    // @ts-expect-error
    count.is('one')`,
})

/** These compile against Knockout's declarations. */
export const FOR_KNOCKOUT = {
  'import * as ko': { 'star.ts': `import * as ko from 'knockout'\n${USE}` },
  'a default import': { 'default.ts': `import ko from 'knockout'\n${USE}` },
  'import ko = require': { 'require.cts': `import ko = require('knockout')\n${USE}` },
  'named imports': {
    'named.ts': `import { components, observable, observableArray, utils } from 'knockout'
      export const [count, list] = [observable(1), observableArray([''])]
      export const changes = utils.compareArrays([1], [])
      export const loader = components.defaultLoader`,
  },
  'the global, in a script and in the types of a module': {
    'script.d.ts': `/// <reference types="knockout" />
      declare const shared: ko.Observable<string>
      interface Window { library: typeof ko }`,
    'global.ts': `import * as imported from 'knockout'
      export const length: ko.Computed<number> = imported.computed(() => shared().length)
      window.library = imported`,
  },
  'subclasses and replaced members': {
    'replace.ts': `import ko from 'knockout'
      class Engine extends ko.nativeTemplateEngine { makeTemplateSource() { return new ko.templateSources.domElement(document.body) } }
      class Provider extends ko.bindingProvider { nodeHasBindings(node: Node) { return node.nodeType === 1 } }
      class Emitter extends ko.subscribable<string> {}
      new Emitter().subscribe(text => text.length)
      ko.setTemplateEngine(new Engine())
      ko.bindingProvider.instance = new Provider()
      ko.onError = error => console.log(error.message)
      ko.tasks.scheduler = flush => setTimeout(flush)
      ko.utils.domNodeDisposal.cleanExternalData = () => {}
      ko.utils.triggerEvent = (element, type) => element.dispatchEvent(new Event(type))
      ko.extenders.label = (target, text) => Object.assign(target, { text })
      ko.bindingHandlers.upper = {
        init: (...args) => ko.bindingHandlers.foreach.init(...args),
        update: (element, value) => ko.bindingHandlers.text.update(element, () => ko.unwrap(value()).toUpperCase()),
      }
      ko.components.loaders.unshift({ loadTemplate: (name, config, done) => done(config.path ? [] : null) })
      const { applyBindingsToNode } = ko
      ko.applyBindingsToNode = (node, bindings, model) => applyBindingsToNode(node, bindings, model)
      ko.components.loaders[0].getConfig?.('a', (config: object) => {})
      ko.bindingHandlers.text.update = (element, value) => void (element.textContent = ko.unwrap(value()))`,
  },
  'augmentations': augmenting('knockout'),
}

export const GLOBAL_SCRIPT = { 'page.ts': `/// <reference types="knockout" />\n${USE.replaceAll('export ', '')}` }

/** The global names, used and added to as plugins' declarations do. */
export const withGlobalNames = name => ({
  'plugin.d.ts': `interface KnockoutStatic { mapping: { toText(model: any): string } }
    interface KnockoutSubscribableFunctions<T> { isValid: KnockoutComputed<boolean> }
    interface KnockoutObservableFunctions<T> { is(value: T): boolean }
    interface KnockoutObservableArrayFunctions<T> { last(): T }
    interface KnockoutComputedFunctions<T> { refresh(): void }
    interface KnockoutObservable<T> { initial: T }
    interface KnockoutObservableArray<T> { page(number: number): T[] }
    interface KnockoutComputed<T> { isBusy: boolean }
    interface KnockoutObservableStatic { stored<T>(key: string): KnockoutObservable<T> }
    interface KnockoutBindingHandlers { indent: KnockoutBindingHandler<HTMLElement, number>, tip: { delay: number } & KnockoutBindingHandler }
    interface KnockoutBindingContext { $theme: string }
    interface KnockoutExtenders { label(target: any, text: string): any }
    interface KnockoutUtils { clamp(value: number): number }
    interface KnockoutComponents { names(): string[] }
    declare namespace KnockoutComponentTypes { interface Config<T> { lazy?: boolean } }`,
  'use.ts': `import * as ko from '${name}'
    import whole, { mapping } from '${name}'
    const all: KnockoutStatic = ko
    const count: KnockoutObservable<number> = all.observable(1).extend({ label: 'One' })
    const list: KnockoutObservableArray<string> = ko.observableArray(['a'])
    const sum: KnockoutComputed<number> = ko.computed(() => count() + list().length)
    const sources: KnockoutSubscribable<number>[] = [count, sum]
    const readonly: KnockoutReadonlyObservable<number> = count
    const modern: [ko.Observable<number>, ko.ObservableArray<string>, ko.Computed<number>] = [count, list, sum]
    const subscription: KnockoutSubscription = sum.subscribe(value => value.toFixed())
    list.subscribe((changes: KnockoutArrayChange<string>[]) => {}, null, 'arrayChange')
    export const text: string = ko.mapping.toText(1) + whole.mapping.toText(2) + mapping.toText(3)
    export const isValid: boolean = ko.observable(1).isValid() && ko.computed(() => 1).isValid() && ko.observable(1).is(1)
    export const items: string[] = [ko.observableArray(['a']).last(), ...ko.observableArray(['a']).page(1)]
    export const size: number = ko.utils.clamp(ko.observable(1).initial) + ko.bindingHandlers.tip.delay
    if (ko.pureComputed(() => 1).isBusy) ko.computed(() => 1).refresh()
    ko.observable.stored<string>(ko.components.names()[0])('text')
    ko.extenders.label = (target, text) => text.length && target
    ko.bindingHandlers.indent = { update: (element, depth) => void (element.style.top = depth().toFixed()) }
    ko.bindingHandlers.old = {
      init(element: HTMLElement, value: () => any, others: KnockoutAllBindingsAccessor, model: any, context: KnockoutBindingContext) {
        ko.applyBindingsToDescendants(context.createChildContext(others.get(context.$theme)), element)
      },
    }
    const config: KnockoutComponentTypes.Config<object> = { template: '', lazy: true }
    const viewModel: KnockoutComponentTypes.ViewModel = { instance: {} }
    ko.components.register('a-b', config)
    // @ts-expect-error
    count('one')
    // @ts-expect-error
    ko.unwrap(count).length
    // @ts-expect-error
    ko.unwrap(list).toFixed()
    const loose: string[] = ko.toJS<any>({ count }).extra
    // @ts-expect-error
    ko.missing`,
})

/** These compile against @types/knockout, though not against Knockout's own declarations. */
export const FOR_GLOBAL_TYPES = {
  'plugin.d.ts': `interface KnockoutObservableFunctions<T> { is(value: T): boolean }
    interface KnockoutObservable<T> { publishOn(topic: string): KnockoutObservable<T> }
    interface KnockoutObservableArray<T> { publishOn(topic: string): KnockoutObservableArray<T> }`,
  'page.ts': `/// <reference types="knockout" />
    const title = ko.observable('a').publishOn('title')
    ko.observableArray([1]).publishOn('list').push(2)
    const sum: KnockoutComputed<number> = ko.computed(() => 1)
    const either: KnockoutReadonlyObservable<number>[] = [sum, ko.computed(() => 1), ko.observable(1)]
    const isOne: boolean = sum.is(1) && ko.pureComputed(() => 1).publishOn('sum').is(1)
    ko.bindingHandlers.all = {
      init(element, value, others, model, context) {
        ${['text.init', 'text.update', 'value.init', 'css.update', 'options.init', 'options.update', 'uniqueName.init',
          'foreach.update'].map(hook => `ko.bindingHandlers.${hook}!(element, value, others, model, context)`).join('\n')}
      },
    }
    ko.applyBindings()
    ko.applyBindingsToNode(document.body, {})
    const rateLimit = { timeout: 1, method: 'notifyAtFixedRate' }
    title.extend({ rateLimit }).extend({ deferred: isOne })('b')
    title.subscribe<number>(value => value.toFixed(), null, 'topic')
    const loader: KnockoutComponentTypes.Loader = { getConfig(name, done) { done(null) } }
    ko.components.loaders.push(loader, { getConfig(name, done) { done(null) } })
    ko.observable<Date>(undefined)
    ko.observableArray<Date>(null).push(new Date())
    // @ts-expect-error
    sum.is('one')`,
}

export const WITH_PLUGINS = {
  'plugins.ts': `/// <reference types="knockout.mapping" />
    /// <reference types="knockout.validation" />
    import ko from 'elko/knockout'
    const name = ko.observable('Ada').extend({ required: true, minLength: 2 })
    const isValid: boolean = name.isValid() && ko.validatedObservable({ name }).isValid()
    const errors: string[] = ko.validation.group([name])()
    const json: string = ko.mapping.toJSON(ko.mapping.fromJS({ name: 'Ada' }))
    const old: KnockoutObservable<string> = name
    const list: KnockoutObservableArray<number> = ko.observableArray([1])
    // @ts-expect-error
    ko.mapping.missing`,
}
