import type { View } from 'elko'
import { Icon } from '../shared/icon.js'
import type { CheckedToast } from './toast.js'

const RING = 'M8 1a7 7 0 0 0 0 14A7 7 0 0 0 8 1'
const ICONS = {
  info: `${RING}M8 7.5v4M8 4.75v.01`,
  success: `${RING}M5 8.25l2 2 4-4.25`,
  warning: 'M8 1.5l7 13H1zM8 6.5v3M8 12v.01',
  error: `${RING}M5.75 5.75l4.5 4.5m0-4.5l-4.5 4.5`,
}

interface CardParams {
  toast: CheckedToast
  /** Its live region has only just come, and so would not announce it. */
  announcesItself: boolean
  dismissLabel: () => string
  dismiss: (byKeyboard: boolean) => void
  mounted: (card: HTMLElement) => void
}

let serial = 0

export function Card({ toast: { type, message }, announcesItself, dismissLabel, dismiss, mounted }: CardParams): View {
  const messageId = `message-${++serial}`

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    // Or a dialog around it would close too.
    event.preventDefault()
    event.stopPropagation()
    dismiss(true)
  }

  return (
    <div class={['toast', type]} part={`toast ${type}`} onKeyDown={onKeyDown} ref={mounted}>
      <span part="icon"><Icon path={ICONS[type]} /></span>
      <div
        part="message" id={messageId} role={(type === 'error' || announcesItself) && 'alert'}
        aria-live={type !== 'error' && announcesItself ? 'polite' : undefined}
      >{message}</div>
      <button
        type="button" part="dismiss" aria-label={dismissLabel} aria-describedby={messageId}
        onClick={({ detail }) => dismiss(!detail)}
      ><Icon path="M4 4l8 8m0-8l-8 8" /></button>
    </div>
  )
}
