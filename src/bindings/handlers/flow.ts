import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import { bindingEvent, notifyChildrenComplete } from '../engine/binding-event.js'
import type { BindingContext, ChildContextOptions } from '../engine/context.js'
import type { AllBindings, BindingHandler } from '../engine/types.js'
import { hasDependencies, watch } from '../engine/watcher.js'
import { cloneNodes } from '../nodes/runs.js'
import { virtualElements } from '../nodes/virtual-elements.js'
import { controlsDescendants } from './controls.js'
import { applyBindingsToDescendants } from './utils.js'

function aliasOptions(allBindings: AllBindings): ChildContextOptions {
  return { as: allBindings.get('as'), noChildContext: allBindings.get('noChildContext') }
}

/** A handler that shows its content, or not, by the truth of its value. */
function conditional(kind: 'if' | 'ifnot' | 'with'): BindingHandler {
  return {
    init(element, valueAccessor, allBindings, _, outerContext) {
      const alias = kind === 'with' ? aliasOptions(allBindings) : undefined
      // With a new `$data` the content is built anew. A mere alias is updated in place.
      const rebuilds = !!alias && !(alias.as && alias.noChildContext)
      const waitsForContent = allBindings.get('completeOn') === 'render'
      const isTracked = waitsForContent || allBindings.has('descendantsComplete')
      let context = outerContext
      let template: Node[] | undefined
      let wasShown: boolean | undefined

      const contextFor = (value: unknown): BindingContext => {
        const data = typeof value === 'function' ? value : valueAccessor
        return alias ? context.createChildContext(data, { ...alias, exportDependencies: rebuilds }) : context
      }

      watch(element, () => {
        const value = unwrap(valueAccessor())
        const shows = kind === 'ifnot' ? !value : !!value
        if (shows === wasShown && !rebuilds) return
        wasShown = shows
        if (isTracked) context = bindingEvent.startPossiblyAsyncContentBinding(element, context)
        const inner = shows && contextFor(value)
        const saved = template
        if (hasDependencies()) template ??= cloneNodes(virtualElements.childNodes(element), true)
        outside(() => {
          if (inner) {
            if (saved) virtualElements.setDomNodeChildren(element, cloneNodes(saved))
            applyBindingsToDescendants(inner, element)
          } else {
            virtualElements.emptyNode(element)
            if (!waitsForContent) notifyChildrenComplete(element)
          }
        })
      })
      return controlsDescendants()
    },
  }
}

export const flowHandlers: Record<string, BindingHandler> = {
  if: conditional('if'),
  ifnot: conditional('ifnot'),
  with: conditional('with'),
  let: {
    init(element, valueAccessor, _, __, context) {
      applyBindingsToDescendants(context.extend(valueAccessor as () => object), element)
      return controlsDescendants()
    },
  },
  using: {
    init(element, valueAccessor, allBindings, _, context) {
      applyBindingsToDescendants(context.createChildContext(valueAccessor, aliasOptions(allBindings)), element)
      return controlsDescendants()
    },
  },
}
