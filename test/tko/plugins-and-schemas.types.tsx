import { applyBindings, ConventionProvider, type Plugin, plugins } from 'elko/bindings'
import ko from 'elko/tko'

declare const node: HTMLElement

export const bound: Promise<void>[] = [
  applyBindings({ city: 'Oslo' }, { text: 'city', visible: true, h2: { text: 'city' } }, node),
  ko.applyBindings({ city: 'Oslo' }, 'text: city', node),
  ko.applyBindings({}, (context, element) => ({ text: `${context.$data} ${element.id}` }), node),
  ko.applyBindings({ city: 'Oslo' }, node, (context) => void context.$data.city.length),
]
// @ts-expect-error the node comes last
applyBindings({}, node, { text: 'city' })
// @ts-expect-error a schema needs a node
applyBindings({}, { text: 'city' })

export const conventions = new ConventionProvider({ valueUpdate: ['keyup'] })

export const plugin: Plugin<{ size: number }> = {
  name: 'sized',
  custom: ({ size }) => size + 1,
  preprocess: [(each) => void each.nodeType, { text: [(text) => text?.trim()] }],
}
export const size: number = await plugins.use<number>('sized', { size: 1 })
export const results: Record<string, unknown> = await plugins.use({ sized: { size: 1 } })
export const started: Promise<void>[] = [plugins.use('sized'), plugins.use({ sized: {} })]

declare const byBinding: Record<string, (text: string | undefined) => string>
export const unlisted: Plugin[] = [
  { name: 'given', preprocess: byBinding },
  { name: 'written', preprocess: { text: (text) => text?.trim() } },
  { name: 'nodes', preprocess: (each) => void each.nodeType },
  // @ts-expect-error a preprocessor is a function
  { name: 'wrong', preprocess: ['text'] },
]
