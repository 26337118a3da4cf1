import { h, type Observable, observable, observableArray } from 'elko'
import { applyBindings, AsyncBindingHandler, BindingHandler, bindingHandlers, proxy } from 'elko/bindings'
import ko from 'elko/ko'

class Double extends BindingHandler<Observable<number>, HTMLInputElement> {
  static allowVirtualElements = true
  twice = this.computed(() => this.value() * 2 + this.$element.valueAsNumber)
  override get controlsDescendants(): boolean {
    return true
  }
}
class Late extends AsyncBindingHandler {
  timer = setTimeout(this.completeBinding)
}
bindingHandlers.double = Double
bindingHandlers.set('late', Late)
ko.bindingHandlers.set({ Double, plain: { update() {} }, bare: (element) => element.focus() })
export const plain: BindingHandler<number> = { update: (_, value) => void value().toFixed() }
// @ts-expect-error a handler is not a number
bindingHandlers.set('bad', 1)

export const done: Promise<void>[] = [applyBindings({}), ko.applyBindings({})]
export const next: Promise<number> = observable(1).when((value) => value > 1)
// @ts-expect-error the change keeps the type
observable(1).modify(String)
export const area: number = proxy({ side: 1, area: () => 1 }).area

observableArray(['a']).memoMap((item, index) => h('li', item.toUpperCase(), index))
h('p', { 'ko-text': observable(1) })
h('ul', [h('li', 'a')])
// @ts-expect-error props are still checked
h('input', { disabled: 3 })

ko.options.bindingProviderInstance = new ko.MultiProvider({ providers: [new ko.DataBindProvider()] })
ko.options.set('templateSizeLimit', 0)
// @ts-expect-error an option keeps its type
ko.options.set('templateSizeLimit', 'none')
ko.options.sanitizeHtmlTemplate = (markup) => markup.trim()
ko.bindingProvider.addProvider(new ko.TextMustacheProvider())
ko.utils.domNodeDisposal.addCleaner((node) => node.nodeName)
export const peeked: number = ko.peek(observable(1)) + ko.utils.parseObjectLiteral('a: 1').length
export class Price extends ko.components.ComponentABC {
  euros(given?: number): number {
    return given ?? 0
  }
}
new Price().computed('euros')(3)
export class Card extends ko.Component {
  static template = '<b></b>'
}
