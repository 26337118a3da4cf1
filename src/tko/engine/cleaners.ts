import { options } from '../../bindings/engine/options.js'
import { domNodeDisposal as builtIn } from '../../bindings/nodes/disposal.js'

type Cleaner = (node: Node) => unknown

const cleaners: Cleaner[] = []

export const cleanerMembers = {
  otherNodeCleanerFunctions: cleaners,

  /** Has `cleaner` called for each node that is cleaned. */
  addCleaner(cleaner: (node: Node) => unknown): void {
    if (typeof cleaner !== 'function') throw TypeError(`elko: addCleaner needs a function, not ${cleaner}`)
    cleaners.push(cleaner)
  },

  removeCleaner(cleaner: (node: Node) => unknown): void {
    const index = cleaners.indexOf(cleaner)
    if (index >= 0) cleaners.splice(index, 1)
  },
}

export const domNodeDisposal = builtIn as typeof builtIn & typeof cleanerMembers

export function runCleaners(node: Node): void {
  // A copy, since a cleaner may remove itself.
  if (cleaners.length) for (const cleaner of [...cleaners]) cleaner(node)
  options.cleanExternalData?.(node)
}
