import { getBindingHandler } from '../../bindings/engine/options.js'
import type { BindingHandler } from '../../bindings/engine/types.js'
import { watch } from '../../bindings/engine/watcher.js'
import { isElement } from '../../bindings/nodes/is-element.js'
import { outside } from '../../reactive/kernel/scope.js'
import { observable, unwrap } from '../../reactive/observable.js'
import { isBatchHook, type ListOptions } from '../handlers/rows.js'
import { listOptions } from '../syntax/each.js'
import { Animator, checkTransition } from './animator.js'
import { animateContent, Leavers } from './content.js'

/** Gives the accessor that a handler gets in place of its own. */
type Adapter = (element: HTMLElement, accessor: () => unknown, animator: Animator) => () => unknown

/** The old value leaves, and then the latest one enters. `hides` tells the values that show nothing. */
function lagging(normalize: (value: unknown) => unknown, hides?: (value: unknown) => boolean): Adapter {
  return (element, accessor, animator) => {
    if (!isElement(element)) throw Error('A transition of a value needs an element, not a comment')
    const shown = observable()
    let isFirst = true
    const show = (value: unknown): void => {
      shown(value)
      if (!hides?.(value)) animator._play(element, true)
    }
    watch(element, () => {
      const value = normalize(unwrap(accessor()))
      const isSame = shown.equalityComparer!(shown.peek(), value)
      outside(() => {
        if (isFirst) shown(value)
        else if (!isSame && hides?.(shown.peek())) show(value)
        else if (!isSame) animator._play(element, false, () => show(value))
        else if (animator._running.has(element)) animator._play(element, true)
      })
      isFirst = false
    })
    return () => shown()
  }
}

const rows: Adapter = (element, accessor, animator) => {
  const leavers = new Leavers(element, animator)
  // These declare all of Knockout's parameters, which is what tells them from TKO's hooks of the same names.
  const beforeRemove = (node: Node, _index: number, _item: unknown): void => leavers._add(node)
  return () => {
    const options = listOptions(accessor())
    const own = (options as ListOptions).afterAdd
    const isBatch = isBatchHook(own)
    const afterAdd = (node: Node, index: number, item: unknown): void => {
      if (isElement(node)) animator._play(node, true)
      if (!isBatch) own?.(node, index, item)
    }
    return { beforeRemove, ...options, afterAdd, _afterAddingAll: isBatch ? own : undefined }
  }
}

const content = lagging((value) => value)

/** The bindings whose own changes are animated. */
const ADAPTERS: Record<string, Adapter> = {
  text: content,
  html: content,
  visible: lagging(Boolean, (value) => !value),
  hidden: lagging(Boolean, (value) => !!value),
  foreach: rows,
  each: rows,
}

export const transition: BindingHandler = {
  allowVirtualElements: true,
  // The content that is there at first does not enter.
  after: ['if', 'ifnot', 'unless', 'else', 'elseif', 'with', 'template', 'component'],
  init(element, valueAccessor, allBindings) {
    checkTransition(valueAccessor())
    const isAdapted = Object.keys(ADAPTERS).some((name) => allBindings.has(name))
    if (!isAdapted) animateContent(element, new Animator(element, valueAccessor))
  },
}

/** The handler to run for `name` on one node that has a `transition` binding. */
export function withTransition(name: string, handler: BindingHandler): BindingHandler {
  if (!Object.hasOwn(ADAPTERS, name) || getBindingHandler('transition') !== transition) return handler
  let adapted: () => unknown
  return {
    after: handler.after,
    allowVirtualElements: handler.allowVirtualElements,
    init(element, accessor, allBindings, ...rest) {
      // Each has its own, so that a change of text does not call off a hiding.
      adapted = ADAPTERS[name]!(element, accessor, new Animator(element, () => allBindings.get('transition')))
      return handler.init?.(element, adapted, allBindings, ...rest)
    },
    update: (element, _, ...rest) => handler.update?.(element, adapted, ...rest),
  }
}
