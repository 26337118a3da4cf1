import { each, observable, onMount, pureComputed, selector, type View } from 'elko'
import type { Choice } from '../shared/choices.js'
import { Icon } from '../shared/icon.js'
import type { ComboboxState } from './state.js'

/** A long list is rendered this many options at a time, as it is scrolled or walked. */
const PAGE = 100

interface ListboxParams {
  state: ComboboxState
  value: () => string
  name: () => string
}

export function Listbox({ state, value, name }: ListboxParams): View {
  const { activeIndex, matches: { list, status } } = state
  const pages = observable(1)
  const count = pureComputed(() => state.isOpen() ? Math.max(pages(), Math.ceil((activeIndex() + 2) / PAGE)) * PAGE : 0)
  const rendered = pureComputed(() => list().slice(0, count()))
  const [isActiveAt, isValue] = [selector(activeIndex), selector(value)]
  const hasActive = pureComputed(() => activeIndex() >= 0)
  let box: HTMLElement

  onMount(() => {
    state.draft.subscribe(() => {
      pages(1)
      box.scrollTop = 0
    })
    // In a microtask, when the option has been rendered and the popup shown.
    activeIndex.subscribe(() => queueMicrotask(() => box.children[activeIndex()]?.scrollIntoView?.({ block: 'nearest' })))
  })

  function onScroll(): void {
    if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight && count() < list().length) pages(count() / PAGE + 1)
  }

  function optionView(option: () => Choice, index: () => number): View {
    const isActive = (): boolean => isActiveAt(index())
    const isChosen = (): boolean => isValue(option().value)
    return (
      <div
        role="option" id={() => `option-${index()}`}
        part={() => `option${isActive() ? ' active' : ''}${isChosen() ? ' selected' : ''}`}
        aria-selected={() => hasActive() ? isActive() : isChosen()}
        aria-disabled={() => option().disabled || undefined}
        aria-posinset={() => index() + 1} aria-setsize={() => list().length}
        onClick={() => option().disabled || state.choose(option())}
      ><span>{() => option().label}</span>{() => isChosen() && <Icon path="M3 8.5l3.5 3.5L13 4.5" />}</div>
    )
  }

  return (
    <div
      role="listbox" id="listbox" part="listbox" tabindex={-1} aria-label={name} hidden={() => !rendered().length}
      aria-busy={() => status() === 'loading'} onScroll={onScroll} ref={(node) => (box = node)}
    >{each(rendered, optionView, { key: 'value' })}</div>
  )
}
