import type { SwitchedOn } from '../../reactive/types.js'
import type { BindingContext } from './context.js'
import type { BindingHandler, BindingHandlers, IBindingProvider } from './types.js'

/** Under TKO's switch, the error of a binding tells where it came from. */
type Heard = 'tko' extends keyof SwitchedOn
  ? Error & { element?: Node; bindingContext?: BindingContext; bindingKey?: string }
  : unknown

export interface Options {
  /** Observables, computeds and bindings made from now on are `deferred`. */
  deferUpdates: boolean
  /** Keeps jQuery out of event handling. */
  useOnlyNativeEvents: boolean
  /** `foreach` leaves out items with a truthy `_destroy`, unless told to include them. */
  foreachHidesDestroyed: boolean
  /** The globals that binding strings see under `elko/bindings`. Under `ko` they see the page's. */
  bindingGlobals: Record<string, unknown>
  /** Hears of errors in event handlers, timers and tasks, which are then thrown as usual. */
  get onError(): { hear(error: unknown): void }['hear'] | null | undefined
  set onError(listener: { hear(error: Heard): void }['hear'] | null | undefined)
  /** Loads the AMD modules that components name, in place of the page's `require`. */
  amdRequire?: (names: string[], callback: (module: unknown) => void) => void
  /** The provider in use: another name for `bindingProvider.instance`. It is not in `dist/ko.js`. */
  bindingProviderInstance: IBindingProvider
  /** `==` and `!=` in binding strings are `===` and `!==`. It is not in `dist/ko.js`. */
  strictEquality?: boolean
  /** Finds the handler for a name. Replace it to make handlers on demand. */
  getBindingHandler(name: string): BindingHandler | undefined
}

export const bindingHandlers = {} as BindingHandlers

export const options = {
  deferUpdates: false,
  useOnlyNativeEvents: false,
  foreachHidesDestroyed: false,
  bindingGlobals: {},
  onError: undefined,
  getBindingHandler: (name) => bindingHandlers[name],
} satisfies Partial<Options> as unknown as Options

interface Replaceable {
  options: Pick<Options, 'deferUpdates' | 'foreachHidesDestroyed' | 'useOnlyNativeEvents'>
}

/** Once it is loaded this is `ko`, because pages and their tests assign to these members of it. */
export let replaceable: Replaceable = { options }

export function readReplaceableFrom(ko: Replaceable): void {
  replaceable = ko
}

export function getBindingHandler(name: string): BindingHandler | undefined {
  return options.getBindingHandler(name)
}
