import { unmasked } from '../../lifecycle/unmasked.js'
import { isObservable, unwrap } from '../../reactive/observable.js'
import { peekObservable } from '../engine/collections.js'
import { bindingHandlers } from '../engine/options.js'
import type { BindingHandler } from '../engine/types.js'
import type { Watcher } from '../engine/watcher.js'
import { wrapperOf } from '../engine/wrappers.js'
import { stash } from '../nodes/runs.js'
import { domData } from '../nodes/state.js'
import { virtualElements } from '../nodes/virtual-elements.js'
import { NativeTemplateEngine, type TemplateOptions } from '../templates/engine.js'
import { renderForEach } from '../templates/for-each.js'
import { renderTemplate, type TemplateName } from '../templates/render.js'
import { templateSources } from '../templates/sources.js'
import { controlsDescendants } from './controls.js'

const RENDERER = Symbol()

/** The holders made for `nodes` options, which several bindings may share. */
const holders = new WeakSet<Node>()

function holderFor(nodes: ArrayLike<Node>): Node {
  if (isObservable(nodes)) throw Error('The "nodes" option must be a plain, non-observable array.')
  const parent = unmasked(nodes[0])?.parentNode
  const holder = parent && holders.has(parent) ? parent : stash(nodes)
  holders.add(holder)
  return holder
}

function ownContentOf(element: Node): Node {
  const nodes = virtualElements.childNodes(element)
  if (!nodes.length) throw Error('Anonymous template defined, but no template content was provided')
  return stash(nodes)
}

export const template: BindingHandler = {
  init(element, valueAccessor) {
    const options = unwrap(valueAccessor()) as string | TemplateOptions
    if (typeof options === 'string' || 'name' in options) {
      virtualElements.emptyNode(element)
    } else {
      const content = 'nodes' in options ? holderFor((options.nodes || []) as Node[]) : ownContentOf(element)
      new templateSources.anonymousTemplate(element).nodes(content)
    }
    return controlsDescendants()
  },

  update(element, valueAccessor, _, __, context) {
    const value = valueAccessor()
    const given = unwrap(value) as string | TemplateOptions
    const options = typeof given === 'string' ? {} : given
    const name = (typeof given === 'string' ? value : 'name' in options ? options.name : element) as TemplateName
    const shows = (!('if' in options) || unwrap(options.if)) && !('ifnot' in options && unwrap(options.ifnot)) && name

    domData.get<Watcher>(element, RENDERER)?.dispose()
    let renderer: Watcher | undefined
    if ('foreach' in options) {
      renderer = renderForEach(name, shows && options.foreach, options, element, context)
    } else if (shows) {
      const childOptions = { as: options.as, noChildContext: options.noChildContext, exportDependencies: true }
      const inner = 'data' in options ? context.createChildContext(options.data, childOptions) : context
      const wrapper = wrapperOf<(...values: unknown[]) => Watcher>('renderTemplate')
      renderer = wrapper ? wrapper(name, inner, options, element) : renderTemplate(name, () => inner, options, element)
    } else {
      virtualElements.emptyNode(element)
    }
    domData.set(element, RENDERER, renderer)
  },
}

const FOREACH_OPTIONS = [
  'as', 'noChildContext', 'includeDestroyed', 'afterAdd', 'beforeRemove', 'afterRender', 'beforeMove', 'afterMove',
]

/** What `foreach` was given, as options for `template`. The list itself is left unread, for the rows to follow. */
export function asTemplateOptions(value: unknown): TemplateOptions {
  const options: TemplateOptions = { foreach: value, templateEngine: NativeTemplateEngine.instance }
  const given = peekObservable(value) as Record<string, unknown> | undefined
  if (given && typeof given.length !== 'number') {
    options.foreach = (unwrap(value) as typeof given).data
    for (const name of FOREACH_OPTIONS) options[name] = given[name]
  }
  return options
}

export const foreach: BindingHandler = {
  init: (element, valueAccessor, ...rest) =>
    bindingHandlers.template.init(element, () => asTemplateOptions(valueAccessor()), ...rest),
  update: (element, valueAccessor, ...rest) =>
    bindingHandlers.template.update(element, () => asTemplateOptions(valueAccessor()), ...rest),
}
