// A model often answers a keystroke with another value. Showing that at once would get in the way of the next key.
import { nodeOf } from '../reactive/subscribable.js'
import type { PropValue } from '../view/params/prop-value.js'

/** What a prop makes of `typed`, which is `undefined` if it would fall back on its default. Other models take it as it is. */
export function takenBy(model: unknown, typed: unknown): unknown {
  const converter = nodeOf<PropValue>(model)._prop?._spec._converter
  try {
    return converter ? converter._accept(typed) : typed
  } catch {
    return undefined
  }
}

/** Whether `value` is only how the model reads what is being typed, as 1 is of "1.", and its default is of "-". */
export function isReadingOf(value: unknown, typed: unknown): boolean {
  if (typed == null || typed === '' || Object.is(value, typed)) return true
  if (typeof typed !== 'string') return Number.isNaN(typed)
  return typeof value === 'number' ? isNaN(+typed) || +typed === value : typeof value !== 'string'
}

/** Calls `rewrite`, and keeps the caret before the text that was after it. */
export function keepingCaret(control: HTMLInputElement, rewrite: () => void): void {
  const { value: before, selectionEnd: end } = control
  rewrite()
  if (end == null || control.value === before) return
  const caret = Math.max(0, control.value.length - (before.length - end))
  control.setSelectionRange(caret, caret)
}
