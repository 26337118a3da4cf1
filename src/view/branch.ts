import { isObservable } from '../reactive/observable.js'
import { describe, type FunctionComponent, type View } from './description.js'

/** Has a function run once, as a component does, so that what it reads does not rebuild it. */
export function asBranch(view: View): View {
  return typeof view === 'function' && !isObservable(view) ? describe(view as FunctionComponent, {}) : view
}
