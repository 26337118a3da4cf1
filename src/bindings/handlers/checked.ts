import { unmasked } from '../../lifecycle/unmasked.js'
import { computedContext } from '../../reactive/computed-context.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable, isWritableObservable, unwrap } from '../../reactive/observable.js'
import { addOrRemoveItem, peekObservable } from '../engine/collections.js'
import type { BindingHandler } from '../engine/types.js'
import { watch } from '../engine/watcher.js'
import { writeValueToProperty } from '../providers/two-way.js'
import { pureComputed } from '../reactive/computed.js'
import { registerEventHandler } from './utils.js'

let names = 0

function giveUniqueName(element: HTMLInputElement): void {
  unmasked(element).name = `ko_unique_${++names}`
}

export const uniqueName: BindingHandler<unknown, HTMLInputElement> = {
  init(element, valueAccessor) {
    if (valueAccessor()) giveUniqueName(element)
  },
}

export const checkedValue: BindingHandler<unknown, HTMLInputElement> = {
  update(element, valueAccessor) {
    element.value = unwrap(valueAccessor()) as string
  },
}

/** Edits the array that `bound` is or holds. An observable array announces that itself; others are written. */
function editList(bound: unknown, edit: (list: unknown[]) => void): void {
  const holdsArray = isObservable(bound) && !('push' in bound && 'splice' in bound)
  const list = (holdsArray ? peekObservable(bound) : bound) as unknown[]
  edit(list)
  if (holdsArray && isWritableObservable(bound)) bound(list)
}

export const checked: BindingHandler<unknown, HTMLInputElement> = {
  after: ['value', 'attr'],

  init(element, valueAccessor, allBindings) {
    const isRadio = element.type === 'radio'
    if (!isRadio && element.type !== 'checkbox') return
    const isInList = !isRadio && Array.isArray(unwrap(valueAccessor()))
    /** What the element stands for when it is checked; `undefined` for a plain checkbox. */
    const ownValue = pureComputed(() => {
      if (allBindings.has('checkedValue')) return unwrap(allBindings.get('checkedValue'))
      if (isRadio || isInList) return allBindings.has('value') ? unwrap(allBindings.get('value')) : element.value
      return undefined
    })
    let knownValue: unknown

    const updateModel = (): void => {
      const { checked: isChecked } = element
      const value = ownValue()
      const bound = valueAccessor()
      if (isInList) {
        const old = knownValue
        knownValue = value
        editList(bound, (list) => {
          if (old === value || isChecked) addOrRemoveItem(list, value, isChecked)
          if (old !== value && isChecked) addOrRemoveItem(list, old, false)
        })
      } else if (isChecked || !isRadio) {
        const written = !isRadio && value === undefined ? isChecked : isChecked ? value : undefined
        writeValueToProperty(bound, allBindings, 'checked', written, true)
      }
    }

    if (isRadio && !element.name) giveUniqueName(element)
    registerEventHandler(element, 'click', updateModel)
    watch(element, () => {
      const value = ownValue()
      // When what a checked element stands for changes, the model follows.
      if (!computedContext.isInitial() && value !== knownValue && element.checked) outside(updateModel)
      knownValue = value
      const model = unwrap(valueAccessor())
      element.checked =
        isInList ? !!model && (model as unknown[]).indexOf(value) >= 0
        : !isRadio && value === undefined ? !!model
        : value === model
    })
  },
}
