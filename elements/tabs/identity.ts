// Which tab is which, from one reading of the children to the next.
import type { Choice } from '../shared/choices.js'

export interface KeyedTab extends Choice {
  /** Stays the same while its name may change. */
  key: unknown
}

export interface ChildTab extends KeyedTab {
  panels: Element[]
  /** Its name is only its index, which will pass to another panel. */
  isIndexed: boolean
  /** Where among the host's children its panels are, counted from 1, if they could not be given a slot. */
  unslotted: number[]
}

/** Gives each of `tabs` the key of the tab that it was `before`, if any. */
export function inheritKeys(tabs: ChildTab[], before: ChildTab[]): void {
  const [heirs, unclaimed] = [new Set(tabs), new Set(before)]
  const byName = new Map(before.map((tab) => [tab.value, tab]))
  const byPanel = new Map(before.map((tab) => [tab.panels[0], tab]))
  const rules: ((tab: ChildTab) => ChildTab | undefined)[] = [
    // A name from the page comes first, because a framework may reuse an element for another panel.
    ({ value, isIndexed }) => isIndexed || byName.get(value)?.isIndexed ? undefined : byName.get(value),
    ({ panels }) => byPanel.get(panels[0]),
    // A new element in the place of one that has gone.
    ({ value }) => byName.get(value),
  ]
  for (const find of rules) {
    for (const tab of heirs) {
      const earlier = find(tab)
      if (!earlier || !unclaimed.delete(earlier)) continue
      tab.key = earlier.key
      heirs.delete(tab)
    }
  }
}
