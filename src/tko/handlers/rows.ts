// What TKO's `foreach` gives its rows, and its hooks that hear of a whole change at once.
import { peekObservable } from '../../bindings/engine/collections.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { RowFollower } from '../../bindings/engine/hooks.js'
import type { BindingHandlers } from '../../bindings/engine/types.js'
import { discard } from '../../bindings/nodes/disposal.js'
import { domData } from '../../bindings/nodes/state.js'
import { diffArrays } from '../../reactive/arrays/diff.js'
import { unwrap } from '../../reactive/observable.js'
import { isTko } from '../mode.js'
import { listVariableOf } from './list-variable.js'

type Hook = (...values: unknown[]) => unknown

export interface ListOptions {
  afterAdd?: Hook
  afterRender?: Hook
  beforeRemove?: Hook
  beforeQueueFlush?: Hook
  afterQueueFlush?: Hook
  noIndex?: unknown
  /** The page's `afterAdd`, where another has taken that name. */
  _afterAddingAll?: Hook | undefined
}

const LIST = Symbol()

/** TKO's hook takes one object for a whole change. Knockout's, of the same name, takes a node, an index and an item. */
export function isBatchHook(hook: unknown): boolean {
  return isTko && typeof hook === 'function' && hook.length < 2
}

class List {
  _options: ListOptions = {}
  _shown: readonly unknown[] = []
  _added: Node[] = []
  _removed: Node[] = []

  /** Returns the options for Knockout's `foreach`, which tell this list of each node. */
  _adopt(given: ListOptions): ListOptions {
    const own = Object.create(given) as ListOptions
    const replace = (name: keyof ListOptions, value?: Hook): unknown => Object.defineProperty(own, name, { value })
    this._options = given
    if (isBatchHook(given.afterAdd)) replace('afterAdd')
    if (isBatchHook(given.beforeRemove)) replace('beforeRemove', (node) => this._removed.push(node as Node))
    if (this._afterAddingAll()) {
      replace('afterRender', (nodes, item) => {
        this._added.push(...(nodes as Node[]))
        given.afterRender?.(nodes, item)
      })
    }
    return own
  }

  _afterAddingAll(): Hook | undefined {
    return isBatchHook(this._options.afterAdd) ? this._options.afterAdd : this._options._afterAddingAll
  }

  _update(items: readonly unknown[], show: () => void, foreachInstance: object): void {
    const { afterQueueFlush, beforeQueueFlush, beforeRemove } = this._options
    const before = this._shown
    if (beforeQueueFlush || afterQueueFlush) this._shown = Array.from(items)
    const changes = before === this._shown ? [] : diffArrays(before, this._shown)
    if (changes.length) beforeQueueFlush?.(changes)
    show()
    const [nodeOrArrayInserted, nodesToRemove] = [this._added.splice(0), this._removed.splice(0)]
    if (nodesToRemove.length) {
      const result = beforeRemove!({ nodesToRemove, foreachInstance }) as PromiseLike<unknown> | undefined
      if (typeof result?.then === 'function') result.then(() => nodesToRemove.forEach(discard))
    }
    if (nodeOrArrayInserted.length) this._afterAddingAll()!({ nodeOrArrayInserted, foreachInstance })
    if (changes.length) afterQueueFlush?.(changes)
  }
}

function adopt(container: Node, value: unknown): unknown {
  const given = peekObservable(value) as (ListOptions & { length?: unknown }) | undefined
  if (!given || typeof given.length === 'number') return value
  const { afterAdd, afterQueueFlush, beforeQueueFlush, beforeRemove, noIndex } = given
  const isTkos = noIndex || beforeQueueFlush || afterQueueFlush || (isTko && (afterAdd || beforeRemove))
  const known = domData.get<List>(container, LIST)
  if (!isTkos && !known) return value
  const list = known ?? new List()
  domData.set(container, LIST, list)
  return list._adopt(unwrap(value) as ListOptions)
}

export function withRowOptions(foreach: BindingHandlers['foreach']): BindingHandlers['foreach'] {
  return {
    ...foreach,
    update: (element, value, ...rest) => foreach.update(element, () => adopt(element, value()), ...rest),
  }
}

export function followRows($element: Node, data: unknown, $context: BindingContext): RowFollower {
  const list = domData.get<List>($element, LIST)
  const variable = listVariableOf($element, data)
  return {
    _extend(row) {
      variable._giveTo(row)
      if (list?._options.noIndex) Object.assign(row, { $index: $context.$index })
    },
    _update(items, show) {
      if (list) list._update(items, show, { $element, $context, data })
      else show()
      variable._announce()
    },
  }
}
