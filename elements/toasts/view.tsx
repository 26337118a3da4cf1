import {
  type ComponentHost, each, effect, observable, observableArray, onMove, type Params, pureComputed, type View,
} from 'elko'
import { activeBeside } from '../shared/focus.js'
import { obey } from '../shared/commands.js'
import { Icon } from '../shared/icon.js'
import { unmasked } from '../shared/unmasked.js'
import { countDown } from './countdown.js'
import type { params, ToastDismissal } from './params.js'
import { type CheckedToast, checkId, checkToast } from './toast.js'

const RING = 'M8 1a7 7 0 0 0 0 14A7 7 0 0 0 8 1'
const ICONS = {
  info: `${RING}M8 7.5v4M8 4.75v.01`,
  success: `${RING}M5 8.25l2 2 4-4.25`,
  warning: 'M8 1.5l7 13H1zM8 6.5v3M8 12v.01',
  error: `${RING}M5.75 5.75l4.5 4.5m0-4.5l-4.5 4.5`,
}

export function Toasts(own: Params<typeof params>, { element }: ComponentHost): View {
  const toasts = observableArray<CheckedToast>([])
  const shown = pureComputed(() => toasts().slice(0, Math.max(1, own.max())))
  const isHovered = observable(false)
  const hasFocus = observable(false)
  const isPageHidden = observable(false)
  const isPaused = pureComputed(() => isHovered() || hasFocus() || isPageHidden())
  let stack: HTMLElement
  let focusOrigin: HTMLElement | null = null
  let serial = 0

  const page = observable(element?.ownerDocument)
  onMove(() => page(element!.ownerDocument))
  effect((signal) => {
    const document = page()!
    document.addEventListener('visibilitychange', () => isPageHidden(document.hidden), { signal })
    isPageHidden(document.hidden)
  })

  /** Removing what has the focus would drop a keyboard user at the top of the page. */
  function keepingFocus(change: () => void, staysInside: boolean): void {
    const buttons = (): HTMLElement[] => [...stack.querySelectorAll('button')]
    const focusedAt = (): number => buttons().indexOf(activeBeside(stack) as HTMLElement)
    const at = focusedAt()
    change()
    if (at >= 0 && focusedAt() < 0) {
      const neighbour = staysInside ? (buttons()[at] ?? buttons().at(-1)) : undefined
      unmasked(neighbour ?? focusOrigin)?.focus({ preventScroll: true })
    }
    // No event tells of a pointer or a focus whose node was removed.
    hasFocus(focusedAt() >= 0)
    if (toasts().length) return
    isHovered(false)
    focusOrigin = null
  }

  function remove(gone: CheckedToast[], reason: ToastDismissal['reason'], staysInside = true): void {
    keepingFocus(() => toasts(toasts().filter((toast) => !gone.includes(toast))), staysInside)
    for (const toast of gone) own.dismissed.send({ ...toast, reason })
  }

  const withId = (id: string): CheckedToast[] => toasts().filter((toast) => toast.id != null && `${toast.id}` === id)

  obey(own.show, (input) => {
    const toast = checkToast(input)
    const [earlier] = toast.id == null ? [] : withId(`${toast.id}`)
    keepingFocus(() => earlier ? toasts.replace(earlier, toast) : toasts.push(toast), true)
  })
  obey(own.dismiss, (id) => remove(withId(checkId(id)), 'command'))
  own.clear.subscribe(() => remove(toasts(), 'command'))

  function onFocusIn({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !stack.contains(relatedTarget as Node)) focusOrigin = relatedTarget as HTMLElement
    hasFocus(true)
  }

  function toastView(toast: CheckedToast): View {
    const messageId = `message-${++serial}`
    countDown(toast.duration ?? own.duration.peek(), isPaused, () => remove([toast], 'timeout'))
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return
      // Or a dialog around the element would close too.
      event.preventDefault()
      event.stopPropagation()
      remove([toast], 'user')
    }
    // After a pointer's click the focus leaves the stack, where it would hold the other timers for good.
    const onClick = (event: MouseEvent): void => remove([toast], 'user', !event.detail)
    return (
      <div class={['toast', toast.type]} part={`toast ${toast.type}`} onKeyDown={onKeyDown}>
        <span part="icon"><Icon path={ICONS[toast.type]} /></span>
        <div part="message" id={messageId} role={toast.type === 'error' && 'alert'}>{toast.message}</div>
        <button
          type="button" part="dismiss" aria-label={own.dismissLabel} aria-describedby={messageId} onClick={onClick}
        ><Icon path="M4 4l8 8m0-8l-8 8" /></button>
      </div>
    )
  }

  // The live region is there from the start, since one that arrives with its text is not announced.
  return (
    <section part="region" data-placement={own.placement} aria-label={() => shown().length ? own.label() : undefined}>
      <div
        class="stack" role="status" aria-live="polite" aria-atomic="false" ref={(node) => (stack = node)}
        onPointerEnter={() => isHovered(true)} onPointerLeave={() => isHovered(false)}
        onFocusIn={onFocusIn} onFocusOut={() => hasFocus(false)}
      >{each(shown, toastView)}</div>
    </section>
  )
}
