import { isObservable } from '../reactive/observable.js'
import { type FunctionComponent, jsx, type View } from './description.js'

/** Has a function run once, as a component does, so that what it reads does not rebuild it. */
export function asBranch(view: View): View {
  return typeof view === 'function' && !isObservable(view) ? jsx(view as FunctionComponent, {}) : view
}
