import { defineElement } from 'elko'
import { theme } from '../shared/theme.js'
import { params } from './params.js'
import { styles } from './styles.js'
import { PrintFrame } from './view.js'

/**
 * Shows a document, and prints it, without the page around it, on the `print` command.
 *
 * @csspart frame - The iframe.
 * @csspart empty - What is shown while there is no document.
 * @cssprop [--elko-print-frame-paper=white] - The colour behind the document.
 * @cssprop [--elko-background=Canvas] - The colour of the box while there is no document.
 * @cssprop [--elko-color=CanvasText] - The colour of text.
 * @cssprop --elko-border-color - The colour of the border.
 * @cssprop [--elko-radius=0.5em] - The rounding of corners.
 */
export const ElkoPrintFrame = defineElement('elko-print-frame', { params, styles: [theme, styles] }, PrintFrame)

export type ElkoPrintFrame = InstanceType<typeof ElkoPrintFrame>

declare global {
  interface HTMLElementTagNameMap { 'elko-print-frame': ElkoPrintFrame }
}
