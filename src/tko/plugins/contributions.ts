import { bindingHandlers } from '../../bindings/engine/options.js'
import type { BindingHandler, HandlerFunction, IBindingProvider } from '../../bindings/engine/types.js'
import { type Extender, extenders } from '../../reactive/extend.js'
import { checkHandler, givingWay } from '../engine/handler-registry.js'
import { forgetParsedBindings } from '../engine/preprocessing.js'
import { addProvider, checkProvider } from '../providers/multi.js'
import { type Filter, filters } from '../syntax/filters.js'
import {
  addBindingPreprocessor, addNodePreprocessor, type BindingPreprocessor, checkPreprocessor, type NodePreprocessor,
} from './preprocessors.js'

/** Numbers are set apart, or TypeScript could not infer the parameter of a node preprocessor in a list. */
type ByBinding = {
  [Key in string | number]: Key extends number ? object : BindingPreprocessor | readonly BindingPreprocessor[]
}

/** A preprocessor of nodes, or preprocessors of bindings by name. */
type Preprocessors = NodePreprocessor | ByBinding

export interface Contributions {
  name: string
  handlers?: Record<string, BindingHandler | HandlerFunction>
  extenders?: Record<string, Extender>
  filters?: Record<string, Filter>
  /** Added to the provider in use. */
  provider?: IBindingProvider | (new () => IBindingProvider)
  /** Those in a list run in its order. */
  preprocess?: Preprocessors | readonly Preprocessors[]
}

/** By kind and name, the plugin that brought it. */
const authors = /* @__PURE__ */ new Map<string, string>()

function checkEntry(plugin: string, kind: string, name: string, value: unknown, existing: unknown): void {
  if (kind === 'handler') checkHandler(name, value)
  else if (typeof value !== 'function') throw TypeError(`elko: the ${kind} "${name}" of "${plugin}" is not a function`)
  if (existing && existing !== value && !givingWay.has(existing)) {
    const author = authors.get(`${kind} ${name}`)
    const holder = author ? `the plugin "${author}" has already added` : 'already exists'
    throw Error(`elko: the plugin "${plugin}" clashes over the ${kind} "${name}", which ${holder}`)
  }
}

/** A preprocessor, with the name of its binding unless it is for nodes. */
type Listed = [binding: string | undefined, step: unknown]

function listPreprocessors({ name, preprocess }: Contributions): Listed[] {
  const listed = [preprocess ?? []].flat().flatMap((entry): Listed[] =>
    entry && typeof entry === 'object' && !Array.isArray(entry)
      ? Object.entries(entry).flatMap(([binding, steps]) => [steps].flat().map((step): Listed => [binding, step]))
      : [[undefined, entry]],
  )
  for (const [, step] of listed) checkPreprocessor(step, ` of the plugin "${name}"`)
  return listed
}

/** Adds all that a plugin brings or, if any of it is wrong, none. */
export function contribute(plugin: Contributions): void {
  const registries: Record<string, Record<string, unknown>> = {
    handler: bindingHandlers, extender: extenders, filter: filters,
  }
  const entries = Object.entries({ handler: plugin.handlers, extender: plugin.extenders, filter: plugin.filters })
    .flatMap(([kind, given]) => Object.entries(given ?? {}).map(([name, value]) => [kind, name, value] as const))
  const provider = typeof plugin.provider === 'function' ? new plugin.provider() : plugin.provider
  const preprocessors = listPreprocessors(plugin)

  for (const [kind, name, value] of entries) {
    const registry = registries[kind]!
    checkEntry(plugin.name, kind, name, value, Object.hasOwn(registry, name) && registry[name])
  }
  if (provider) checkProvider(provider)

  for (const [kind, name, value] of entries) {
    registries[kind]![name] = value
    authors.set(`${kind} ${name}`, plugin.name)
  }
  if (provider) addProvider(provider)
  for (const [binding, step] of preprocessors) {
    if (binding === undefined) addNodePreprocessor(step as NodePreprocessor)
    else addBindingPreprocessor(binding, step as BindingPreprocessor)
  }
  // A new handler may have a `preprocess` of its own.
  if (plugin.handlers) forgetParsedBindings()
}
