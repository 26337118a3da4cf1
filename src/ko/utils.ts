import { setDomNodeChildrenFromArrayMapping } from '../bindings/engine/array-mapping.js'
import { addOrRemoveItem, extend, objectForEach, objectMap, peekObservable } from '../bindings/engine/collections.js'
import * as arrays from '../bindings/legacy/arrays.js'
import * as json from '../bindings/legacy/json.js'
import { parseHtmlFragment, setHtml, setTextContent, toggleDomNodeCssClass } from '../bindings/nodes/content.js'
import { domNodeDisposal } from '../bindings/nodes/disposal.js'
import { registerEventHandler, triggerEvent } from '../bindings/nodes/events.js'
import { cloneNodes } from '../bindings/nodes/runs.js'
import { domData } from '../bindings/nodes/state.js'
import { comparison } from '../reactive/arrays/compare.js'
import { setReportingTimeout } from '../reactive/extenders/async-errors.js'
import { unwrap } from '../reactive/observable.js'

/** A function's type without its name, which a user's declarations would have no way to import. */
type Unnamed<F> = F extends (...args: infer Args) => infer Result ? (...args: Args) => Result : never

// Built on `comparison`, so that a replaced `compareArrays` is the one that observable arrays use.
const builtIn = Object.assign(comparison, {
  ...arrays,
  ...json,
  addOrRemoveItem,
  cloneNodes,
  createSymbolOrString: (name: string): symbol => Symbol(name),
  domData,
  domNodeDisposal,
  extend,
  objectForEach,
  objectMap,
  parseHtmlFragment: parseHtmlFragment as Unnamed<typeof parseHtmlFragment>,
  peekObservable,
  registerEventHandler,
  setDomNodeChildrenFromArrayMapping,
  setHtml: setHtml as Unnamed<typeof setHtml>,
  setPrototypeOf: Object.setPrototypeOf as <T extends object>(target: T, prototype: object | null) => T,
  setTextContent: setTextContent as Unnamed<typeof setTextContent>,
  setTimeout: setReportingTimeout,
  toggleDomNodeCssClass: toggleDomNodeCssClass as Unnamed<typeof toggleDomNodeCssClass>,
  triggerEvent: triggerEvent as Unnamed<typeof triggerEvent>,
  unwrapObservable: unwrap,
})

type BuiltIn = typeof builtIn

/** `ko.utils`. Augment it to type what you add. */
export interface Utils extends BuiltIn {}

export const utils = builtIn as Utils
