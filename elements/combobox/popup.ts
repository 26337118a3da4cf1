import { type Observable, onDispose } from 'elko'

const GAP = 4
const MARGIN = 8
/** With less room than this below the field, the popup goes to the roomier side. */
const WANTED_HEIGHT = 200

/**
 * Shows `popup` beside `anchor` while `isOpen`, in the top layer, where no ancestor's overflow clips it. So it is
 * closed when the anchor scrolls out of sight.
 */
export function floatBeside(popup: HTMLElement, anchor: HTMLElement, isOpen: Observable<boolean>): void {
  let cancelFrame: (() => void) | undefined
  // A DOM made for tests may have none.
  const sight = globalThis.IntersectionObserver && new IntersectionObserver((entries) => {
    if (!entries.at(-1)!.isIntersecting) isOpen(false)
  })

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

  function stop(): void {
    cancelFrame?.()
    sight?.takeRecords()
    sight?.disconnect()
  }

  function setOpen(open: boolean): void {
    stop()
    if (!popup.isConnected) return
    popup.togglePopover?.(open)
    if (!open) return
    // An arrow key, unlike typing, does not bring the field back into sight.
    anchor.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
    sight?.observe(anchor)
    follow()
  }

  // It is open already if the visitor typed before hydration.
  if (isOpen.peek()) setOpen(true)
  isOpen.subscribe(setOpen)
  onDispose(stop)
}
