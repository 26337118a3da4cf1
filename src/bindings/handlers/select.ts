import { computedContext } from '../../reactive/computed-context.js'
import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import { notifyChildrenComplete } from '../engine/binding-event.js'
import { asList, withoutDestroyed } from '../engine/collections.js'
import type { AllBindings, BindingHandler } from '../engine/types.js'
import { selectExtensions } from '../nodes/select-values.js'
import { writeValueToProperty } from '../providers/two-way.js'
import { controlsDescendants } from './controls.js'
import { registerEventHandler, setDomNodeChildrenFromArrayMapping, setTextContent, triggerEvent } from './utils.js'
import { afterOptions, laterWatcher } from './value.js'

/** Stands for the caption among the items. */
const caption = {}

function selectedValues(select: HTMLSelectElement): unknown[] {
  return [...select.options].filter((option) => option.selected).map((option) => selectExtensions.readValue(option))
}

/** Applies `optionsText` or `optionsValue`, which is a function or a property's name. */
function pick(item: unknown, picker: unknown, otherwise: unknown): unknown {
  if (typeof picker === 'function') return picker(item)
  return typeof picker === 'string' ? (item as Record<string, unknown>)[picker] : otherwise
}

function fillOption(option: HTMLOptionElement, item: unknown, allBindings: AllBindings): void {
  const value = pick(item, allBindings.get('optionsValue'), item)
  selectExtensions.writeValue(option, unwrap(value))
  setTextContent(option, pick(item, allBindings.get('optionsText'), value))
}

export const options: BindingHandler<unknown, HTMLSelectElement> = {
  init(select) {
    if (select.localName !== 'select') throw Error('options binding applies only to SELECT elements')
    while (select.length) select.remove(0)
    return controlsDescendants()
  },

  update(select, valueAccessor, allBindings) {
    const { multiple } = select
    const scrollTop = multiple && select.length ? select.scrollTop : 0
    const given = unwrap(valueAccessor())
    // Then the model decides what is selected, and not what was selected before.
    const modelLeads = allBindings.get('valueAllowUnset') && allBindings.has('value')
    const all = asList(given)
    const items = allBindings.get('optionsIncludeDestroyed') ? Array.from(all) : withoutDestroyed(all)
    if (given && unwrap(allBindings.get('optionsCaption')) != null) items.unshift(caption)
    let wasSelected = modelLeads ? [] : selectedValues(select)
    /** Whether one option is being rendered again, after this update, because something that it shows has changed. */
    let isRefresh = false

    const render = (item: unknown, _: unknown, [old]: Node[]): Node[] => {
      if (old) {
        isRefresh = true
        const counts = !modelLeads && (old as HTMLOptionElement).selected
        wasSelected = counts ? [selectExtensions.readValue(old as Element)] : []
      }
      const option = select.ownerDocument.createElement('option')
      if (item === caption) {
        setTextContent(option, allBindings.get('optionsCaption'))
        selectExtensions.writeValue(option, undefined)
      } else {
        fillOption(option, item, allBindings)
      }
      return [option]
    }

    const afterRender = allBindings.get('optionsAfterRender')
    const afterAdding = (item: unknown, nodes: Node[]): void => {
      const option = nodes[0] as HTMLOptionElement
      if (isRefresh && modelLeads) {
        notifyChildrenComplete(select)
      } else if (wasSelected.length) {
        const isSelected = (option.selected = wasSelected.includes(selectExtensions.readValue(option)))
        if (isRefresh && !isSelected) triggerEvent(select, 'change')
      }
      if (typeof afterRender === 'function') afterRender(option, item === caption ? undefined : item)
    }

    // Removed last, or the browser would select another option in between.
    const beforeRemove = (option: Node): unknown => select.removeChild(option)
    setDomNodeChildrenFromArrayMapping(select, items, render, { beforeRemove }, afterAdding)

    const isInitial = computedContext.isInitial()
    outside(() => {
      const now = selectedValues(select)
      const differs = now.length !== wasSelected.length || now[0] !== wasSelected[0]
      if (!modelLeads && (multiple ? now.length < wasSelected.length : differs)) triggerEvent(select, 'change')
      if (modelLeads || isInitial) notifyChildrenComplete(select)
    })
    if (scrollTop && Math.abs(scrollTop - select.scrollTop) > 20) select.scrollTop = scrollTop
  },
}

export const selectedOptions: BindingHandler<unknown, HTMLSelectElement> = {
  // Magento adds to it.
  after: [],

  init(select, valueAccessor, allBindings) {
    if (select.localName !== 'select') throw Error('selectedOptions binding applies only to SELECT elements')
    const updateModel = (): void => {
      writeValueToProperty(valueAccessor(), allBindings, 'selectedOptions', selectedValues(select))
    }
    const updateView = (): void => {
      const values = unwrap(valueAccessor()) as ArrayLike<unknown> | undefined
      if (!values || typeof values.length !== 'number') return
      const { scrollTop } = select
      const wanted = new Set(Array.from(values))
      for (const option of select.options) {
        const isWanted = wanted.has(selectExtensions.readValue(option))
        if (option.selected !== isWanted) option.selected = isWanted
      }
      select.scrollTop = scrollTop
    }
    const makeView = laterWatcher(select, updateView)
    const start = (): void => {
      registerEventHandler(select, 'change', updateModel)
      makeView()._start()
    }
    afterOptions(select, start, updateModel)
  },
  // Plugins that wrap this handler call it.
  update() {},
}
