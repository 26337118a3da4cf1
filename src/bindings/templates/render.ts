import { unmasked } from '../../lifecycle/unmasked.js'
import { computedOf } from '../../reactive/computed.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable } from '../../reactive/observable.js'
import type { Computed } from '../../reactive/types.js'
import { bindRendered, forSiblings, preprocessorFor } from '../engine/bind-tree.js'
import { notifyChildrenComplete } from '../engine/binding-event.js'
import { type BindingContext, type Environment, toContext } from '../engine/context.js'
import type { Preprocess } from '../engine/hooks.js'
import { Watcher } from '../engine/watcher.js'
import { nodesBetween, refreshRun, replaceRun } from '../nodes/runs.js'
import { nextSibling, setDomNodeChildren } from '../nodes/virtual-elements.js'
import { BindingProvider } from '../providers/binding-provider.js'
import { engineFor, engineHooks, type TemplateOptions } from './engine.js'
import { hasMemos, memoization } from './memoization.js'

export type TemplateName = string | Node | { choose(data: unknown, context: BindingContext): string | Node }['choose']
export type RenderMode = 'replaceChildren' | 'replaceNode' | 'ignoreTargetNode'

/** The document, unless a shadow root around `target` has a template of this name. */
function placeToLook(template: string | Node, target: Node | undefined): Document | undefined {
  for (let node = target; node && typeof template === 'string'; ) {
    const root = unmasked(node).getRootNode() as ShadowRoot
    node = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? root.host : undefined
    if (node && root.getElementById(template)) return root as unknown as Document
  }
  return unmasked(target ?? (template as Node))?.ownerDocument ?? undefined
}

/** The template's nodes, not yet placed or bound. */
export function renderNodes(
  name: TemplateName,
  data: unknown,
  context: BindingContext,
  options: TemplateOptions,
  target: Node | undefined,
): Node[] {
  const template = isObservable<string>(name) ? name() : typeof name === 'function' ? name(data, context) : name
  const engine = engineFor(options)
  const within = placeToLook(template, target)
  // Rewritten text calls `ko`, which the engine finds in the context.
  if (context.ko) engineHooks._rewrite?.(template, engine, within)
  const nodes = engine.renderTemplate(template, context, options, within)
  if (typeof nodes?.length !== 'number' || (nodes.length && typeof unmasked(nodes[0]!).nodeType !== 'number')) {
    throw Error('Template engine must return an array of DOM nodes')
  }
  return Array.isArray(nodes) ? nodes : Array.from(nodes)
}

function forRun(run: Node[], visit: (node: Node) => unknown): void {
  if (run.length) forSiblings(run[0]!, nextSibling(run.at(-1)!), visit)
}

/** A preprocessor may replace the ends of a run, so they are found again from the nodes around it. */
function preprocessRun(run: Node[], parent: Node, preprocess: Preprocess): void {
  const before = unmasked(run[0]!).previousSibling
  const after = unmasked(run.at(-1)!).nextSibling
  forRun(run, preprocess)
  run.length = 0
  for (const node of nodesBetween(parent, before, after)) run.push(node)
}

/** Binds nodes that are in place, and keeps `run` up to date with what that does to them. */
export function bindRun(run: Node[], context: BindingContext): void {
  const parent = unmasked(run[0])?.parentNode
  if (!parent) return
  const preprocess = preprocessorFor(context)
  if (preprocess) preprocessRun(run, parent, preprocess)
  const bindsText = BindingProvider.instance.FOR_NODE_TYPES?.includes(Node.TEXT_NODE)
  forRun(run, (node) => (bindsText || node.nodeType !== Node.TEXT_NODE) && bindRendered(context, node))
  if (hasMemos()) {
    for (const node of refreshRun(run, parent)) memoization.unmemoizeDomNodeAndDescendants(node, [context])
  }
  refreshRun(run, parent)
}

/** Renders into or over `target`, and again when anything that the name or the engine read changes. */
export function renderTemplate(
  name: TemplateName,
  getContext: () => BindingContext,
  options: TemplateOptions,
  target: Node | ArrayLike<Node>,
  mode: RenderMode = 'replaceChildren',
): Watcher<void> {
  let targets = (target as Node).nodeType ? [target as Node] : Array.from(target as ArrayLike<Node>)
  const render = (): void => {
    const context = getContext()
    const nodes = renderNodes(name, context.$data, context, options, targets[0])
    if (mode === 'ignoreTargetNode') return
    outside(() => {
      if (mode === 'replaceChildren') setDomNodeChildren(targets[0]!, nodes)
      else if (mode === 'replaceNode') replaceRun(targets, nodes)
      else throw Error(`Unknown renderMode: ${mode}`)
      bindRun(nodes, context)
      options.afterRender?.call(null, nodes, context[options.as || '$data'])
      if (mode === 'replaceChildren') notifyChildrenComplete(targets[0]!)
      else targets = nodes
    })
  }
  const container = mode === 'replaceNode' ? unmasked(targets[0])?.parentNode : targets[0]
  const watcher = new Watcher(render, container ?? undefined)
  watcher._isInDocument = () => !!unmasked(targets[0])?.isConnected
  return watcher._start()
}

/** The public `renderTemplate`, which takes a view model, and can do without a target. */
export function renderAnywhere(
  environment: Environment,
  name: TemplateName,
  model?: unknown,
  options?: TemplateOptions | null,
  target?: Node | ArrayLike<Node>,
  mode?: RenderMode,
): Computed | string {
  engineFor((options ||= {}))
  if (!target) {
    const replace = (memo: Node): unknown => renderAnywhere(environment, name, model, options, memo, 'replaceNode')
    return memoization.memoize(replace)
  }
  const getContext = (): BindingContext => toContext(environment, model, undefined, true)
  const watcher = renderTemplate(name, getContext, options, target, mode || undefined)
  return (watcher._facade as unknown as Computed | undefined) ?? computedOf(watcher)
}
