import type { Linked } from './addresses.js'
import type { Doc } from './doc.js'
import type { Group } from './navigation.js'

/** What every page may draw on. */
export interface Site {
  /** The README comes first. */
  docs: Doc[]
  navigation: Group[]
  linked: Linked
}
