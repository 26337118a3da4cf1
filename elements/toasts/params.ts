import { command, event, prop } from 'elko'

export interface Toast {
  message: string
  /** The default is `info`. An `error` interrupts a screen reader. */
  type?: 'info' | 'success' | 'warning' | 'error'
  /** In milliseconds, in place of the element's. 0 keeps it until it is dismissed. */
  duration?: number
  /** Lets `dismiss` find it. A later toast with the same id takes its place. */
  id?: string | number
}

export interface ToastDismissal extends Toast {
  reason: 'timeout' | 'user' | 'command'
}

export const params = {
  /** How long a toast stays, in milliseconds. 0 keeps it until it is dismissed. */
  duration: prop.number(5000),
  /** How many toasts are shown at once. The rest wait their turn, errors first. */
  max: prop.number(5),
  /** Where in the window the stack is. */
  placement: prop.oneOf(['top-start', 'top', 'top-end', 'bottom-start', 'bottom', 'bottom-end'], 'bottom-end'),
  /** The accessible name of the stack. */
  label: prop.string('Notifications'),
  /** The accessible name of each toast's close button. */
  dismissLabel: prop.string('Dismiss'),
  /** Shows a message. */
  show: command<string | Toast>(),
  /** Removes the toast with this id. */
  dismiss: command<string | number>(),
  /** Removes every toast, shown or waiting. */
  clear: command(),
  /** A toast has gone. The detail is the toast, with the reason. */
  dismissed: event<ToastDismissal>(),
}
