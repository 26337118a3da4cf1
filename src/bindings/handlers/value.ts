import { setReportingTimeout } from '../../reactive/extenders/async-errors.js'
import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import { bindNode } from '../engine/bind-node.js'
import { bindingEvent } from '../engine/binding-event.js'
import { knockoutEnvironment, toContext } from '../engine/context.js'
import { replaceable } from '../engine/options.js'
import type { BindingHandler } from '../engine/types.js'
import { watch, Watcher } from '../engine/watcher.js'
import { isCheckable } from '../nodes/events.js'
import { selectExtensions } from '../nodes/select-values.js'
import { contextFor } from '../nodes/state.js'
import { writeValueToProperty } from '../providers/two-way.js'
import { registerEventHandler } from './utils.js'

/** Calls `start` when the options of `select` have first been rendered, and `again` each later time. */
export function afterOptions(select: Node, start: () => void, again: () => void): void {
  let hasStarted = false
  const hear = (): void => {
    const next = hasStarted ? again : start
    hasStarted = true
    next()
  }
  bindingEvent.subscribe(select, 'childrenComplete', hear, undefined, { notifyImmediately: true })
}

/**
 * Gives the watcher of a field's value when it is time to start it. One made while the options are rendered always runs
 * after them. Under `deferUpdates` it is made now, since Knockout then goes by the order of the writes.
 */
export function laterWatcher(element: Node, updateView: () => void): () => Watcher {
  const early = replaceable.options.deferUpdates && new Watcher(updateView, element)
  return () => early || new Watcher(updateView, element)
}

export const value: BindingHandler<unknown, HTMLInputElement> = {
  // Plugins add to it.
  after: [],

  init(element, valueAccessor, allBindings) {
    if (isCheckable(element)) {
      const context = contextFor(element) ?? toContext(knockoutEnvironment, undefined)
      return void outside(() => bindNode(element, context, { checkedValue: valueAccessor }))
    }
    const isSelect = element.localName === 'select'
    /** Set between an `after…` event and the write that follows it. */
    let valueBeforeEvent: unknown = null
    let view: Watcher | undefined
    const shownValue = (): unknown => selectExtensions.readValue(element)

    const updateModel = (): void => {
      valueBeforeEvent = null
      writeValueToProperty(valueAccessor(), allBindings, 'value', shownValue())
    }

    const updateView = (): void => {
      const wanted = unwrap(valueAccessor())
      if (element.type === 'file') {
        // A script may only clear a file input.
        if (wanted == null || wanted === '') element.value = ''
        else outside(updateModel)
      } else if (valueBeforeEvent !== null && wanted === valueBeforeEvent) {
        // Writing now would undo the keystroke that is on its way.
        setReportingTimeout(updateView, 0)
      } else if (wanted === undefined || wanted !== shownValue()) {
        const allowUnset = isSelect && allBindings.get<boolean>('valueAllowUnset')
        selectExtensions.writeValue(element, wanted, allowUnset)
        // A select that lacks the value keeps its own, and the model has to agree with it.
        if (isSelect && !allowUnset && wanted !== shownValue()) outside(updateModel)
      }
    }

    const updateModelSoon = (): void => {
      valueBeforeEvent = shownValue()
      setReportingTimeout(updateModel, 0)
    }

    for (const type of new Set([allBindings.get<string | string[]>('valueUpdate') || []].flat())) {
      if (type.startsWith('after')) registerEventHandler(element, type.slice('after'.length), updateModelSoon)
      else if (type !== 'change') registerEventHandler(element, type, updateModel)
    }

    const takeChange = (): void => {
      // When new options change the selection, a value that was written meanwhile goes first.
      if (isSelect) view?._refresh()
      if (view) updateModel()
    }

    // A select listens before its options are there, so that the handlers bound after this one see the new value.
    registerEventHandler(element, 'change', takeChange)
    const makeView = laterWatcher(element, updateView)
    const start = (): void => {
      view = makeView()
      view._start()
    }
    const reconcile = (): void => (allBindings.get('valueAllowUnset') ? updateView() : takeChange())
    if (isSelect) afterOptions(element, start, reconcile)
    else start()
  },
  // Plugins that wrap this handler call it.
  update() {},
}

export const textInput: BindingHandler<unknown, HTMLInputElement> = {
  init(element, valueAccessor, allBindings) {
    let known = element.value
    const updateModel = (): void => {
      if (known === element.value) return
      known = element.value
      writeValueToProperty(valueAccessor(), allBindings, 'textInput', known)
    }
    for (const type of ['input', 'change', 'blur']) registerEventHandler(element, type, updateModel)
    watch(element, () => {
      const wanted = unwrap(valueAccessor()) ?? ''
      if (element.value !== wanted) {
        element.value = wanted as string
        known = element.value
      }
    })
  },
}

export const textinput: BindingHandler = { preprocess: (text, _, addBinding) => addBinding('textInput', text) }
