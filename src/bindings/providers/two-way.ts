import { isObservable, isWritableObservable } from '../../reactive/observable.js'
import type { AllBindings } from '../engine/types.js'

/** The binding that holds functions to write to plain properties. Third-party handlers know it by this name. */
export const PROPERTY_WRITERS = '_ko_property_writers'

export type PropertyWriters = Record<string, (value: unknown) => unknown>

/** The bindings that write back to plain properties. A string names the writer, if not the binding's own name. */
export const twoWayBindings: Record<string, boolean | string> = {
  checked: true,
  hasfocus: true,
  hasFocus: 'hasfocus',
  selectedOptions: true,
  textInput: true,
  value: true,
}

export function writerNameOf(binding: string): string {
  const writer = twoWayBindings[binding]
  return typeof writer === 'string' ? writer : binding
}

/** Writes to the observable that a binding gave, or else to the property that its expression names. */
export function writeValueToProperty(
  bound: unknown,
  allBindings: AllBindings,
  name: string,
  value: unknown,
  onlyIfDifferent?: boolean,
): void {
  if (!isObservable(bound)) allBindings.get<PropertyWriters | undefined>(PROPERTY_WRITERS)?.[name]?.(value)
  else if (isWritableObservable(bound) && !(onlyIfDifferent && bound.peek() === value)) bound(value)
}
