import { defineElement } from 'elko'
import { theme } from '../shared/theme.js'
import { params } from './params.js'
import { styles } from './styles.js'
import { Toasts } from './view.js'

export type { Toast, ToastDismissal } from './params.js'

/**
 * A stack of short messages at an edge of the window, which screen readers announce.
 *
 * @csspart region - The stack, which is fixed to the window.
 * @csspart toast - Each toast. It also has its type as a part.
 * @csspart info - A toast of this type.
 * @csspart success - A toast of this type.
 * @csspart warning - A toast of this type.
 * @csspart error - A toast of this type.
 * @csspart icon - The sign of a toast's type.
 * @csspart message - A toast's text.
 * @csspart dismiss - The button that closes a toast.
 * @cssprop [--elko-background=Canvas] - The colour behind a toast's text.
 * @cssprop [--elko-color=CanvasText] - The colour of text.
 * @cssprop --elko-accent - The colour of an info toast, and the focus ring.
 * @cssprop --elko-success - The colour of a success toast.
 * @cssprop --elko-warning - The colour of a warning toast.
 * @cssprop --elko-error - The colour of an error toast.
 * @cssprop --elko-border-color - The colour of borders.
 * @cssprop [--elko-radius=0.5em] - The rounding of corners.
 */
export const ElkoToasts = defineElement('elko-toasts', { params, styles: [theme, styles] }, Toasts)

export type ElkoToasts = InstanceType<typeof ElkoToasts>

declare global {
  interface HTMLElementTagNameMap { 'elko-toasts': ElkoToasts }
}
