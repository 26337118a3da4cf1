// What a TKO program writes. test/package compiles it against the built declarations too.
import ko, { dependencyDetection } from 'elko/tko'

const names = ko.observableArray(['a'])
for (const name of names) name.toUpperCase()
export const copies: string[][] = [[...names], Array.from(names)]
// @ts-expect-error the items keep their type
export const numbers: number[] = [...names]

ko.bindingProvider.addProvider(new ko.TextMustacheProvider())
export const isBound: boolean = ko.bindingProvider.nodeHasBindings(document.body) && !!ko.bindingProvider.providers[0]
export const ignored: number = ko.dependencyDetection.ignore(() => 1) + dependencyDetection.ignore(() => 1)

ko.bindingHandlers.writing = { init: (_, valueAccessor) => valueAccessor('new') }
ko.bindingHandlers.bare = (element) => element.focus()
ko.bindingHandlers.bare.after = ['value']
ko.bindingHandlers.get('text')?.update?.(document.body, () => 'a', null!, null, null!)
ko.bindingHandlers.get = { update: (element) => element.focus() }
// @ts-expect-error a handler is not a number
ko.bindingHandlers.bad = 1

export class Quiet extends ko.MultiProvider {
  override preprocessNode() {
    return null
  }
}

export const invoices = [
  <case-invoice ref="A-1" size={2} />,
  <case-invoice ref={{ id: 1 }} />,
  <case-invoice ref={(element) => element.focus()} onClick={(event) => event.clientX} />,
]
// @ts-expect-error a built-in element's `ref` is a function
export const paragraph = <p ref="A-1" />

const tree = ko.jsx.createElement('p', { a: 1 }, 'x')
tree.attributes.b = tree.elementName
tree.children.push(ko.jsx.createElement('button', { onClick: (event) => event.clientX }).elementName)
ko.jsx.render(tree)

ko.options.onError = (error) => [error.message, error.bindingKey?.trim(), error.element?.nodeName]
ko.options.onError = (error: unknown) => error
ko.options.onError = null
