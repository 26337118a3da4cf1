import { each, onMount, pureComputed, selector, type View } from 'elko'
import type { Choice } from '../shared/choices.js'
import { Icon } from '../shared/icon.js'
import type { ComboboxState } from './state.js'
import { OptionWindow } from './window.js'

interface ListboxParams {
  state: ComboboxState
  value: () => string
  name: () => string
}

interface Row extends Choice {
  index: number
}

export function Listbox({ state, value, name }: ListboxParams): View {
  const { activeIndex, matches: { status } } = state
  const list = pureComputed(() => state.isOpen() ? state.matches.list() : [])
  const range = new OptionWindow(list, () => box)
  const rows = pureComputed((): Row[] => {
    const [start, end, active] = [range.start(), range.end(), activeIndex()]
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset)
    // The input refers to the active option, wherever the user has scrolled to.
    if (active >= 0 && active < start) indexes.unshift(active)
    if (active >= end) indexes.push(active)
    return indexes.map((index) => ({ ...list()[index]!, index }))
  })
  const [isActiveAt, isValue] = [selector(activeIndex), selector(value)]
  const hasActive = pureComputed(() => activeIndex() >= 0)
  const spacers = (): Record<string, number> | undefined => {
    const count = list().length
    return count ? { '--_count': count, '--_above': range.start(), '--_below': count - range.end() } : undefined
  }
  let box: HTMLElement

  onMount(() => {
    state.draft.subscribe(() => range.rewind())
    state.isOpen.subscribe(() => range.rewind())
    // In a microtask, when the options have been rendered and the popup shown.
    list.subscribe(() => queueMicrotask(() => range.keepPlace()))
    activeIndex.subscribe(() => queueMicrotask(() => hasActive() && range.reveal(activeIndex())))
  })

  function optionView(row: () => Row): View {
    const isActive = (): boolean => isActiveAt(row().index)
    const isChosen = (): boolean => isValue(row().value)
    return (
      <div
        role="option" id={() => `option-${row().index}`}
        part={() => `option${isActive() ? ' active' : ''}${isChosen() ? ' selected' : ''}`}
        aria-selected={() => hasActive() ? isActive() : isChosen()}
        aria-disabled={() => row().disabled || undefined}
        aria-posinset={() => row().index + 1} aria-setsize={() => list().length}
        onClick={() => row().disabled || state.choose(row())}
      ><span>{() => row().label}</span>{() => isChosen() && <Icon path="M3 8.5l3.5 3.5L13 4.5" />}</div>
    )
  }

  return (
    <div
      role="listbox" id="listbox" part="listbox" tabindex={-1} aria-label={name} hidden={() => !list().length}
      aria-busy={() => status() === 'loading'} style={spacers}
      onScroll={() => range.followScroll()} ref={(node) => (box = node)}
    >{each(rows, optionView, { key: 'value' })}</div>
  )
}
