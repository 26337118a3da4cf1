import { defineElement, formControl } from 'elko'
import { theme } from '../shared/theme.js'
import { params } from './params.js'
import { styles } from './styles.js'
import { Combobox } from './view.js'

export type { ComboboxOption, OptionLoader } from './params.js'

/**
 * A form control for choosing one option by typing part of it. It fires `input` and `change` when the user chooses.
 *
 * @csspart label - The label above the field.
 * @csspart field - The box around the input and its button.
 * @csspart input - The text input.
 * @csspart toggle - The button that opens the list.
 * @csspart popup - The box around the list.
 * @csspart listbox - The list.
 * @csspart option - Each option.
 * @csspart active - The option that the arrow keys have reached.
 * @csspart selected - The chosen option.
 * @csspart message - The text for loading, for a failure and for no matches.
 * @cssprop [--elko-background=Canvas] - The colour behind the field and the list.
 * @cssprop [--elko-color=CanvasText] - The colour of their text.
 * @cssprop --elko-accent - The colour of the active option and the focus ring.
 * @cssprop --elko-error - The border of a field that was left invalid.
 * @cssprop --elko-border-color - The colour of borders.
 * @cssprop [--elko-radius=0.5em] - The rounding of corners.
 */
export const ElkoCombobox = defineElement('elko-combobox', {
  params,
  styles: [theme, styles],
  form: formControl('value'),
}, Combobox)

export type ElkoCombobox = InstanceType<typeof ElkoCombobox>

declare global {
  interface HTMLElementTagNameMap { 'elko-combobox': ElkoCombobox }
}
