import { onDispose, type ReadonlyObservable } from 'elko'

const GAP = 4
const MARGIN = 8
/** With less room than this below the field, the popup goes to the roomier side. */
const WANTED_HEIGHT = 200

/** Shows `popup` beside `anchor` while `isOpen`, in the top layer, where no ancestor's overflow clips it. */
export function floatBeside(popup: HTMLElement, anchor: HTMLElement, isOpen: ReadonlyObservable<boolean>): void {
  let cancelFrame: (() => void) | undefined

  // At each frame, because no event tells of every scroll and reflow that can move the anchor.
  function follow(): void {
    const view = anchor.ownerDocument.defaultView
    if (!view?.requestAnimationFrame) return
    const { visualViewport, innerHeight } = view
    const { top, bottom, left, width } = anchor.getBoundingClientRect()
    const floor = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight
    const isAbove = floor - bottom < WANTED_HEIGHT && top > floor - bottom
    popup.style.setProperty('--_room', `${(isAbove ? top : floor - bottom) - GAP - MARGIN}px`)
    Object.assign(popup.style, {
      left: `${left}px`,
      width: `${width}px`,
      top: `${isAbove ? top - GAP : bottom + GAP}px`,
      translate: isAbove ? '0 -100%' : '',
    })
    const frame = view.requestAnimationFrame(follow)
    cancelFrame = () => view.cancelAnimationFrame(frame)
  }

  function setOpen(open: boolean): void {
    cancelFrame?.()
    if (!popup.isConnected) return
    popup.togglePopover?.(open)
    if (open) follow()
  }

  // It is open already if the visitor typed before hydration.
  if (isOpen.peek()) setOpen(true)
  isOpen.subscribe(setOpen)
  onDispose(() => cancelFrame?.())
}
