import { type ComponentHost, each, observable, onMount, type Params, pureComputed, show, type View } from 'elko'
import { type Choice, nextEnabled, readChoices } from '../shared/choices.js'
import { logicalKey } from '../shared/direction.js'
import { tabsOfChildren } from './children.js'
import type { params } from './params.js'
import { showOnly } from './react.js'

export function Tabs(own: Params<typeof params>, { element }: ComponentHost): View {
  const { selected, orientation, activation, label } = own
  const declared = pureComputed(() => readChoices(own.tabs(), 'elko-tabs', 'tabs', 'name'))
  const found = tabsOfChildren(element, () => !declared().length)
  const tabs = pureComputed(() => declared().length ? declared() : readChoices(found(), 'elko-tabs', 'tabs', 'name'))
  const enabled = (name: string | undefined): Choice | undefined =>
    tabs().find((tab) => tab.value === name && !tab.disabled)
  const shown = pureComputed(() => (enabled(selected()) ?? nextEnabled(tabs(), -1, 1))?.value)
  const unslotted = pureComputed(() => found().find(({ name }) => name === shown())?.unslotted ?? [])
  showOnly(element, unslotted)
  const focused = observable<string | undefined>(undefined)
  const tabStop = pureComputed(() => enabled(focused())?.value ?? shown())
  let strip: HTMLElement | undefined
  /** The name that last led to a tab. Any other may be waiting for a panel that has yet to arrive. */
  let honoured: string | undefined

  function settleSelection(): void {
    const name = shown()
    if (name === undefined || !element?.isConnected) return
    // Through the property, because filling in the default is not a change to tell the page of.
    if (!selected()) Object.assign(element, { selected: name })
    else if (selected() === honoured) selected(name)
    honoured = selected() === name ? name : undefined
    revealSelected()
  }

  /** Scrolls only the strip, where `scrollIntoView` would move the page too. */
  function revealSelected(): void {
    const tab = strip?.querySelector('[aria-selected=true]')?.getBoundingClientRect()
    if (!strip || !tab) return
    const box = strip.getBoundingClientRect()
    strip.scrollLeft += Math.max(0, tab.right - box.right) + Math.min(0, tab.left - box.left)
  }

  onMount(() => {
    settleSelection()
    // In a microtask, so that a page can replace the tabs and then the selection.
    pureComputed(() => [shown(), selected()]).subscribe(() => queueMicrotask(settleSelection))
  })

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return
    const at = [...strip!.children].indexOf(event.target as Element)
    const [back, forward] = orientation() === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']
    const moves: Record<string, [number, 1 | -1]> =
      { [back]: [at, -1], [forward]: [at, 1], Home: [-1, 1], End: [-1, -1] }
    const move = moves[logicalKey(event)]
    const next = move && nextEnabled(tabs(), ...move)
    if (!next) return
    event.preventDefault()
    ;(strip!.children[tabs().indexOf(next)] as HTMLElement).focus()
    if (activation() === 'automatic') selected(next.value)
  }

  const tabButton = (tab: () => Choice, index: () => number): View => (
    <button
      type="button" role="tab" id={() => `tab-${index()}`} aria-controls={() => `panel-${index()}`}
      part={() => tab().value === shown() ? 'tab selected' : 'tab'}
      aria-selected={() => tab().value === shown()} aria-disabled={() => tab().disabled || undefined}
      tabindex={() => tab().value === tabStop() ? 0 : -1}
      onFocus={() => focused(tab().value)} onBlur={() => focused(undefined)}
      onClick={() => tab().disabled || selected(tab().value)}
    >{() => tab().label}</button>
  )

  const panel = (tab: () => Choice, index: () => number): View => (
    <div
      role="tabpanel" part="panel" id={() => `panel-${index()}`} aria-labelledby={() => `tab-${index()}`}
      tabindex={0} hidden={() => tab().value !== shown()}
    ><slot name={() => tab().value === shown() && unslotted().length ? '' : tab().value} /></div>
  )

  return show(() => tabs().length, () => (
    <div class={['tabs', orientation]}>
      <div
        role="tablist" part="tablist" aria-label={() => label() || undefined} aria-orientation={orientation}
        onKeyDown={onKeyDown} ref={(node) => (strip = node)}
      >{each(tabs, tabButton, { key: 'value' })}</div>
      {each(tabs, panel, { key: 'value' })}
    </div>
  ), () => <div part="panel"><slot name={selected} /><slot /></div>)
}
