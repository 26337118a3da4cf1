import { defineElement, prop } from 'elko'
import { applyBindings, fromKnockout } from 'elko/bindings'
import ko from 'elko/ko'
import * as all from 'elko/ko'

declare module 'elko/ko' {
  interface SubscribableFunctions<T> {
    previous(): T
  }
  interface ExtenderOptions {
    decimals?: number
  }
  interface BindingHandlers {
    slide: ko.BindingHandler<number>
  }
  interface Knockout {
    plugin: { version: number }
  }
  interface Utils {
    twice(value: number): number
  }
}

const count: ko.Observable<number> = ko.observable(1).extend({ decimals: 2, rateLimit: 5 })
const doubled: all.PureComputed<number> = all.pureComputed(() => count.previous() * ko.utils.twice(ko.plugin.version))
ko.observable.fn.previous = function () {
  return this.peek()
}
ko.extenders.decimals = (target: ko.Observable<number>, places: number) =>
  ko.pureComputed(() => target().toFixed(places))
// @ts-expect-error the option is a number
count.extend({ decimals: 'two' })
// @ts-expect-error the observable holds numbers
count('one')

ko.bindingHandlers.slide = { update: (element, value) => void (element.style.left = value().toFixed()) }
// @ts-expect-error the value is a number
ko.bindingHandlers.slide = { update: (_, value) => void value().toUpperCase() }
ko.bindingHandlers.untyped = {
  init(element, value, allBindings, model, context) {
    element.classList.add(allBindings.get<string>('name'))
    ko.bindingHandlers.text.update(element, value, allBindings, model, context)
    ko.applyBindingsToDescendants(context.createChildContext(value, { as: 'item' }).extend({ a: 1 }), element)
    ko.computed(doubled, null, { disposeWhenNodeIsRemoved: element })
    count.subscribe(() => {}).disposeWhenNodeIsRemoved(element)
    return { controlsDescendantBindings: true }
  },
}
ko.bindingHandlers.field = { init: (input: HTMLInputElement, value: () => string) => void (input.value = value()) }

const loader: ko.components.Loader = { getConfig: (name, callback) => callback({ template: name }) }
ko.components.loaders.unshift(loader)
const config: all.components.Config = {
  template: '<p></p>',
  viewModel: class {
    constructor(public params: { a: 1 }) {}
  },
}
const changes: ko.utils.ArrayChanges<number> = []
ko.observableArray([1]).subscribe((heard) => changes.push(...heard), null, 'arrayChange')
ko.onError = (error: Error) => error.message
ko.bindingProvider.instance.preprocessNode = (node) => [node]

class Engine extends ko.nativeTemplateEngine {}
ko.setTemplateEngine(new Engine())
const engine: all.templateEngine = new Engine()
ko.renderTemplate('name', {}, { templateEngine: engine }, document.body).dispose()
applyBindings({ count }, document.body, (context) => context.$data.count())

const Card = defineElement('x-card', { params: { stars: prop.number(0) } }, fromKnockout(config))
new Card().stars.toFixed()
