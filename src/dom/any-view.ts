import { setRootMounter } from './mounted-root.js'
import { mountRange } from './range.js'
import { useSentences } from './sentences.js'

/** Lets the view of an element, or one that is given to `render`, be more than one element. */
export function useAnyView(): void {
  setRootMounter(mountRange)
  useSentences()
}
