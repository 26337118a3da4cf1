import { channel } from '../../reactive/channel.js'
import { pureComputed } from '../../reactive/computed.js'
import type { ReadonlyObservable, Subscribable } from '../../reactive/types.js'
import { currentElement } from '../current.js'
import { hostOf } from '../host-of.js'

export interface FormStatus {
  /** By its own attribute, by a fieldset's, or with the form control that wraps it. */
  readonly disabled: ReadonlyObservable<boolean>
  readonly required: ReadonlyObservable<boolean>
  /** The name that the page gives it, by a `<label>` or by ARIA. Empty on a server. */
  readonly label: ReadonlyObservable<string>
  /** Empty while the value is valid. */
  readonly validationMessage: ReadonlyObservable<string>
  /** Notifies after each reset of the form, even one that leaves the value as it is. */
  readonly reset: Subscribable<void>
}

/** What the form makes of the control whose component is being set up. */
export function formStatus(): FormStatus {
  const [, { _node: element, _attributes: attributes }] = currentElement('formStatus')
  const link = hostOf(element)?._form
  if (element && !link)
    throw Error(`elko: formStatus needs <${(element as Element).localName}> to have the form option`)
  return {
    disabled: pureComputed(() => link?._isDisabled() ?? attributes?.get('disabled') != null),
    required: pureComputed(() => link?._required() ?? attributes?.get('required') != null),
    label: pureComputed(() => link?._naming._label() ?? ''),
    validationMessage: pureComputed(() => link?._message() ?? ''),
    reset: link?._resets ?? channel(),
  }
}
