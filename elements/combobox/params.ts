import { event, prop } from 'elko'

export interface ComboboxOption {
  /** What the form submits, as text. */
  value: string | number
  /** What the user sees and types. The default is the value. */
  label?: string
  disabled?: boolean
}

type Options = readonly (ComboboxOption | string)[]

/** Gives the options for what was typed. `signal` aborts once the answer is no longer wanted. */
export type OptionLoader = (query: string, request: { signal: AbortSignal }) => Options | PromiseLike<Options>

export const params = {
  /** The value of the chosen option, or the empty string for none. */
  value: prop.string(''),
  /** The options, which are filtered as the user types. With `loadOptions`, they only give `value` its label. */
  options: prop.json<readonly (ComboboxOption | string)[]>([]),
  /** Asked for the options when the list opens and as the user types. Only its latest answer is shown. */
  loadOptions: prop.value<OptionLoader>(),
  /** How long typing must pause before `loadOptions` is asked, in milliseconds. */
  debounce: prop.number(0),
  /** Accepts text that matches no option as the value. */
  allowCustom: prop.boolean(),
  /** A label above the field. Leave it out if the page has a `<label>` for the element. */
  label: prop.string(''),
  /** Shown in the field while it is empty. */
  placeholder: prop.string(''),
  /** The accessible name of the button that opens the list. */
  toggleLabel: prop.string('Show options'),
  /** Shown when no option matches. */
  emptyLabel: prop.string('No matches'),
  /** Shown while `loadOptions` is working. */
  loadingLabel: prop.string('Loading…'),
  /** Shown when `loadOptions` has failed. */
  errorLabel: prop.string('Could not load the options'),
  /** Tells a screen reader how many options match, which replaces `{count}`. */
  countLabel: prop.string('Options: {count}'),
  /** `loadOptions` threw or rejected, with this error. Unless this is cancelled, the error is logged too. */
  loadFailed: event<unknown>({ cancelable: true }),
}
