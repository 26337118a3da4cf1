// The options that TKO adds. Each is honoured, or else refuses any value but the one that is true here.
import { knockoutEnvironment } from '../bindings/engine/context.js'
import { hooks } from '../bindings/engine/hooks.js'
import { options } from '../bindings/engine/options.js'
import { pageJQuery } from '../bindings/nodes/jquery.js'
import { BindingProvider } from '../bindings/providers/binding-provider.js'
import { DEV } from '../reactive/dev.js'
import { tasks } from '../reactive/extenders/tasks.js'
import { warn } from '../reactive/warn.js'
import { isTko } from './mode.js'
import { type Filter, filters } from './syntax/filters.js'

declare module '../bindings/engine/options.js' {
  interface Options {
    /** Sees the markup of `html` and of string templates, and returns what is to be parsed. */
    sanitizeHtmlTemplate: ((markup: string) => string | { toString(): string }) | null | undefined
    /** Longer markup is refused. 0 is no limit. */
    templateSizeLimit: number
    allowScriptTagsInTemplates: boolean
    /** If false, `as` only adds a name, and leaves `$data` as it is. */
    createChildContextWithAs: boolean
    /** Lists show destroyed items, whatever `foreachHidesDestroyed` says. */
    includeDestroyed: boolean
    /** Each rewrites a binding string before it is parsed. */
    bindingStringPreparsers: ((text: string) => string)[]
    /** Called for each node that is cleaned. */
    cleanExternalData: ((node: Node) => unknown) | null | undefined
    /** The jQuery to use. By default it is the page's. */
    jQuery: unknown
    disableJQueryUsage: boolean
    /** Logs the node and the context of a binding that fails. */
    debug: boolean
    filters: Record<string, Filter>
    /** Another name for `tasks.scheduler`. */
    taskScheduler: (run: () => void) => unknown
    /** What `ko` means in binding strings. */
    knockoutInstance: unknown
    set<Name extends keyof Options>(name: Name, value: Options[Name]): void
  }
}

type Check = [accepts: (value: unknown) => boolean, expected: string]

const FUNCTION: Check = [(value) => typeof value === 'function', 'a function']
const FUNCTION_OR_NONE: Check = [(value) => !value || typeof value === 'function', 'a function']
const OBJECT: Check = [(value) => !!value && typeof value === 'object' && !Array.isArray(value), 'an object']
const ANYTHING: Check = [() => true, '']

/** TKO's own limit. */
const TEMPLATE_SIZE_LIMIT = 4096

function define<T>(name: string, get: () => T, set: (value: T) => unknown, [accepts, expected] = ANYTHING): void {
  // The page may have set it while only Knockout's part was loaded.
  const early = Object.getOwnPropertyDescriptor(options, name)
  Object.defineProperty(options, name, {
    configurable: true,
    get,
    set(value: T) {
      if (!accepts(value)) throw TypeError(`elko: options.${name} needs ${expected}`)
      set(value)
    },
  })
  if (early) Reflect.set(options, name, early.value)
}

/** The default is asked for each time, since the switch changes some. */
function defineStored(name: string, getDefault: () => unknown, check?: Check): void {
  let chosen: unknown
  define(name, () => chosen ?? getDefault(), (value) => (chosen = value), check)
}

/** For one of Knockout's layer, which has no room for checks. */
function defineChecked(name: string, check: Check): void {
  let current: unknown
  define(name, () => current, (value) => (current = value), check)
}

function defineFixed(name: string, get: () => unknown, reason: string): void {
  define(name, get, (value) => {
    if (value !== get()) throw Error(`elko: options.${name} cannot be changed: ${reason}`)
  })
}

function set(name: string, value: unknown): void {
  if (DEV && !(name in options)) warn(`options.set was given "${name}", which is no option that elko reads`)
  Object.assign(options, { [name]: value })
}

function defineJQueryOptions(): void {
  let chosen: unknown
  let isDisabled = false
  define<unknown>('jQuery', pageJQuery, (value) => (chosen = value), FUNCTION_OR_NONE)
  define('disableJQueryUsage', () => isDisabled, (value) => (isDisabled = value))
  hooks._chooseJQuery = (ofPage) => {
    const jQuery = chosen === undefined ? ofPage : (chosen as typeof ofPage)
    return jQuery && !isDisabled ? jQuery : undefined
  }
}

function defineAliases(): void {
  const variables = (): { ko?: unknown } => (knockoutEnvironment._variables ??= {})
  define('knockoutInstance', () => variables().ko, (ko) => (variables().ko = ko))
  define('filters', () => filters, (added) => Object.assign(filters, added), [
    (added) => OBJECT[0](added) && Object.values(added as object).every(FUNCTION[0]),
    'an object of functions',
  ])
  define('taskScheduler', () => tasks.scheduler, (scheduler) => (tasks.scheduler = scheduler), FUNCTION)
  define('bindingProviderInstance', () => BindingProvider.instance, (given) => (BindingProvider.instance = given), [
    (given) => typeof Object(given).nodeHasBindings === 'function' && typeof given !== 'function',
    'an instance of a provider',
  ])
}

function defineRefusals(): void {
  defineFixed('allowVirtualElements', () => true, 'use a provider that leaves out VirtualProvider')
  defineFixed('defaultBindingAttribute', () => 'data-bind', 'override getBindingString of DataBindProvider')
  defineFixed('document', () => globalThis.document, 'elko uses the global document')
  defineFixed('global', () => globalThis, 'add names to options.bindingGlobals')
  defineFixed('jsxCleanBatchSize', () => 0, 'removed nodes are always cleaned at once')
  defineFixed('Promise', () => Promise, 'elko uses the global Promise')
  defineFixed('protoProperty', () => '__ko_proto__', 'use isObservable and isComputed')
  defineFixed('useTemplateTag', () => true, 'markup is always parsed by a <template>')
}

export function installOptions(): void {
  const preparsers: unknown[] = []
  defineStored('bindingStringPreparsers', () => preparsers, [Array.isArray, 'an array of functions'])
  defineStored('sanitizeHtmlTemplate', () => undefined, FUNCTION_OR_NONE)
  defineStored('cleanExternalData', () => undefined, FUNCTION_OR_NONE)
  defineStored('templateSizeLimit', () => (isTko ? TEMPLATE_SIZE_LIMIT : 0), [
    (value) => !value || (typeof value === 'number' && value > 0),
    'a number of characters',
  ])
  defineStored('allowScriptTagsInTemplates', () => !isTko)
  defineStored('createChildContextWithAs', () => !isTko)
  defineStored('strictEquality', () => isTko)
  defineStored('includeDestroyed', () => false)
  defineStored('debug', () => false)
  defineChecked('bindingGlobals', OBJECT)
  defineChecked('onError', FUNCTION_OR_NONE)
  defineJQueryOptions()
  defineAliases()
  defineRefusals()
  Object.defineProperty(options, 'set', { value: set, writable: true, configurable: true })
  hooks._preparse = (text) => options.bindingStringPreparsers.reduce((last, preparse) => preparse(last), text)
}
