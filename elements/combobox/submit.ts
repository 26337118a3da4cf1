import { effect, formStatus } from 'elko'
import type { ComboboxState } from './state.js'

/** A shortcut or a script can submit the form while the user is still in the field, which must send what it shows. */
export function commitOnSubmit(state: ComboboxState, element: HTMLElement | undefined): void {
  const { required } = formStatus()

  function onSubmit({ target }: Event): void {
    if (target !== (element as HTMLInputElement).form) return
    // The form has been validated by now, so it is too late to empty a required field.
    if (required() && !state.draft()?.trim()) return
    state.activeValue(undefined)
    state.commit()
  }

  effect((signal) => {
    if (state.draft() === undefined) return
    // At the root, so that it comes before the form's own listeners.
    element!.getRootNode().addEventListener('submit', onSubmit, { capture: true, signal })
  })
}
