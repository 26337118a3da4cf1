// What stands between the toasts and the user.
import { effect } from 'elko'
import { inPageOf } from '../shared/page.js'
import { innermost, outwardsFrom } from '../shared/tree.js'
import { unmasked } from '../shared/unmasked.js'

const LOOK_EVERY = 200

/** A DOM made for tests has no layout, and nothing there is in the way. */
const hasLayout = (page: Document): boolean => !!page.elementFromPoint && page.documentElement.clientWidth > 0

/** The modal dialog that shuts `element` out. No API names the top one, but only it takes the focus or the pointer. */
export function modalOver(element: Element): Element | undefined {
  const page = element.ownerDocument
  if (!hasLayout(page)) return undefined
  const around = (inner: Element | null, selector: string): Element | undefined =>
    outwardsFrom(inner).find((node) => unmasked(node).matches(selector))
  const focused = innermost(page, (root) => root.activeElement)
  const modal =
    around(focused, ':modal')
    ?? around(innermost(page, (root) => root.elementFromPoint(0, 0)), ':modal')
    ?? around(focused, '[aria-modal=true]')
  return modal && !outwardsFrom(element).includes(modal) ? modal : undefined
}

/** False if `toast` is hidden, inert, covered or out of the window. */
export function isInSight(toast: Element): boolean {
  if (!hasLayout(toast.ownerDocument)) return true
  const { x, y, width, height } = toast.getBoundingClientRect()
  return toast.contains((toast.getRootNode() as ShadowRoot).elementFromPoint(x + width / 2, y + height / 2))
}

/** Calls `look` whenever that may have changed, while `isWanted`. */
export function watchSight(element: Element | undefined, isWanted: () => boolean, look: () => void): void {
  inPageOf(element, (page) => effect((signal) => {
    if (!isWanted() || !hasLayout(page)) return
    for (const type of ['focusin', 'close']) page.addEventListener(type, look, { capture: true, signal })
    // No event leaves a shadow root when a dialog opens there.
    const timer = setInterval(look, LOOK_EVERY)
    signal.addEventListener('abort', () => clearInterval(timer))
  }))
}
