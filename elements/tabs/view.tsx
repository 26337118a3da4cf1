import {
  channel, type ComponentHost, each, observable, onMount, type Params, pureComputed, show, type View,
} from 'elko'
import { type Choice, nextEnabled, readChoices } from '../shared/choices.js'
import { logicalKey } from '../shared/direction.js'
import { unmasked } from '../shared/unmasked.js'
import { tabsOfChildren } from './children.js'
import { focusRescuer } from './focus.js'
import type { ChildTab, KeyedTab } from './identity.js'
import { followLinks } from './links.js'
import type { params } from './params.js'
import { showOnly } from './react.js'

export function Tabs(own: Params<typeof params>, { element }: ComponentHost): View {
  const { selected, orientation, activation, label } = own
  const declared = pureComputed(() =>
    readChoices(own.tabs(), 'elko-tabs', 'tabs', 'name').map((tab) => ({ ...tab, key: tab.value })))
  const found = tabsOfChildren(element, { isWanted: () => !declared().length, selected, changed: followPanel })
  const tabs = pureComputed((): KeyedTab[] => declared().length ? declared() : found())
  const enabled = (name: string | undefined): Choice | undefined =>
    tabs().find((tab) => tab.value === name && !tab.disabled)
  const shown = pureComputed(() => (enabled(selected()) ?? nextEnabled(tabs(), -1, 1))?.value)
  const unslotted = pureComputed(() => found().find(({ value }) => value === shown())?.unslotted ?? [])
  showOnly(element, unslotted)
  const focused = observable<unknown>(undefined)
  const tabStop = pureComputed(() => tabs().find((tab) => tab.key === focused() && !tab.disabled)?.value ?? shown())
  const rescueFocus = focusRescuer(element)
  /** The user has chosen a tab. */
  const chosen = channel()
  let strip: HTMLElement | undefined
  /** The name that last led to a tab. Any other may be waiting for a panel that has yet to arrive. */
  let honoured: string | undefined

  /** Keeps the selection on its panel, whose name may have changed or passed to another. */
  function followPanel(before: ChildTab[], now: ChildTab[]): void {
    const name = selected.peek()
    const was = before.find(({ value }) => value === name)
    const heir = was && (now.find(({ key }) => key === was.key) ?? nextEnabled(now, -1, 1))
    if (!heir) return
    if (heir.value !== name) selected(heir.value)
    // The name is the same, so the prop fires nothing, but the panel is another.
    else if (heir.key !== was.key) queueMicrotask(announceSelection)
  }

  function announceSelection(): void {
    element!.dispatchEvent(new CustomEvent('selected-changed', { detail: selected(), bubbles: true }))
  }

  function choose(name: string): void {
    chosen.send()
    selected(name)
  }

  function openPanel(child: Element): boolean {
    const name = found().find(({ panels }) => panels.includes(child))?.value ?? unmasked(child).slot
    const wasHidden = name !== shown()
    if (!enabled(name)) return false
    // The default is filled in without an event.
    if (wasHidden || selected()) selected(name)
    return wasHidden
  }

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
    strip.scrollTop += Math.max(0, tab.bottom - box.bottom) + Math.min(0, tab.top - box.top)
  }

  followLinks(element, openPanel, { tabs, chosen })
  onMount(() => {
    settleSelection()
    // In a microtask, so that a page can replace the tabs and then the selection.
    pureComputed(() => [shown(), selected()]).subscribe(() => queueMicrotask(settleSelection))
    pureComputed(() => [shown(), tabs()]).subscribe(() => queueMicrotask(rescueFocus))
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
    if (activation() === 'automatic') choose(next.value)
  }

  const tabButton = (tab: () => KeyedTab, index: () => number): View => (
    <button
      type="button" role="tab" id={() => `tab-${index()}`} aria-controls={() => `panel-${index()}`}
      part={() => tab().value === shown() ? 'tab selected' : 'tab'}
      aria-selected={() => tab().value === shown()} aria-disabled={() => tab().disabled || undefined}
      tabindex={() => tab().value === tabStop() ? 0 : -1}
      onFocus={() => focused(tab().key)} onBlur={() => focused(undefined)}
      onClick={() => tab().disabled || choose(tab().value)}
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
      >{each(tabs, tabButton, { key: 'key' })}</div>
      {each(tabs, panel, { key: 'key' })}
    </div>
  ), () => <div part="panel"><slot name={selected} /><slot /></div>)
}
