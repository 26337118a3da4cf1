// Templates that are views, and templates that a view model brings with it.
import { defaultLoader } from '../../bindings/components/default-loader.js'
import { isMarkup } from '../../bindings/nodes/content.js'
import { cloneNodes } from '../../bindings/nodes/runs.js'
import { parentFor, setDomNodeChildren } from '../../bindings/nodes/virtual-elements.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { within } from '../../reactive/kernel/scope.js'
import { isObservable } from '../../reactive/observable.js'
import { isDescription, type View } from '../../view/description.js'
import { Root } from '../../view/root.js'
import { callTemplate } from '../classes/ownership.js'
import { placeholderFor } from '../jsx/placeholders.js'
import { hasContent } from './slots.js'

function isView(template: unknown): template is View {
  if (Array.isArray(template)) return template.some((item) => !item?.nodeType)
  return isDescription(template) || isObservable(template)
}

export function acceptViewsAsTemplates(): void {
  const { loadTemplate } = defaultLoader
  defaultLoader.loadTemplate = (name, config, callback) =>
    isView(config) ? callback([placeholderFor(config)]) : loadTemplate(name, config, callback)
}

function nodesOf(name: string, template: unknown, owner: Root): Node[] {
  const isHolder = /^(template|script|textarea)$/.test(unmasked(template as Element).localName)
  if (!isHolder && !isMarkup(template) && !unmasked(template as { element?: unknown }).element) {
    return (template as Node).nodeType ? [template as Node] : [placeholderFor(template as View, owner)]
  }
  let nodes!: Node[]
  defaultLoader.loadTemplate(name, isHolder ? { element: template } : template, (loaded) => (nodes = loaded!))
  return cloneNodes(nodes)
}

/** The view model's `template` method, getter or field, or else `undefined`. */
function templateOf(model: unknown): unknown {
  const given = (model as { template?: unknown } | undefined)?.template
  if (given == null) return undefined
  return typeof given === 'function' && !isObservable(given) ? (given.call(model) ?? null) : given
}

/** Fills `element` from the view model's template, or else with its `children`. Returns the owner of what that made. */
export function showOwnTemplate(name: string, model: unknown, element: Node, children: Node[]): Root {
  const owner = new Root()
  owner._node = parentFor(element)
  try {
    const template = within(undefined, owner, () => callTemplate(() => templateOf(model)))
    if (template === undefined && !hasContent(children)) throw Error(`Component '${name}' has no template`)
    if (template === undefined) setDomNodeChildren(element, cloneNodes(children))
    else if (template !== null) setDomNodeChildren(element, nodesOf(name, template, owner))
  } catch (error) {
    owner.dispose()
    throw error
  }
  return owner
}
