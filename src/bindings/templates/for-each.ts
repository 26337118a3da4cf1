import { ListValue } from '../../reactive/arrays/observable-array.js'
import { Derived } from '../../reactive/kernel/derived.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable, unwrap } from '../../reactive/observable.js'
import { nodeOf } from '../../reactive/subscribable.js'
import type { Observable } from '../../reactive/types.js'
import { rowsOf } from '../engine/array-mapping.js'
import { notifyChildrenComplete } from '../engine/binding-event.js'
import { asList, withoutDestroyed } from '../engine/collections.js'
import { type BindingContext, REFRESH } from '../engine/context.js'
import { hooks } from '../engine/hooks.js'
import { replaceable } from '../engine/options.js'
import { watch, type Watcher } from '../engine/watcher.js'
import type { TemplateOptions } from './engine.js'
import { bindRun, renderNodes, type TemplateName } from './render.js'

const MAX_PASSES = 1000

/** Renders the template once for each item of `list`, and follows the list's changes. */
export function renderForEach(
  name: TemplateName,
  list: unknown,
  options: TemplateOptions,
  container: Node,
  context: BindingContext,
): Watcher {
  const { as: alias, noChildContext, includeDestroyed } = options
  const { foreachHidesDestroyed } = replaceable.options
  const hidesDestroyed = includeDestroyed === false || (foreachHidesDestroyed && !includeDestroyed)
  const follower = hooks._followRows?.(container, list, context)
  // A row is bound straight after it is rendered, so one variable carries its context across.
  let rowContext: BindingContext | undefined

  const render = (item: unknown, $index: Observable<number>): Node[] => {
    const extend = (self: BindingContext): void => {
      self.$index = $index
      if (alias) self[`${alias}Index`] = $index
      follower?._extend(self)
    }
    // Such a context depends on nothing, so it needs no computed of its own.
    const exportDependencies = typeof item !== 'function' && !context[REFRESH]
    const own = context.createChildContext(item, { as: alias, noChildContext, extend, exportDependencies })
    const nodes = renderNodes(name, item, own, options, container)
    rowContext = own
    return nodes
  }
  const bind = (item: unknown, nodes: Node[]): void => {
    const own = rowContext!
    rowContext = undefined
    bindRun(nodes, own)
    options.afterRender?.(nodes, item)
  }

  const mapping = { _map: render, _afterAdding: bind, _options: options }
  const source = isObservable(list) ? nodeOf(list) : undefined
  const array = !hidesDestroyed && source instanceof ListValue ? source : undefined
  let rewritesSeen: number | undefined

  const update = (): void => {
    const all = asList(unwrap(list))
    const items = hidesDestroyed ? withoutDestroyed(all) : all
    const onlyGrew = array && array._rewrites === rewritesSeen
    rewritesSeen = array?._rewrites
    const show = (): void => rowsOf(container)._update(items, mapping, onlyGrew, array?._splicedAt)
    outside(() => {
      if (follower) follower._update(items, show)
      else show()
      notifyChildrenComplete(container)
    })
  }

  return watch(container, () => {
    // A computed ignores its own writes, but a row or a callback that edits the list expects to see the result.
    for (let passes = 1; ; passes++) {
      const version = source?._version
      update()
      if (source?._version === version || source instanceof Derived) return
      if (passes === MAX_PASSES) throw Error('elko: a foreach never settles: rendering it keeps changing its list')
    }
  })
}
