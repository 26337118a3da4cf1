import {
  batch, channel, type ComponentHost, each, effect, observable, onDispose, onMount, type Params, pureComputed,
  type View,
} from 'elko'
import { obey } from '../shared/commands.js'
import { inPageOf } from '../shared/page.js'
import { Card } from './card.js'
import { countDown } from './countdown.js'
import { FocusKeeper } from './focus.js'
import { visit } from './guest.js'
import type { params, ToastDismissal } from './params.js'
import { isInSight, modalOver, watchSight } from './sight.js'
import { type CheckedToast, checkId, checkToast, firstInLine, isError } from './toast.js'

/** The errors that an element still had when it was removed. It shows them if it comes back. */
const leftOver = new WeakMap<object, CheckedToast[]>()

export function Toasts(own: Params<typeof params>, { element }: ComponentHost): View {
  /** Shown or waiting, oldest first. */
  let toasts: CheckedToast[] = []
  const shown = observable<CheckedToast[]>([])
  const hasToasts = pureComputed(() => shown().length > 0)
  const isHovered = observable(false)
  const hasFocus = observable(false)
  const isPageHidden = observable(false)
  const isPaused = pureComputed(() => isHovered() || hasFocus() || isPageHidden())
  const focus = new FocusKeeper(element)
  /** The dialog that the toasts are shown in, while it shuts the element out. */
  const modal = observable<Element | undefined>(undefined)
  const looked = channel()
  let guest: HTMLElement | undefined

  function look(): void {
    const found = shown.peek().length ? modalOver(element!) : undefined
    // The dialog's owner has replaced its children.
    if (guest && !guest.isConnected) modal(undefined)
    if (found !== modal.peek()) modal(found)
    if (hasFocus.peek()) hasFocus(focus.isInside())
    looked.send()
  }

  function update(next: CheckedToast[], focusStaysInside = true): void {
    toasts = next
    const [before, due] = [shown.peek(), firstInLine(next, own.max.peek())]
    if (due.length === before.length && due.every((toast, index) => toast === before[index])) return
    const passFocusOn = focus.note(focusStaysInside)
    const settle = (): void => {
      passFocusOn()
      // No event tells of a pointer or a focus whose node was removed.
      hasFocus(focus.isInside())
      if (!shown.peek().length) isHovered(false)
    }
    batch(() => {
      shown(due)
      look()
    })
    settle()
    // In the page's own batch, the view has yet to follow.
    queueMicrotask(settle)
  }

  function remove(isGone: (toast: CheckedToast) => boolean, reason: ToastDismissal['reason'], byKeyboard = true): void {
    const gone = toasts.filter(isGone)
    // After a pointer's click the focus leaves the stack, where it would hold the other timers for good.
    update(toasts.filter((toast) => !isGone(toast)), byKeyboard)
    for (const toast of gone) own.dismissed.send({ ...toast, reason })
  }

  const hasId = (id: string) => (toast: CheckedToast): boolean => toast.id != null && `${toast.id}` === id

  obey(own.show, (input) => {
    const toast = checkToast(input)
    const earlier = toast.id == null ? -1 : toasts.findIndex(hasId(`${toast.id}`))
    toasts[earlier < 0 ? toasts.length : earlier] = toast
    update(toasts)
  })
  obey(own.dismiss, (id) => remove(hasId(checkId(id)), 'command'))
  own.clear.subscribe(() => remove(() => true, 'command'))
  own.max.subscribe(() => update(toasts))
  onMount(() => update([...leftOver.get(element!) ?? [], ...toasts]))
  onDispose(() => element && leftOver.set(element, toasts.filter(isError)))

  inPageOf(element, (page, signal) => {
    page.addEventListener('visibilitychange', () => isPageHidden(page.hidden), { signal })
    isPageHidden(page.hidden)
  })
  watchSight(element, hasToasts, look)
  effect(() => {
    const dialog = modal()
    isHovered(false)
    guest = dialog && visit(dialog, element!, () => stackView(true))
  })

  /** An error's time runs only while it is in sight at home, and starts again each time that it comes back. */
  function timeOut(toast: CheckedToast, card: HTMLElement): void {
    const duration = toast.duration ?? own.duration.peek()
    const isMissed = observable(false)
    if (isError(toast)) looked.subscribe(() => isMissed(!!modal.peek() || (card.isConnected && !isInSight(card))))
    effect(() => {
      if (isMissed()) return
      countDown(duration, isPaused, () => {
        look()
        if (!isMissed.peek()) remove((other) => other === toast, 'timeout')
      })
    })
  }

  function onFocusIn(event: FocusEvent): void {
    focus.entered(event)
    hasFocus(true)
  }

  // At home the live region is there from the start, since one that arrives with its text is not announced.
  function stackView(isGuest: boolean): View {
    const cardView = (toast: CheckedToast): View => (
      <Card
        toast={toast} announcesItself={isGuest} dismissLabel={own.dismissLabel}
        dismiss={(byKeyboard) => remove((other) => other === toast, 'user', byKeyboard)}
        mounted={(card) => isGuest || timeOut(toast, card)}
      />
    )
    return (
      <section
        part="region" data-placement={own.placement} aria-label={() => hasToasts() ? own.label() : undefined}
        popover={isGuest ? 'manual' : undefined} class={() => !isGuest && modal() ? 'away' : undefined}
      >
        <div
          class="stack" role="status" aria-live="polite" aria-atomic="false"
          onPointerEnter={() => isHovered(true)} onPointerLeave={() => isHovered(false)}
          onFocusIn={onFocusIn} onFocusOut={() => hasFocus(false)}
        >{each(shown, cardView)}</div>
      </section>
    )
  }

  return stackView(false)
}
