// Text reaches the input from the user's keys, from autofill and from scripts. Only the user goes on to choose.
import { onMount } from 'elko'
import { activeBeside } from '../shared/focus.js'
import type { ComboboxState } from './state.js'

/** Nothing else tells of a script that writes `value` and fires no event. */
function onValueWritten(input: HTMLInputElement, written: () => void): void {
  const native = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value')
  if (!native?.set) return
  Object.defineProperty(input, 'value', {
    ...native,
    set(value: unknown) {
      native.set!.call(input, value)
      // An event may follow, which says more.
      queueMicrotask(written)
    },
  })
}

/** Returns the input's listeners. */
export function followEdits(
  state: ComboboxState,
  input: () => HTMLInputElement,
): Record<'onInput' | 'onChange', (event: Event) => void> {
  /** Hydration repeats what a visitor has typed so far, with a `change` that the visitor did not make. */
  let isStarting = true

  function fill(): void {
    state.fill(input().value)
    // The binding has nothing to do if the text is what it was.
    if (input().value !== state.text()) input().value = state.text()
  }

  function onInput(event: Event): void {
    const { value } = input()
    const isWholeLabel = !('inputType' in event) && state.matches.given().some(({ label }) => label === value)
    if (activeBeside(input()) !== input() || isWholeLabel) fill()
    else state.type(value)
  }

  /** After typing, `change` comes as the field or the window loses the focus, and `blur` deals with that. */
  function onChange({ isTrusted }: Event): void {
    if (isStarting) return
    if (!isTrusted || (activeBeside(input()) === input() && input().ownerDocument.hasFocus())) fill()
  }

  // An input does not keep line breaks.
  const isAsShown = (): boolean => input().value === state.text().replace(/[\r\n]/g, '')
  onMount(() => {
    isStarting = false
    onValueWritten(input(), () => input().isConnected && !isAsShown() && fill())
  })
  return { onInput, onChange }
}
